// Tells whether loading one TypeScript module may load another.
import { collectReachable, perRecord, unique } from '../../model/collections';
import type { SourceFile } from '../../model/source';
import { TypeScriptModules } from '../../project/index/typescript/module-resolution';
import type { Project } from '../../project/project';

/** An import that only gives a type counts too, unless it says so. */
export const mayLoad = (importer: SourceFile, other: SourceFile, project: Project): boolean =>
  loadedFilesIn(project)(importer).has(other);

const loadedFilesIn = perRecord((project: Project) => {
  const modules = new TypeScriptModules(project.sources, project.builds);
  const importedBy = perRecord(({ path, imports, exports }: SourceFile): SourceFile[] => {
    const entries = [...imports.filter(({ modifier }) => modifier !== 'type'), ...exports];
    const specifiers = unique(entries.flatMap(({ module }) => module ?? []));
    return project.files(specifiers.flatMap((specifier) => modules.resolve(specifier, path) ?? []));
  });
  return perRecord((file: SourceFile) => new Set(collectReachable(importedBy(file), importedBy)));
});
