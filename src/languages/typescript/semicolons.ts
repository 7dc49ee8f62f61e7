// Keeps two members apart in code without semicolons, once no decorator stands between them.
import { type Edit, insert } from '../../model/edit';
import type { Annotation, SourceFile } from '../../model/source';

/**
 * Without its decorator, the second line would continue the first:
 *
 *     name = 'id'
 *     @PluginAttribute() in?: string
 */
export function separateExposedFields(file: SourceFile, erased: ReadonlySet<Annotation>): Edit[] {
  return file.classes.flatMap(({ fields, methods }) =>
    fields.flatMap((field, index) => {
      const previous = fields[index - 1];
      const isExposed = field.annotations.length > 0 && field.annotations.every((annotation) => erased.has(annotation));
      if (!isExposed || !previous || file.text[previous.end - 1] === ';') return [];
      const isAdjacent = !methods.some(
        ({ kind, end }) => kind !== 'initializer' && previous.end < end && end <= field.start,
      );
      const startsWithName = [...field.modifiers.keys()].every((modifier) => modifier === 'readonly');
      const isOperator = startsWithName && /^(in|instanceof)$/.test(field.name);
      // A bare `static`, `get` or `set` would become a modifier of what follows it.
      const isModifier = /^(static|get|set)$/.test(previous.name) && previous.end === previous.nameSpan.end;
      return isAdjacent && (isOperator || isModifier) ? insert(previous.end, ';') : [];
    }),
  );
}
