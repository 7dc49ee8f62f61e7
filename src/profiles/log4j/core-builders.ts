// Tells what a class inherits from a builder in the log4j-core jar.
import { collectReachable, perRecord } from '../../model/collections';
import { enclosingClasses } from '../../model/declarations';
import { qualifierOf, simpleName } from '../../model/names';
import type { ClassModel } from '../../model/source';
import type { Project } from '../../project/project';
import { CORE_BUILDERS } from './core-builder-table';

const CORE = 'org.apache.logging.log4j.core.';

/** An injected field in the jar. Only an element has a type. */
export interface CoreField {
  builder: string;
  names: string[];
  type?: string;
}

export interface CoreMembers {
  fields: CoreField[];
  setters: string[];
}

const splitWords = (list = ''): string[] => list.match(/\S+/g) ?? [];

/** Undefined unless the class's line of superclasses leads to one of those builders. */
export const coreMembersOf = perRecord((project: Project) =>
  perRecord((owner: ClassModel): CoreMembers | undefined => {
    const nearest = coreSuperclassOf(project.hierarchy.listSelfAndSuperclasses(owner).at(-1) ?? owner, project);
    if (!nearest) return undefined;
    const members: CoreMembers = { fields: [], setters: [] };
    for (const builder of collectReachable([nearest], (name) => splitWords(CORE_BUILDERS[name]?.parent))) {
      const { attributes, elements, setters } = CORE_BUILDERS[builder] ?? {};
      for (const name of splitWords(attributes)) members.fields.push({ builder, names: [name] });
      for (const [type, ...names] of splitWords(elements).map((element) => element.split(':')))
        members.fields.push({ builder, names, type });
      members.setters.push(...splitWords(setters));
    }
    return members;
  }),
);

function coreSuperclassOf(owner: ClassModel, { hierarchy }: Project): string | undefined {
  const { imports } = owner.file;
  const written = owner.superclasses[0]?.name;
  if (!written) return undefined;
  const imported = imports.find(({ local }) => local === written.split('.')[0])?.module;
  const name = imported ? `${imported}.${written}` : written;
  const mayBeFromCore = /^[a-z]/.test(name)
    ? name.startsWith(CORE)
    : imports.some(({ module }) => module.startsWith(CORE));
  // A plugin inherits the member classes of its own superclass, and can name them without a qualifier.
  const holders = qualifierOf(name)
    ? [qualifierOf(name)]
    : enclosingClasses(owner.outer).flatMap((outer) =>
        hierarchy.listUnseenSupertypes(outer, 'superclasses').map((type) => type.name),
      );
  const keys = holders.map((holder) => `${simpleName(holder)}.${simpleName(name)}`);
  return mayBeFromCore ? keys.find((key) => Object.hasOwn(CORE_BUILDERS, key)) : undefined;
}
