// Tells what code outside the project can see of a TypeScript class.
import { perRecord } from '../../../model/collections';
import { isPrivate } from '../../../model/declarations';
import type { Definition } from '../../../model/definitions';
import type { ClassModel, Field, SourceFile } from '../../../model/source';
import type { Project } from '../../../project/project';

export const canBeExtendedOutside = (owner: ClassModel, project: Project): boolean =>
  isExportedWithSubclasses(project)(owner);

/** Whether a subclass outside the project can declare the field again. */
export const breaksOutsideSubclasses = (field: Field, project: Project): boolean =>
  !isPrivate(field) && canBeExtendedOutside(field.owner, project);

export function mayEmitDeclarations({ path }: SourceFile, { builds }: Project): boolean {
  const config = builds.typeScriptConfig(path);
  return !config || !!(config.isPartial || config.compilerOptions.declaration || config.compilerOptions.composite);
}

const isExportedWithSubclasses = perRecord(({ hierarchy }: Project) =>
  perRecord((owner: ClassModel) => isExported(owner) || hierarchy.subclasses(owner).some(isExported)),
);

function isExported(owner: ClassModel): boolean {
  const { file, name, isLocal } = owner;
  // What CommonJS exports, and what an exported function returns, cannot be told.
  if (assignsExports(file) || ((isLocal || !name) && file.exports.length > 0)) return true;
  return listExportedNames(file).has(name);
}

const assignsExports = perRecord(({ text }: SourceFile) =>
  /\bmodule\.exports\b|\bexports\.\w+\s*=|\bexport\s*=/.test(text),
);

/** The names that the file exports, and those that an exported namespace, object or alias leads to. */
const listExportedNames = perRecord(({ exports, definitions }: SourceFile): Set<string> => {
  const names = new Set(exports.filter(({ module }) => !module).map(({ local }) => local));
  for (const name of names) for (const inner of listNamesInDefinition(definitions?.value.get(name))) names.add(inner);
  return names;
});

function listNamesInDefinition(definition: Definition | undefined): string[] {
  switch (definition?.kind) {
    case 'value':
      return [definition.name];
    case 'all':
      return definition.parts.flatMap(listNamesInDefinition);
    case 'object':
      return [...definition.members].flatMap(([name, member]) => [name, ...listNamesInDefinition(member)]);
    default:
      return [];
  }
}
