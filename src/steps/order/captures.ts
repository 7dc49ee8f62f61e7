// Follows an injected method into the lambdas and helpers that got hold of the object while it was constructed.
import { addTo, closure, perRecord } from '../../model/collections';
import { textOf } from '../../model/comments';
import { isJava } from '../../model/declarations';
import type { ClassModel, Method } from '../../model/source';
import { tokenize } from '../../model/tokens';
import type { Project } from '../../project/project';
import { handsOutThis, listCallsOnInstance } from './reads';

/** The methods that may run on an instance of the class, from the entry on. */
export function findMethodsRunFrom(entry: Method, owner: ClassModel, project: Project): Method[] {
  const { hierarchy, effects } = project;
  const captors = captorsByField(project)(owner);
  return closure([entry], (method) => {
    const onInstance = listCallsOnInstance(method, owner, project);
    return [
      ...effects.calledBy(method, hierarchy.line(owner)).filter(({ name }) => onInstance.includes(name)),
      ...listNamesRead(method).flatMap((name) => captors.get(name) ?? []),
    ];
  });
}

/** To replace what a field holds runs nothing of it. */
function listNamesRead(method: Method): string[] {
  const body = method.body();
  return body ? [...body.uses].filter((name) => !body.writes.has(name)) : [];
}

/** For each field's name, the code that fills it with something that can get back at the object. */
const captorsByField = perRecord((project: Project) =>
  perRecord((owner: ClassModel): Map<string, Method[]> => {
    const captors = new Map<string, Method[]>();
    for (const method of isJava(owner) ? project.effects.constructing(owner) : []) {
      if (!holdsCallback(method) && !handsOutThis(method, project)) continue;
      const initialized = method.owner.fields.filter(({ initializer }) => initializer?.start === method.start);
      for (const name of [...initialized.map((field) => field.name), ...(method.body()?.writes ?? [])])
        addTo(captors, name, method);
    }
    return captors;
  }),
);

/** A lambda, a method reference or an anonymous class. */
function holdsCallback(method: Method): boolean {
  const { file, start, end } = method;
  if (file.classes.some((inner) => start <= inner.start && inner.end <= end)) return true;
  const { tokens } = tokenize(textOf(file, method), 'java');
  return tokens.some(({ text }, index) => ['->', '::'].includes(text + tokens[index + 1]?.text));
}
