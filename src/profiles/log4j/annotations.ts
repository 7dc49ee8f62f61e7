// Recognizes Log4j's annotations and those that a project builds on them, and tells Log4j 2 from Log4j 3.
import { collectReachable, perRecord } from '../../model/collections';
import { annotationNamed } from '../../model/declarations';
import type { ClassModel, Field, Method, SourceFile } from '../../model/source';
import { type Origin, scopeOf } from '../../project/index/names';
import type { Project } from '../../project/project';
import { type AnnotationUse, comesFrom, type Role } from '../shared/profile';

export const PLUGINS = 'org.apache.logging.log4j.plugins';
export const LEGACY = 'org.apache.logging.log4j.core.config.plugins';

export const ATTRIBUTES = ['PluginBuilderAttribute', 'PluginAttribute'];
/** Log4j 3 has these two in the old package only. */
const CONTEXT = ['PluginConfiguration', 'PluginLoggerContext'];
export const PLUGIN_INJECTORS = [...ATTRIBUTES, 'PluginElement', 'PluginValue', 'PluginNode', ...CONTEXT];
export const DI_INJECTORS = ['Inject', 'Named'];
export const CONSTRAINTS = ['Required', 'ValidHost', 'ValidPort'];
const NAMESPACES = ['Namespace', 'Configurable'];

/** A lone file may use the distinctive names without importing them. */
export function isLog4j(origin: Origin, ...names: string[]): boolean {
  if (!names.includes(origin.name)) return false;
  if (origin.modules.length === 0) return ![...DI_INJECTORS, 'Configurable'].includes(origin.name);
  return comesFrom(origin, PLUGINS, LEGACY, `${PLUGINS}.validation.constraints`, `${LEGACY}.validation.constraints`);
}

/** The annotations on the project's own annotation, at any depth, as Log4j looks for them. */
function metaAnnotationsOf({ declaration }: Origin, project: Project): Origin[] {
  const originsOn = (holder: ClassModel): Origin[] =>
    holder.annotations.map((meta) => project.originOf(meta, scopeOf(holder)));
  const declarations = collectReachable(declaration ? [declaration] : [], (holder) =>
    originsOn(holder).flatMap((meta) => meta.declaration ?? []),
  );
  return declarations.flatMap(originsOn);
}

function isMetaAnnotated(origin: Origin, names: string[], project: Project): boolean {
  return metaAnnotationsOf(origin, project).some(
    ({ name, modules }) =>
      names.includes(name) && modules.some((module) => module.startsWith(PLUGINS) || module.startsWith(LEGACY)),
  );
}

export const isConstraint = (origin: Origin, project: Project): boolean =>
  isLog4j(origin, ...CONSTRAINTS) || isMetaAnnotated(origin, ['Constraint'], project);

export const isOwnQualifier = (origin: Origin, project: Project): boolean =>
  !isLog4j(origin, ...PLUGIN_INJECTORS) && isMetaAnnotated(origin, ['QualifierType'], project);

/** Whether one of the project's annotations can go by the name of what it stands on. */
export const takesMemberName = (origin: Origin, project: Project): boolean =>
  !isLog4j(origin, ...PLUGIN_INJECTORS) && isMetaAnnotated(origin, ['NameProvider'], project);

/** The names of the annotations that the project marks as qualifiers, directly or through one another. */
export const ownQualifiers = perRecord((project: Project): string[] => {
  const { index } = project;
  const declaringAnnotations = index.findFilesAnnotatedWith(['interface']);
  const markedWith = (meta: string): string[] =>
    project
      .files([...index.findFilesAnnotatedWith([meta])].filter((path) => declaringAnnotations.has(path)))
      .flatMap((file) => file.classes)
      .filter((declaration) => declaration.kind === 'annotation' && annotationNamed(declaration, meta))
      .map(({ name }) => name);
  return collectReachable(['QualifierType'], markedWith).slice(1);
});

export function log4jRole(origin: Origin, project: Project): Role | undefined {
  const injects =
    isLog4j(origin, ...PLUGIN_INJECTORS) ||
    (DI_INJECTORS.includes(origin.name) && comesFrom(origin, PLUGINS)) ||
    isOwnQualifier(origin, project);
  if (injects) return 'injects';
  const travels =
    isLog4j(origin, 'PluginAliases', ...NAMESPACES) ||
    isMetaAnnotated(origin, [...NAMESPACES, 'AliasesProvider', 'NameProvider'], project) ||
    isConstraint(origin, project);
  return travels ? 'travels' : undefined;
}

/** The old annotations work in both versions, so other evidence decides. A subclass is none: another may run on Log4j 2. */
export function isLog4j3(holder: Field | Method, uses: AnnotationUse[], project: Project): boolean {
  const injectors = uses.filter(({ role }) => role === 'injects');
  if (injectors.some(({ origin }) => !comesFrom(origin, LEGACY))) return true;
  return (
    usesNewPackage(holder.file) ||
    project.hierarchy.listSelfAndSuperclasses(holder.owner).some(({ file }) => usesNewPackage(file))
  );
}

export const usesNewPackage = perRecord((file: SourceFile): boolean =>
  file.imports.some(({ module }) => `${module}.`.startsWith(`${PLUGINS}.`)),
);
