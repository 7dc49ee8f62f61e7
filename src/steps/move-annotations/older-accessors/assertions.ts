// Finds the calls of assertion methods, which the compiler accepts only through a property and not through an accessor.
import { unique } from '../../../model/collections';
import { findWordInCode } from '../../../model/comments';
import { isPublic } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import { compactCode } from '../../../model/patterns';
import type { Field } from '../../../model/source';
import { placeOf } from '../../../profiles/shared/places';
import type { Project } from '../../../project/project';

const ENDS_OR_NARROWS = /^(asserts\b|never$)/;
const FUNCTION_THAT_ENDS_OR_NARROWS = /=>\s*(asserts\b|never$)/;

/** `this.checks.present(name)` narrows `name`, and `this.checks.fail()` ends a branch, only while `checks` is a field. */
export function findAssertionHazards(field: Field, project: Project): Remark[] {
  const calls = listAssertionCalls(field, project);
  if (calls.length === 0) return [];
  const inLine = project.hierarchy.listInheritanceLine(field.owner).map(({ file }) => file.path);
  const paths = unique([...inLine, ...(isPublic(field) ? project.index.listFilesMentioning(field.name) : [])]);
  for (const file of project.files(paths)) {
    for (const { start, end } of findWordInCode(file, field.name)) {
      const call = /^(\.[\w$]+)?(?=[(<])/.exec(compactCode(file.text.slice(end, end + 200)))?.[0];
      if (call === undefined || !calls.includes(call)) continue;
      const detail = `${field.name}${call}() at ${placeOf({ file, start }, project)} asserts, or never returns.`;
      return [{ reason: 'assertion-call', detail }];
    }
  }
  return [];
}

/** What follows the field's name in such a call: `.present`, or nothing where the field itself is the function. */
function listAssertionCalls(field: Field, { names, hierarchy }: Project): string[] {
  const { type } = field;
  if (!type || type.dimensions > 0) return [];
  if (FUNCTION_THAT_ENDS_OR_NARROWS.test(compactCode(type.text))) return [''];
  const service = names.resolveClass(type.name, field);
  return (service ? [service, ...hierarchy.ancestors(service)] : [])
    .flatMap(({ fields, methods }) => [
      ...fields.filter((member) => FUNCTION_THAT_ENDS_OR_NARROWS.test(compactCode(member.type?.text ?? ''))),
      ...methods.filter(({ returnType }) => ENDS_OR_NARROWS.test(returnType?.text ?? '')),
    ])
    .map(({ name }) => `.${name}`);
}
