// Finds the code that an injected method runs on its own object, also through callbacks that are kept in fields.
import { addTo, collectReachable, perRecord } from '../../../model/collections';
import { textOf } from '../../../model/comments';
import { isJava } from '../../../model/declarations';
import type { ClassModel, Method } from '../../../model/source';
import type { Project } from '../../../project/project';
import { tokenize } from '../../../tokens';
import { handsOutThis, listCallsOnInstance } from './field-reads';

/** The entry, and the methods and initializers whose code it may run on an instance of the class. */
export function findMethodsRunFrom(entry: Method, owner: ClassModel, project: Project): Method[] {
  const { hierarchy, effects } = project;
  const callbackMakers = callbackMakersByField(project)(owner);
  return collectReachable([entry], (method) => {
    const namesCalled = listCallsOnInstance(method, owner, project);
    const called = effects
      .listMethodsCalledBy(method, hierarchy.listInheritanceLine(owner))
      .filter(({ name }) => namesCalled.includes(name));
    const runThroughFields = listNamesRead(method).flatMap((name) => callbackMakers.get(name) ?? []);
    return [...called, ...runThroughFields];
  });
}

/** A name that the method assigns is left out: `task = null` does not run the callback in `task`. */
function listNamesRead(method: Method): string[] {
  const body = method.body();
  return body ? [...body.uses].filter((name) => !body.writes.has(name)) : [];
}

/**
 * For each field's name, the constructors and initializers that fill it with something that can call the object back.
 * A method that uses the field is taken to run all of their code, so `start` reads `store` here:
 *
 *     private final Runnable task = () -> store.load();
 *     @Autowired void start(Clock clock) { task.run(); }
 */
const callbackMakersByField = perRecord((project: Project) =>
  perRecord((owner: ClassModel): Map<string, Method[]> => {
    const makers = new Map<string, Method[]>();
    if (!isJava(owner)) return makers;
    for (const method of project.effects.listConstructionMethods(owner)) {
      if (!containsCallback(method) && !handsOutThis(method, project)) continue;
      const initialized = method.owner.fields.filter(({ initializer }) => initializer?.start === method.start);
      for (const field of initialized) addTo(makers, field.name, method);
      for (const name of method.body()?.writes ?? []) addTo(makers, name, method);
    }
    return makers;
  }),
);

/** Whether the code contains a lambda, a method reference or an anonymous class. */
function containsCallback(method: Method): boolean {
  const { file, start, end } = method;
  if (file.classes.some((inner) => start <= inner.start && inner.end <= end)) return true;
  const { tokens } = tokenize(textOf(file, method), 'java');
  return tokens.some(({ text }, index) => ['->', '::'].includes(text + tokens[index + 1]?.text));
}
