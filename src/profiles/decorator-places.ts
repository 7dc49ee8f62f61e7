// Tells from a TypeScript decorator's declaration whether it works on a setter or its parameter.
import type { AnnotationDraft } from '../model/annotation-draft';
import type { Answer } from '../model/answer';
import type { DefinedParameter } from '../model/definitions';
import { isTypeScriptFile, qualifierOf } from '../model/names';
import type { Annotation, Field } from '../model/source';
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
export function worksOn(place: DecoratorPlace, draft: AnnotationDraft, field: Field, project: Project): Answer {
  const { source, renameTo } = draft;
  if (!renameTo && describesProperties(project.originOf(source, field))) return place === 'property' ? 'yes' : 'no';
  const answers = resolveDecorators(draft, field, project, 'type').map((decorator) => acceptsPlace(place, decorator));
  return answers.includes('yes') ? 'yes' : answers.includes('unknown') ? 'unknown' : 'no';
}

/** What the compiler calls for the draft: the named function, or what it returns if it is a factory. */
export function resolveDecorators(draft: AnnotationDraft, field: Field, project: Project, view: View): Meaning[] {
  const named = resolveNamedFunctions(draft, field, project, view);
  return draft.source.parentheses ? resultsOf(named, project) : named;
}

export function resolveNamedFunctions(
  { source, renameTo }: AnnotationDraft,
  field: Field,
  project: Project,
  view: View,
): Meaning[] {
  if (renameTo) return resolveReplacement(source, renameTo, field, project, view);
  return meaningsOf(source.name, field.file, project, undefined, view);
}

/** Whether `--decorators` is worth suggesting for a field's decorator. */
export const mayMove = (source: Annotation, field: Field, project: Project): boolean =>
  worksOn('parameter', { source }, field, project) !== 'no';

function resolveReplacement(
  source: Annotation,
  { name, module }: NonNullable<AnnotationDraft['renameTo']>,
  { file }: Field,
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
