// Tells from a TypeScript decorator's declaration whether it works on a setter or its parameter.
import type { AnnotationDraft, NameSlot } from '../model/annotation-draft';
import type { Answer } from '../model/answer';
import type { DefinedParameter } from '../model/definitions';
import { isTypeScriptFile, qualifierOf } from '../model/names';
import type { Annotation, Member } from '../model/source';
import type { Origin } from '../project/index/names';
import type { Project } from '../project/project';
import { type Meaning, meaningsOf, resultsOf, type View } from './shared/definitions';

export type DecoratorPlace = 'parameter' | 'method' | 'accessor' | 'property';

/** Libraries whose field decorators describe the property that they stand on. */
const FOR_PROPERTIES =
  /^(typeorm|sequelize-typescript|class-validator|class-transformer|type-graphql|mobx|lit|lit-element|vue-(property|facing)-decorator|ember-[\w-]+)(\/|$)|^@(mikro-orm|typegoose|nestjs|angular|stencil|lit|ember[\w-]*|warp-drive|glimmer)\//;

export const describesProperties = ({ modules }: Origin): boolean =>
  modules.some((module) => FOR_PROPERTIES.test(module));

const STANDARD_TYPES = new Map<string, DecoratorPlace[]>([
  ['ParameterDecorator', ['parameter']],
  ['MethodDecorator', ['method', 'accessor']],
  ['PropertyDecorator', ['property', 'accessor']],
]);

/** Whether the decorator, as the draft would write it, takes that place. */
export function worksOn(place: DecoratorPlace, draft: AnnotationDraft, member: Member, project: Project): Answer {
  const { source, renameTo } = draft;
  if (!renameTo && describesProperties(project.originOf(source, member))) return place === 'property' ? 'yes' : 'no';
  const answers = resolveDecorators(draft, member, project, 'type').map((decorator) => acceptsPlace(place, decorator));
  return answers.includes('yes') ? 'yes' : answers.includes('unknown') ? 'unknown' : 'no';
}

/** What the compiler calls for the draft: the named function, or what it returns if it is a factory. */
export function resolveDecorators(draft: AnnotationDraft, member: Member, project: Project, view: View): Meaning[] {
  const named = resolveNamedFunctions(draft, member, project, view);
  return draft.source.parentheses ? resultsOf(named, project) : named;
}

export function resolveNamedFunctions(
  { source, renameTo }: AnnotationDraft,
  member: Member,
  project: Project,
  view: View,
): Meaning[] {
  if (renameTo) return resolveReplacement(source, renameTo, member, project, view);
  return meaningsOf(source.name, member.file, project, undefined, view);
}

/** Whether `--decorators` is worth suggesting for a field's decorator. */
export const mayMove = (source: Annotation, member: Member, project: Project): boolean =>
  worksOn('parameter', { source }, member, project) !== 'no';

/** Whether the decorator's declaration has no argument for the attribute's name. */
export function takesNoName(draft: AnnotationDraft, slot: NameSlot, member: Member, project: Project): boolean {
  const functions = resolveNamedFunctions(draft, member, project, 'type');
  return functions.length > 0 && functions.every((meaning) => rejectsName(meaning, draft, slot === 'first'));
}

/**
 * Whether a name in its parentheses would not compile:
 *
 *     function Attribute(): PropertyDecorator & ParameterDecorator
 *     function Attribute(target: object, key: string, index?: number): void
 */
function rejectsName({ definition }: Meaning, { source }: AnnotationDraft, asString: boolean): boolean {
  if (definition.kind === 'type') return /^(Property|Parameter|Method)Decorator$/.test(definition.name);
  if (definition.kind !== 'function') return false;
  const [first, second] = definition.parameters;
  if (!first) return true;
  if (!source.parentheses) return !!second && !second.isOptional && !second.isRest;
  return asString && /^(\{[^]*\}|\w+Options|boolean|number)$/.test(first.type ?? '');
}

function resolveReplacement(
  source: Annotation,
  { name, module }: NonNullable<AnnotationDraft['renameTo']>,
  { file }: Member,
  project: Project,
  view: View,
): Meaning[] {
  const qualifier = qualifierOf(source.name);
  if (qualifier && !module) return meaningsOf(`${qualifier}.${name}`, file, project, undefined, view);
  const imported = file.imports.find((entry) => entry.imported === name && !entry.modifier);
  if (imported) return meaningsOf(imported.local, file, project, undefined, view);
  return meaningsOf(
    name,
    file,
    project,
    module ?? file.imports.find(({ local }) => local === source.name)?.module,
    view,
  );
}

function acceptsPlace(place: DecoratorPlace, { definition, file, isUntyped }: Meaning): Answer {
  if (definition.kind === 'type' && STANDARD_TYPES.has(definition.name))
    return STANDARD_TYPES.get(definition.name)?.includes(place) ? 'yes' : 'no';
  if (definition.kind !== 'function') return 'unknown';

  const { parameters } = definition;
  const [, key, third] = parameters;
  if (parameters.some(({ isRest }) => isRest)) return 'yes';
  if (place === 'property') return third?.type && !third.isOptional ? 'no' : 'yes';
  if (place !== 'parameter') return /^number( \| undefined)?$/.test(third?.type ?? '') ? 'no' : 'yes';
  if (third) return takesIndex(third);
  // Without a type the compiler lets it pass, but one that reads its key would take the setter's name for the field's.
  const ignoresKey = !key || key.name.startsWith('_');
  return ignoresKey && (isUntyped || !isTypeScriptFile(file.path)) ? 'yes' : 'no';
}

function takesIndex({ name, type }: DefinedParameter): Answer {
  if (!type || /^(any|unknown)$/.test(type)) return /^_?desc(riptor)?$/i.test(name) ? 'no' : 'yes';
  if (/\bnumber\b(?!\s*>)/.test(type)) return 'yes';
  return /Descriptor|^undefined$/.test(type) ? 'no' : 'unknown';
}
