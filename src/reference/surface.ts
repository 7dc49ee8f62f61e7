// Reads what a configuration can depend on: names, types, defaults and constraints. The guard needs no more.
import { parseAll } from '../engine/files-to-parse';
import type { Part } from '../engine/workspace';
import { perRecord, unique } from '../model/collections';
import { isJava } from '../model/declarations';
import type { ClassModel } from '../model/source';
import type { Options } from '../options/options';
import { Injections } from '../profiles/injections';
import { isMemberPoint } from '../profiles/shared/point';
import { type Attribute, type Descriptor, DESCRIPTOR_VERSION, type Element, type Plugin } from './descriptor';
import { creationOf, identityOf, pluginAnnotationOf } from './plugins';
import { type SettingSource, SettingsReader } from './settings';
import { classNameOf } from './type-names';

export interface Surface {
  /** Without descriptions, supertypes and the other details. */
  descriptor: Descriptor;
  classes: { plugins: Map<Plugin, ClassModel>; enums: ClassModel[] };
  sources: WeakMap<Attribute | Element, SettingSource>;
}

/** Of the target files in one language. */
export function surfaceOf({ project, targets }: Part, options: Options): Surface {
  const injections = new Injections(project, options);
  const reader = new SettingsReader(project, injections, options);
  const { hierarchy } = project;
  const annotatedFiles = project.index.findFilesAnnotatedWith([
    'Plugin',
    ...injections.profiles.flatMap((profile) => (profile.pointOf ? profile.markers : [])),
  ]);
  const isTarget = new Set(targets);
  const marked = parseAll(
    project,
    targets.filter((path) => annotatedFiles.has(path)),
  ).flatMap((file) => file.classes);
  const withSettings = marked.filter((owner) => reader.pointsOf(owner).length > 0);

  const annotated = marked.filter((owner) => pluginAnnotationOf(owner, project));
  const creation = perRecord((owner: ClassModel) => creationOf(owner, project));
  const served = new Set(annotated.flatMap((owner) => creation(owner).builder ?? []));
  // In TypeScript no annotation is needed: a class with settings, of its own or inherited, is a plugin.
  const implied = unique(
    withSettings.filter((owner) => !isJava(owner)).flatMap((owner) => [owner, ...hierarchy.subclasses(owner)]),
  ).filter(
    (owner) =>
      isTarget.has(owner.file.path) &&
      !served.has(owner) &&
      !annotated.includes(owner) &&
      !owner.modifiers.has('abstract'),
  );
  const pluginClasses = [...annotated, ...implied];
  const plugins = new Map<Plugin, ClassModel>();
  for (const owner of pluginClasses) {
    const made = creation(owner);
    const { attributes, elements, unresolved } = reader.read(made);
    const hasBuilder = made.builder && (made.builder !== owner || attributes.length + elements.length > 0);
    const builders = made.builder && hasBuilder ? hierarchy.listSelfAndSuperclasses(made.builder).map(classNameOf) : [];
    const plugin = {
      ...identityOf(owner, project),
      builders,
      unresolved: hasBuilder ? unresolved : [],
      attributes,
      elements,
    };
    plugins.set(plugin, owner);
  }

  const isExtensible = (owner: ClassModel): boolean =>
    owner.typeParameters.length > 0 || owner.modifiers.has('abstract');
  const builders = withSettings
    .filter(
      (owner) =>
        reader.pointsOf(owner).some(isMemberPoint) &&
        !pluginClasses.includes(owner) &&
        (!served.has(owner) || isExtensible(owner)),
    )
    .map((builder) => ({ class: classNameOf(builder), ...reader.read({ builder }) }));
  const enumClasses = [...reader.enums];
  const enums = enumClasses.map((owner) => ({
    class: classNameOf(owner),
    values: owner.constants.map(({ name }) => ({ name })),
  }));
  return {
    descriptor: { version: DESCRIPTOR_VERSION, plugins: [...plugins.keys()], builders, types: [], enums },
    classes: { plugins, enums: enumClasses },
    sources: reader.sources,
  };
}
