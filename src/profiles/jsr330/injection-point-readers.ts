// Finds the producers that look at the member which receives their value.
import { perRecord, unique } from '../../model/collections';
import { displayName, memberName, typesWithin } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import { boxType } from '../../model/java-types';
import { simpleName } from '../../model/names';
import type { ClassModel, Field, Member, Method, Parameter, TypeRef } from '../../model/source';
import { type Scope, scopeOf } from '../../project/index/names';
import type { Project } from '../../project/project';
import { comesFrom, type Injection } from '../shared/profile';
import { asksOnlyWhatStays } from './injection-point-uses';
import { isQualifier } from './qualifiers';

const CDI = ['javax.enterprise.inject.spi', 'jakarta.enterprise.inject.spi'];
const SPRING = ['org.springframework.beans.factory', 'org.springframework.beans.factory.config'];
const POINT_TYPES = ['InjectionPoint', 'DependencyDescriptor'];

/** Makes a value from what the container tells it about the member that receives it. */
interface Reader {
  name: string;
  /** The simple names under which the value can be asked for. Undefined for a type variable, which fits all. */
  types?: string[];
  qualifiers: string[];
  /** Spring also gives a qualified bean to a point that names no qualifier. */
  servesUnqualified: boolean;
}

/**
 * A producer that asks for the injected member gets the field today, and would get the setter:
 *
 *     @Produces Logger logger(InjectionPoint point) { return Logger.getLogger(point.getMember().getName()); }
 */
export function findPointReaderHazards({ field, uses, project }: Injection): Remark[] {
  const annotations = uses.map(({ origin }) => origin.name);
  const wanted = listTypeNames(field.type);
  const mayServeField = ({ types, qualifiers, servesUnqualified }: Reader): boolean => {
    if (qualifiers.some((name) => annotations.includes(name))) return true;
    const hasWantedType = !types || types.some((name) => wanted.includes(name));
    return hasWantedType && (servesUnqualified || annotations.includes('Any'));
  };
  const reader = findReaders(project).find(mayServeField);
  return reader
    ? [{ reason: 'injection-point-read', detail: `${reader.name} looks at the member that its value goes to.` }]
    : [];
}

/** The simple names of a type and of its arguments, so that a `Provider<Logger>` asks for a `Logger` too. */
const listTypeNames = (type: TypeRef | undefined): string[] =>
  typesWithin(type).map((part) => simpleName(boxType({ ...part, dimensions: 0 }).name));

const findReaders = perRecord((project: Project): Reader[] => {
  const files = project.files(unique(POINT_TYPES.flatMap(project.index.listFilesMentioning)));
  return files.flatMap((file) => file.classes).flatMap((owner) => findReadersIn(owner, project));
});

function findReadersIn(owner: ClassModel, project: Project): Reader[] {
  const readers = owner.fields.flatMap((field) => recognizeReader(field, field, owner, project) ?? []);
  for (const method of owner.methods) {
    const isCalledByContainer = method.kind === 'constructor' || method.annotations.length > 0;
    if (!isCalledByContainer) continue;
    const isProducer = method.returnType && method.annotations.some(({ name }) => /\b(Produces|Bean)$/.test(name));
    for (const parameter of method.parameters) {
      const reader = recognizeReader(parameter, method, isProducer ? method : owner, project);
      if (reader) readers.push(reader);
    }
  }
  return readers;
}

function recognizeReader(
  variable: Field | Parameter,
  holder: Member,
  provider: Method | ClassModel,
  project: Project,
): Reader | undefined {
  const scope = scopeOf(provider);
  const written = variable.type?.name ?? '';
  const origin = POINT_TYPES.includes(simpleName(written)) && project.names.originOf(written, scope);
  if (!origin || !comesFrom(origin, ...CDI, ...SPRING) || asksOnlyWhatStays(variable, holder, project))
    return undefined;
  const qualifiers = provider.annotations
    .map((annotation) => project.originOf(annotation, scope))
    .filter((found) => isQualifier(found, project) && !/^(Named|Any|Default|Qualifier|Lazy)$/.test(found.name))
    .map(({ name }) => name);
  const isDefault = provider.annotations.some(({ name }) => simpleName(name) === 'Default');
  return {
    name: 'owner' in provider ? memberName(provider) : displayName(provider),
    types: listProvidedTypes(provider, scope, project),
    qualifiers,
    servesUnqualified: qualifiers.length === 0 || isDefault || comesFrom(origin, ...SPRING),
  };
}

function listProvidedTypes(provider: Method | ClassModel, scope: Scope, project: Project): string[] | undefined {
  const written = 'owner' in provider ? provider.returnType : undefined;
  if (provider.typeParameters.some(({ name }) => name === written?.name)) return undefined;
  const declared = 'owner' in provider ? project.names.resolveClass(written?.name ?? '', scope) : provider;
  return [listTypeNames(written)[0] ?? provider.name, ...(declared ? project.hierarchy.supertypeNames(declared) : [])];
}
