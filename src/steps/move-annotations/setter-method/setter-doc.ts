// Gives a new public Java setter a doc comment where its neighbours have one.
import { perRecord } from '../../../model/collections';
import { docOf } from '../../../model/comments';
import { isJava, isPublic } from '../../../model/declarations';
import { propertyOfSetter } from '../../../model/names';
import type { NewSetter, Operation } from '../../../model/operations';
import type { ClassModel } from '../../../model/source';

/**
 * Gives each new Java setter its doc comment. `description` is the text that a documentation tool must find on the
 * setter. If it is empty, the comment has only tags.
 */
export function addDocComments(operations: Operation[], description?: string[]): Operation[] {
  return operations.map((operation) =>
    operation.kind === 'add-setter' && isJava(operation.setter.field)
      ? { ...operation, setter: { ...operation.setter, doc: draftDocComment(operation.setter, description) } }
      : operation,
  );
}

function draftDocComment(setter: NewSetter, description: string[] | undefined): string[] | undefined {
  const { field, name, parameterName, guard, returns, after, visibility = 'public' } = setter;
  const overloadDoc = after?.name === name ? docOf(after) : undefined;
  const model = visibility === 'public' ? (overloadDoc ?? findDocToImitate(field.owner)) : undefined;
  if (!model) return description;

  const unlessNull = guard ? '; {@code null} leaves it as it is' : '';
  const hasTags = /@(param|return)\b/.test(model);
  if (!description && !hasTags) return [`Sets {@code ${field.name}}${unlessNull}.`];
  const summary = description ?? [`Sets {@code ${field.name}}.`];
  if (summary.length > 0 && !hasTags) return summary;
  return [
    ...(summary.length > 0 ? [...summary, ''] : []),
    `@param ${parameterName} the new value${unlessNull}`,
    ...(returns && model.includes('@return') ? ['@return this instance'] : []),
  ];
}

/**
 * A doc comment to imitate, if at least half of the class's public setters have one. In a class without public setters,
 * its public methods are counted.
 */
const findDocToImitate = perRecord((owner: ClassModel): string | undefined => {
  const methods = owner.methods.filter((method) => method.kind === 'method' && isPublic(method));
  const setters = methods.filter(({ name }) => propertyOfSetter(name));
  const neighbours = setters.length > 0 ? setters : methods;
  const docs = neighbours.flatMap((method) => docOf(method) ?? []);
  return docs.length * 2 >= neighbours.length ? docs.at(-1) : undefined;
});
