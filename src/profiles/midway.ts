// Midway's property injection.
import type { Answer } from '../model/answer';
import type { Remark } from '../model/finding';
import { decapitalize, escapeRegExp, simpleName } from '../model/names';
import { compactCode, GAP, withoutComments } from '../model/patterns';
import type { ClassModel, Field } from '../model/source';
import type { Project } from '../project/project';
import { mayLoad } from './shared/import-cycles';
import { decoratorRoles, type Injection, type Profile, type SetAccessorRules } from './shared/profile';

const MODULES = /^@midwayjs\/(core|decorator)$/;

/** The decorators that register a class with the container. */
const PROVIDES = /^(Provide|Singleton|Controller|Middleware|Catch|Match|Guard|Pipe|Aspect|Autoload|Queue|Schedule)$/;

/** How Midway's own packages name their provided classes, and their interfaces. */
const OWN_SERVICES = /^(?!ServiceFactory$|DataSourceManager$)\w*(Service|Factory|Manager|Framework)$/;
const OWN_INTERFACES = /^(I[A-Z][a-z]\w*|Context|Application)$/;

const REGISTERS_OBJECTS = { containing: 'registerObject' };

function majorVersionOf({ field, project }: Injection): number {
  const [core, decorator] = ['core', 'decorator'].map((name) =>
    project.builds.dependencyVersion(field.file.path, `@midwayjs/${name}`),
  );
  return (core ?? decorator)?.[0] ?? 3;
}

function findVersionHazards(injection: Injection): Remark[] {
  const detail = 'Midway 4 takes a decorated accessor for a parameter of the constructor, and never calls it.';
  return majorVersionOf(injection) >= 4 ? [{ reason: 'framework-unsupported', detail }] : [];
}

function readSetAccessorRules(injection: Injection): SetAccessorRules | undefined {
  const { field, main, project } = injection;
  if (majorVersionOf(injection) < 3) return undefined;
  const goesByFieldName = main.annotation.args.length > 0 ? 'no' : findsServiceByName(field, project);
  return { inheritedInjection: 'is-resolved', goesByFieldName, hazards: findVersionHazards(injection) };
}

/**
 * A bare `@Inject()` goes by the recorded type if that is a provided class, and otherwise by the property's name:
 *
 *     @Inject() users: UserService;  // by its type, if `UserService` has `@Provide()`
 *     @Inject() logger: ILogger;     // by the name `logger`
 */
function findsServiceByName(field: Field, project: Project): Answer {
  const { type, file, nameSpan, initializer } = field;
  const isInferred = !!initializer && !withoutComments(file.text.slice(nameSpan.end, initializer.start)).includes(':');
  if (!type || isInferred || type.dimensions > 0 || !emitsMetadata(file.path, project)) return 'yes';
  const declared = project.names.resolveClass(type.name, field);
  const imported = file.imports.find(({ local }) => local === type.name.split('.')[0]);
  const isValue = imported ? imported.modifier !== 'type' : !!declared || file.values.has(type.name);
  if (!isValue || (declared && declared.kind !== 'class')) return 'yes';

  const byName = declared ? findsProjectClassByName(declared, field, project) : findsOtherTypeByName(field, project);
  // What is recorded for `Engine | undefined` depends on the compiler and its settings.
  return byName === 'no' && !/^[\w$.]+(<[^]*>)?$/.test(compactCode(type.text)) ? 'unknown' : byName;
}

function emitsMetadata(path: string, { builds }: Project): boolean {
  const config = builds.typeScriptConfig(path);
  if (!config || config.isPartial || config.compilerOptions.emitDecoratorMetadata) return true;
  return builds.usesBabelMetadata(path) || builds.packages.transpilers.of(path).some((tool) => tool.emitsMetadata);
}

function findsProjectClassByName(service: ClassModel, field: Field, project: Project): Answer {
  const origins = service.annotations.map((annotation) => project.originOf(annotation, service));
  if (!origins.some(({ name, modules }) => PROVIDES.test(name) && modules.some((module) => MODULES.test(module))))
    return origins.length === 0 || isAliasOfClass(field.name, service.name, 1, project) ? 'yes' : 'unknown';

  // In a cycle of imports the class may not be loaded yet. No type is recorded then, and only the name finds the service.
  const hasNameAsId = service.annotations.some(({ args }) => args[0]?.value.string === field.name);
  const hasNameOfClass = service.name.toLowerCase() === field.name.toLowerCase();
  if (!hasNameAsId && !hasNameOfClass) return 'no';
  if (service.file === field.file || !mayLoad(service.file, field.file, project)) return 'no';
  return hasNameAsId || isAliasOfClass(field.name, service.name, 1, project) ? 'yes' : 'unknown';
}

/**
 * Midway also registers a provided class under its name in camel case. So `@Inject('mailer')` is right for
 * `mailer: Mailer` whichever way `@Inject()` went, unless the project has more classes of that name than expected.
 */
function isAliasOfClass(name: string, className: string, expected: number, { index }: Project): boolean {
  const hasPlainCase = !/[A-Z]{2}|\d[a-z]|_/.test(className);
  return hasPlainCase && name === decapitalize(className) && index.listFilesDeclaring(className).length === expected;
}

function findsOtherTypeByName(field: Field, project: Project): Answer {
  const written = field.type?.name ?? '';
  const declaration = project.names.findDeclaration?.(written, field.file);
  if (declaration) {
    const { value, type } = declaration.file.definitions ?? {};
    return type?.has(declaration.name) && !value?.has(declaration.name) ? 'yes' : 'unknown';
  }

  const { name, modules } = project.names.originOf(written, field);
  const isMidways = modules.some((module) => module.startsWith('@midwayjs/'));
  if (isMidways && OWN_INTERFACES.test(simpleName(name))) return 'yes';
  if (isMidways && OWN_SERVICES.test(simpleName(name))) return 'no';
  const isContext = field.name === 'ctx' && name.endsWith('Context');
  // Components export their `Framework` under another name than the class has.
  const isAlias = !name.endsWith('Framework') && isAliasOfClass(field.name, simpleName(name), 0, project);
  return isContext || isAlias || isRegisteredAsObject(field.name, project) ? 'yes' : 'unknown';
}

function isRegisteredAsObject(name: string, { index, sources }: Project): boolean {
  const call = new RegExp(`registerObject${GAP}\\(${GAP}['"\`]${escapeRegExp(name)}['"\`]`);
  return index.listFilesMatching(REGISTERS_OBJECTS).some((path) => call.test(sources.text(path)));
}

export const midway: Profile = {
  id: 'midway',
  title: 'Midway',
  language: 'typescript',
  byDefault: true,
  ...decoratorRoles(MODULES, ['Inject']),
  // No auto-accessor: its decorator declares two parameters, and the compiler gives that of an auto-accessor three.
  form: {
    kind: 'accessor',
    takesTypeAs: 'metadata',
    setAccessorRules: readSetAccessorRules,
    hazards: findVersionHazards,
  },
};
