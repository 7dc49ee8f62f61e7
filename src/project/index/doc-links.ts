// Finds the links to methods in doc comments.
import type { Reference } from '../../model/body';
import { addTo, perRecord } from '../../model/collections';
import { isDocComment, textOf } from '../../model/comments';
import { countUpTo } from '../../model/edit';
import { namedType } from '../../model/java-types';
import { NAME_CHARACTER } from '../../model/names';
import type { ClassModel, SourceFile } from '../../model/source';

const LINK = new RegExp(`@(?:link\\w*|see)[\\s*]+((?:${NAME_CHARACTER}|[.#])+)`, 'g');

/** The links of a file, such as `{@link Shop#setRepo}` and `@see Shop.setRepo`, by the name of the method. */
export const findDocLinks = perRecord((file: SourceFile): Map<string, Reference[]> => {
  const links = new Map<string, Reference[]>();
  for (const comment of file.comments.filter((candidate) => isDocComment(file, candidate))) {
    for (const { 0: link, 1: written = '', index } of textOf(file, comment).matchAll(LINK)) {
      // A sentence may end with the link.
      const target = written.endsWith('.') ? written.slice(0, -1) : written;
      const separator = Math.max(target.lastIndexOf('#'), target.lastIndexOf('.'));
      const targetStart = comment.start + index + link.length - written.length;
      const start = targetStart + separator + 1;
      const name = target.slice(separator + 1);
      const className = separator > 0 ? target.slice(0, separator) : undefined;
      const receiver = className ? ({ kind: 'typed', type: namedType(className) } as const) : undefined;
      addTo(links, name, { start, end: start + name.length, kind: 'doc', receiver });
    }
  }
  return links;
});

/** The class that directly follows the comment at an offset. Links in that comment are read as if inside the class. */
export function findDocumentedClass({ comments, classes, text }: SourceFile, offset: number): ClassModel | undefined {
  const commentEnd = comments[countUpTo(comments, offset) - 1]?.end ?? offset;
  const nextClass = classes[countUpTo(classes, commentEnd - 1)];
  if (!nextClass) return undefined;
  const isAdjacent = !/\S/.test(text.slice(commentEnd, nextClass.start));
  return isAdjacent ? nextClass : undefined;
}
