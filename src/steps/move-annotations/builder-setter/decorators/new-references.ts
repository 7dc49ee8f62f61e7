// Keeps a module loading as before when a decorator makes the compiler refer to the types of a setter.
// With `emitDecoratorMetadata`, decorating this setter makes the output read `Layout` before it is defined:
//
//     class Appender { setLayout(layout: Layout) { ... } }
//     class Layout {}
import { collectReachable, memoize, perRecord } from '../../../../model/collections';
import { classesNamed } from '../../../../model/declarations';
import { simpleName } from '../../../../model/names';
import type { Field, Import, SourceFile, TypeRef } from '../../../../model/source';
import { TypeScriptModules } from '../../../../project/index/typescript/module-resolution';
import type { Project } from '../../../../project/project';
import {
  declaredTypeOf,
  isRecordedByName,
  listDecoratedTypes,
  type MetadataSettings,
  readMetadataSettings,
} from './recorded-types';

export interface NewReferences {
  /** The imports that must say `type`, so that the output does not refer to them. */
  typeImports: Import[];
  /** A type that may not exist yet when the class is defined, and that no import can hide. */
  unloaded?: TypeRef;
}

/** Tells what must change, or what would break, if a setter whose signature has these types gets a decorator. */
export function checkNewReferences(types: TypeRef[], field: Field, project: Project): NewReferences {
  const settings = readMetadataSettings(field.file, project);
  const references: NewReferences = { typeImports: [] };
  if (!settings) return references;
  const own = declaredTypeOf(field);
  const isRecordedToday = ({ name, text }: TypeRef): boolean =>
    text === own?.text || (name === own?.name && isRecordedByName(own, settings) === 'yes');

  for (const type of types) {
    if (isRecordedByName(type, settings) === 'no' || isRecordedToday(type)) continue;
    const entry = field.file.imports.find(({ local }) => local === firstNamePartOf(type));
    const verdict = entry ? judgeImport(entry, type, field, settings, project) : judgeLocalName(type, field);
    if (verdict === 'unloaded') references.unloaded ??= type;
    if (verdict === 'import-as-type' && entry) references.typeImports.push(entry);
  }
  return references;
}

type Verdict = 'harmless' | 'import-as-type' | 'unloaded';

const firstNamePartOf = ({ name }: TypeRef): string => name.split('.', 1)[0] ?? name;

function judgeLocalName({ name }: TypeRef, { file, owner }: Field): Verdict {
  const classes = classesNamed(file, simpleName(name)).filter(({ kind }) => kind === 'class');
  return classes.some(({ start }) => start > owner.start) ? 'unloaded' : 'harmless';
}

function judgeImport(
  entry: Import,
  type: TypeRef,
  { file, owner }: Field,
  settings: MetadataSettings,
  project: Project,
): Verdict {
  if (entry.modifier === 'type' || owner.superclasses.some(({ name }) => name === type.name)) return 'harmless';
  const asType = canImportAsType(entry, file, project) ? 'import-as-type' : 'unloaded';
  const declaration = project.names.findDeclaration?.(type.name, file);
  const definitions = declaration?.file.definitions;
  const isOnlyType = declaration && definitions?.type.has(declaration.name) && !definitions.value.has(declaration.name);
  if (isOnlyType && entry.imported !== '*') return settings.isIsolated ? asType : 'harmless';

  // An import that only types use is not in the output today, and must not start to load its module.
  const isValue = settings.keepsImports || !!project.sources.language.uses?.isUsedAsValue(file, entry.local);
  const recorded = listDecoratedTypes(file)
    .filter((other) => firstNamePartOf(other) === entry.local)
    .map((other) => isRecordedByName(other, settings));
  const isLoaded = isValue || recorded.includes('yes');
  // If the name may be in the metadata today, `import type` could hide a class from a container that reads it there.
  if (!isLoaded) return recorded.includes('unknown') ? 'unloaded' : asType;
  const isInCycle =
    settings.mayBeEsModule && declaration && findModulesLoadedBy(project)(declaration.file).has(file.path);
  return isInCycle ? 'unloaded' : 'harmless';
}

/** `type` on one name of several came with TypeScript 4.5, and only for names in braces. */
function canImportAsType(entry: Import, file: SourceFile, { builds }: Project): boolean {
  const [major = Infinity, minor = 0] = builds.dependencyVersion(file.path, 'typescript') ?? [];
  const isAlone = file.imports.every((other) => other === entry || other.statement.start !== entry.statement.start);
  const isInBraces = entry.imported !== 'default' && entry.imported !== '*';
  return isAlone || (isInBraces && (major > 4 || (major === 4 && minor >= 5)));
}

const findModulesLoadedBy = perRecord((project: Project) => {
  const modules = new TypeScriptModules(project.sources, project.builds);
  const importsOf = memoize((path: string): string[] => {
    const { imports = [], exports = [] } = project.sources.file(path) ?? {};
    const entries = [...imports.filter(({ modifier }) => !modifier), ...exports];
    return entries.flatMap(({ module }) => (module && modules.resolve(module, path)) || []);
  });
  return perRecord((file: SourceFile) => new Set(collectReachable([file.path], importsOf)));
});
