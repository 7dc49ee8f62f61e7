// Tells whether a field's `@Required` can fail at all.
import { addTo, perRecord, unique } from '../../model/collections';
import { textOf } from '../../model/comments';
import { enclosingClasses, isStatic } from '../../model/declarations';
import { isPrimitive } from '../../model/java-types';
import { qualifierOf, simpleName } from '../../model/names';
import { compactCode } from '../../model/patterns';
import type { ClassModel, Field, Member, Method, Value } from '../../model/source';
import type { Project } from '../../project/project';
import { constructorsOf } from './extension';

/** `@Required` also rejects these when they are empty. */
const MEASURED = /^(String(Builder|Buffer)?|CharSequence|Properties|Vector|\w*(Collection|List|Set|Map|Queue|Deque))$/;
const MAY_BE_MEASURED = ['Object', 'Serializable', 'Comparable', 'Iterable'];

/** A literal other than null, a new object or a class literal. */
const NEVER_NULL = /^(-?\d[\w.]*|true|false|'.+'|new\b[^?]*|[\w$.[\]]+\.class)$/;

/**
 * Whether the `@Required` can never fail. Log4j checks a field with its default in place, and never assigns it null:
 *
 *     @PluginBuilderAttribute @Required int port;
 *     @PluginBuilderAttribute @Required Level level = Level.INFO;
 */
export function isVacuousRequired(field: Field, project: Project): boolean {
  if (isPrimitive(field.type)) return true;
  const mayBeEmpty = canBeEmpty(field, project) || MAY_BE_MEASURED.includes(simpleName(field.type?.name ?? ''));
  return !mayBeEmpty && alwaysHasValue(field, project);
}

/** Whether the field is text, an array, a collection or a map. */
export function canBeEmpty({ type, file, owner }: Field, project: Project): boolean {
  if (!type || type.dimensions > 0) return true;
  const declared = project.names.resolveClass(type.name, { file, owner });
  const names = declared ? project.hierarchy.supertypeNames(declared) : [simpleName(type.name)];
  return names.some((name) => MEASURED.test(name));
}

/** A value that a constructor or a factory gives a field, directly or through its setter. */
interface Preset {
  value: Value;
  method: Method;
  /** Whether it is one of the method's own statements, and nothing returns before it. */
  isCertain: boolean;
}

function alwaysHasValue(field: Field, project: Project): boolean {
  const presets = collectPresets(project)(field.owner).get(field.name) ?? [];
  if (!presets.every(({ value, method }) => isNeverNull(value, field, method, project))) return false;
  if (field.initializer && isNeverNull(field.initializer, field, field, project)) return true;
  const constructors = constructorsOf(field.owner).filter((constructor) => !callsOtherConstructor(constructor));
  const setsIt = (constructor: Method): boolean =>
    presets.some(({ method, isCertain }) => isCertain && method === constructor);
  return constructors.length > 0 && constructors.every(setsIt);
}

const statementsOf = perRecord((method: Method): Set<string> => {
  const spans = method.body()?.statements ?? [];
  return new Set(spans.map((span) => compactCode(textOf(method.file, span)).replace(/^this\./, '')));
});

const callsOtherConstructor = (constructor: Method): boolean =>
  statementsOf(constructor).values().next().value?.startsWith('this(') ?? false;

/** The values that constructors, initializers and factories give to the class's fields, by the name of the field. */
const collectPresets = perRecord((project: Project) =>
  perRecord((owner: ClassModel): Map<string, Preset[]> => {
    const { hierarchy, effects } = project;
    const line = hierarchy.listInheritanceLine(owner);
    const classes = unique(line.flatMap(enclosingClasses));
    const creators = [
      ...line.flatMap(({ methods }) => methods).filter(({ kind }) => kind !== 'method'),
      ...classes.flatMap(({ methods }) => methods).filter(isFactory),
    ];
    const presets = new Map<string, Preset[]>();
    for (const method of effects
      .listReachableMethods(creators, classes)
      .filter((reached) => !findFieldSetBy(reached))) {
      const body = method.body();
      for (const { name, isCall, value } of body?.stores ?? []) {
        const fieldName = isCall ? hierarchy.findMethods(owner, name).map(findFieldSetBy).find(Boolean) : name;
        const statement = compactCode(isCall ? `${name}(${value.text});` : `${name}=${value.text};`);
        const isCertain = body?.returns.length === 0 && statementsOf(method).has(statement);
        if (fieldName) addTo(presets, fieldName, { value, method, isCertain });
      }
    }
    return presets;
  }),
);

const isFactory = (method: Method): boolean =>
  isStatic(method) && method.annotations.some(({ name }) => name.endsWith('Factory'));

const findFieldSetBy = (method: Method): string | undefined =>
  method.kind === 'method' ? method.body()?.assignment?.field : undefined;

function isNeverNull(written: Value, field: Field, scope: Member, project: Project): boolean {
  const { text, reference } = project.evaluate(written, scope);
  const code = compactCode(text);
  if (NEVER_NULL.test(code)) return true;
  const { imports } = scope.file;
  const moduleOf = (name: string): string => imports.find(({ local }) => local === name)?.module ?? '';
  const [, called = ''] = /^([\w$.]+)\.(?:of\w*|forName|valueOf|compile)\([^()]*\)$/.exec(code) ?? [];
  const isConstant = /^[A-Z][A-Z\d_]*$/.test(simpleName(reference ?? ''));
  const holder = reference && isConstant ? qualifierOf(reference) || moduleOf(reference) : called;
  if (holder.startsWith('java.') || moduleOf(holder).startsWith('java.')) return true;
  // A constant of the field's own type, such as `Level.INFO`, that is not a field of the project's.
  if (!reference || simpleName(holder) !== simpleName(field.type?.name ?? '')) return false;
  const declared = project.names.resolveClass(holder, scope);
  return !declared || declared.constants.some(({ name }) => name === simpleName(reference));
}
