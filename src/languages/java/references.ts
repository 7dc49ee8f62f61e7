import type { Reference } from '../../model/body';
import { wordInCode } from '../../model/comments';
import type { SourceFile } from '../../model/source';
import { expressionOf } from './expressions';
import { part } from './nodes';
import { withTree } from './parser';

export function javaReferences(file: SourceFile, name: string): Reference[] {
  return withTree(file.text, (root) =>
    wordInCode(file, name).flatMap((span): Reference[] => {
      const node = root.descendantForIndex(span.start, span.end);
      const parent = node?.parent;
      if (parent?.type === 'method_invocation' && part(parent, 'name')?.id === node?.id) {
        const object = part(parent, 'object');
        return [{ ...span, kind: 'call', receiver: object && expressionOf(object) }];
      }
      if (parent?.type === 'method_reference') {
        return [{ ...span, kind: 'call', receiver: expressionOf(parent.firstNamedChild ?? undefined) }];
      }
      return file.text[span.start - 1] === '"' && file.text[span.end] === '"' ? [{ ...span, kind: 'text' }] : [];
    }),
  );
}
