// Lists the annotations of fields that the run passed over, with the flag that would have each migrated.
import { dirname } from 'node:path';
import { compareText, groupBy } from '../model/collections';
import { isJava } from '../model/declarations';
import type { Annotation, Field } from '../model/source';
import type { Options } from '../options/options';
import { profileOffering } from '../profiles';
import { findDecoratorCode, refusesParameter, takesSetterForField } from '../profiles/decorator-code';
import { describesProperties, resolveNamedFunctions, worksOn } from '../profiles/decorator-places';
import { Injections } from '../profiles/injections';
import { isProducerField } from '../profiles/libraries/producer-fields';
import { findCommonRole } from '../profiles/shared/common';
import { splitSpecifier } from '../project/builds/typescript/packages';
import type { Origin } from '../project/index/names';
import type { Project } from '../project/project';
import type { SeenAnnotation } from './plan';
import type { Part, Workspace } from './workspace';

const NEVER_INJECTS = new Set(['Override', 'Deprecated', 'SuppressWarnings', 'interface']);
const SAMPLE_SIZE = 200;

/** Why no flag is suggested for a decorator. */
export type Obstacle = 'describes-properties' | 'takes-only-properties' | 'serves-container' | 'in-library';

export type PassedOver = Omit<SeenAnnotation, 'flag'> & { flag?: string; obstacle?: Obstacle };

/** The annotations that were passed over, and that a flag would have migrated. */
export function listSeenAnnotations(workspace: Workspace): SeenAnnotation[] {
  return listPassedOver(workspace).flatMap(({ name, flag, count }) => (flag ? { name, flag, count } : []));
}

/**
 * The annotations of fields that no profile claims, the most frequent first. They are counted in a sample of the files.
 */
export function listPassedOver({ parts, options }: Workspace): PassedOver[] {
  const uses = parts.flatMap((part) =>
    sampleUninjectedFields(part, options).flatMap((field) =>
      field.annotations
        .filter((annotation) => !isKnownBystander(annotation, field, part.project, options))
        .map((annotation) => judgeAnnotation(annotation, field, part.project)),
    ),
  );
  const named = uses.filter(({ name }) => /^[\p{L}\d_$]+$/u.test(name) && !NEVER_INJECTS.has(name));
  return [...groupBy(named, ({ name, flag, obstacle }) => `${name} ${flag ?? obstacle}`).values()]
    .flatMap(([first, ...others]) => (first ? { ...first, count: others.length + 1 } : []))
    .sort((a, b) => b.count - a.count || compareText(a.name, b.name));
}

/** Lombok's `@Getter` or Jackson's `@JsonProperty` injects nothing, so a flag that moved it would do harm. */
function isKnownBystander(source: Annotation, field: Field, project: Project, options: Options): boolean {
  return isJava(field) && findCommonRole(project.originOf(source, field), 'java', options) !== undefined;
}

function sampleUninjectedFields({ project, targets }: Part, options: Options): Field[] {
  const injections = new Injections(project, options);
  const markers = new Set(injections.markers());
  const names = project.index.listAnnotationNames().filter((name) => !NEVER_INJECTS.has(name));
  const withOthers = project.index.findFilesAnnotatedWith(
    names.filter((name) => !markers.has(name)),
    'fieldAnnotations',
  );
  // A marker's name may also belong to another decorator, as `Inject` does. Those files are parsed already.
  const withMarkers = project.index.findFilesAnnotatedWith([...markers], 'memberAnnotations');
  const sample = targets.filter((path) => withOthers.has(path) && !withMarkers.has(path)).slice(0, SAMPLE_SIZE);
  return project
    .files([...targets.filter((path) => withMarkers.has(path)), ...sample])
    .flatMap((file) => file.classes.flatMap((owner) => owner.fields))
    .filter((field) => field.annotations.length > 0 && !injections.ofField(field))
    .filter((field) => !field.modifiers.has('accessor') && !isProducerField(field, project));
}

function judgeAnnotation(source: Annotation, field: Field, project: Project): Omit<PassedOver, 'count'> {
  const origin = project.originOf(source, field);
  const { name, modules } = origin;
  const profile = profileOffering(origin, project);
  if (profile) return { name, flag: `--profile ${profile.id}` };
  if (isJava(field)) return { name, flag: `--annotations ${modules[0] ? `${modules[0]}.` : ''}${name}` };

  if (describesProperties(origin)) return { name, obstacle: 'describes-properties' };
  const takesParameter = worksOn('parameter', { source }, field, project);
  if (takesParameter === 'no') return { name, obstacle: 'takes-only-properties' };
  if (servesContainer(source, origin, field, project)) return { name, obstacle: 'serves-container' };
  if (servesOnlyFields(source, field, project)) return { name, obstacle: 'takes-only-properties' };
  const isOutOfSight = takesParameter === 'unknown' && leadsToLibrary(source, origin, field, project);
  return isOutOfSight ? { name, obstacle: 'in-library' } : { name, flag: `--decorators ${name}` };
}

/** Whether its code would do the wrong thing on a parameter, although it compiles there. */
function servesOnlyFields(source: Annotation, field: Field, project: Project): boolean {
  const code = findDecoratorCode({ source }, field, project);
  if (typeof code !== 'object') return false;
  const isConfused =
    takesSetterForField(code, project) === 'yes' && worksOn('property', { source }, field, project) === 'yes';
  return isConfused || refusesParameter(code);
}

const CONTAINERS =
  /(^|\/)(inversify|typedi|tsyringe|injection-js|typescript-ioc)(\/|$)|^@(inversifyjs|midwayjs|loopback|tsed)\//;

/**
 * Whether the decorator comes from a container's library, or from a file that imports one. It may accept a parameter
 * too, but then means a constructor's parameter and not a setter's.
 */
function servesContainer(source: Annotation, { modules }: Origin, field: Field, project: Project): boolean {
  const declaring = project.names.findDeclaration?.(source.name, field.file)?.file;
  const imported = declaring === field.file ? [] : (declaring?.imports.map(({ module }) => module) ?? []);
  return [...modules, ...imported].some((module) => CONTAINERS.test(module));
}

/**
 * Whether a library may be behind the decorator. It is imported from an installed package, is called `Inject`, or is a
 * wrapper or a result of another, as in `const ToNumber = () => Transform(Number)` or `const Log = inject('log')`.
 */
function leadsToLibrary(source: Annotation, { name, modules }: Origin, field: Field, project: Project): boolean {
  const isInstalled = (module: string): boolean =>
    project.builds.packages.isLibrary(splitSpecifier(module).name, dirname(field.file.path));
  const hasCode = resolveNamedFunctions({ source }, field, project, 'code').some(
    ({ definition }) => definition.kind === 'function' && definition.body,
  );
  const declared = project.names.findDeclaration?.(source.name, field.file);
  const isMadeByCall = declared?.file.definitions?.value.get(declared.name)?.kind === 'call';
  return hasCode || isMadeByCall || /^inject$/i.test(name) || modules.some(isInstalled);
}
