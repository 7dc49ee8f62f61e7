// Finds what an attribute is when a configuration leaves it out.
import { argumentOf, isJava } from '../model/declarations';
import { isPrimitive, unboxType } from '../model/java-types';
import { capitalize, qualifierOf, setterNamesOf, simpleName } from '../model/names';
import type { ClassModel, Field, Method, TypeRef, Value } from '../model/source';
import type { Options } from '../options/options';
import type { Point } from '../profiles/shared/point';
import type { Scope } from '../project/index/names';
import type { Project } from '../project/project';
import { settersOf } from '../steps/shared/setters';

/** How the object that receives the settings comes to be. */
export interface Creation {
  builder?: ClassModel;
  factory?: Method;
  /** What a Log4j 3 factory with parameters returns. Its members are injected too, even static methods. */
  product?: ClassModel;
}

/** The value that results when an attribute is absent. */
export interface Default {
  text: string;
  /** Where the sources give it. Without one, it is the zero of the attribute's type. */
  origin?: { value: Value; scope: Scope; type?: TypeRef };
}

const LITERAL = /^(true|false|-?\d[\d_]*(\.\d+)?[lLfFdD]?)$/;

function spelling(value: Value, scope: Scope, type: TypeRef | undefined, project: Project): string | undefined {
  const final = project.evaluate(value, scope);
  if (final.string !== undefined) return final.string;
  if (final.text === 'null' || final.text === 'undefined') return undefined;
  if (LITERAL.test(final.text)) return final.text.replace(/_|(?<=\d)[lLfFdD]$/g, '');
  // A constant of the attribute's own type, such as `Level.ERROR`, is configured by its name.
  const constant = [final, value].find(
    ({ reference }) => reference && simpleName(qualifierOf(reference)) === simpleName(type?.name ?? ''),
  );
  return constant?.reference ? simpleName(constant.reference) : final.text.replace(/\.class$/, '').replace(/\s+/g, ' ');
}

function given(value: Value, scope: Scope, type: TypeRef | undefined, project: Project): Default | undefined {
  const text = spelling(value, scope, type, project);
  return text === undefined ? undefined : { text, origin: { value, scope, type } };
}

const zeroOf = ({ name }: TypeRef): Default | undefined =>
  name === 'char' ? undefined : { text: name === 'boolean' ? 'false' : '0' };

/** What the factory, the constructors or the initializer last give the field. */
function presetOf(field: Field, { builder = field.owner, factory }: Creation, project: Project): Default | undefined {
  const line = project.hierarchy.listSelfAndSuperclasses(builder);
  const constructors = line
    .slice(0, line.indexOf(field.owner) + 1)
    .flatMap((owner) =>
      owner.methods
        .filter(
          ({ kind, name, parameters }) =>
            (kind === 'constructor' && parameters.length === 0) || (kind === 'initializer' && !name),
        )
        .reverse(),
    );
  const setters = [...setterNamesOf(field.name), ...settersOf(field).map(({ name }) => name)];
  for (const method of [factory ?? [], constructors].flat()) {
    const store = method
      .body()
      ?.stores.findLast(({ name, isCall }) => (isCall ? setters.includes(name) : name === field.name));
    if (store && project.effects.seesField(method, field)) return given(store.value, method, field.type, project);
  }
  if (field.initializer) return given(field.initializer, field, field.type, project);
  return field.type && isJava(field) && isPrimitive(field.type) ? zeroOf(field.type) : undefined;
}

/** `field` is where the attribute ends up, if anywhere. */
export function defaultOf(
  { target, holder, annotation, origin }: Point,
  field: Field | undefined,
  made: Creation,
  project: Project,
  { whenAbsent }: Options,
): Default | undefined {
  if (!isJava(target)) {
    const own = target !== field && target.initializer;
    return own ? given(own, holder, target.type, project) : field && presetOf(field, made, project);
  }
  const type = target.type && unboxType(target.type);
  if (origin.name === 'PluginAttribute' && type) {
    const isScalar = isPrimitive(type);
    const argument = argumentOf(
      annotation,
      `default${isScalar ? capitalize(type.name) : type.text === 'Class' ? 'Class' : 'String'}`,
    );
    const stated = argument && given(argument, holder, type, project);
    if (stated?.text || isScalar) return stated ?? zeroOf(type);
  }
  // Unless the runtime skips it, a setter is called with null, and only a guard keeps what the field had.
  const isSkipped = whenAbsent === 'skips' && holder.kind === 'method' && holder.parameters.length === 1;
  const keepsField = holder === field || isSkipped || (holder.kind === 'method' && holder.body()?.assignment?.guard);
  return field && keepsField ? presetOf(field, made, project) : undefined;
}
