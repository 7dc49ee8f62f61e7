// Knows the constructor that Lombok's `@RequiredArgsConstructor` writes, and when it can take a field.
import { perRecord } from '../../../model/collections';
import type { ConstructorParameter } from '../../../model/constructor-change';
import { argumentOf, enclosingClasses, isStatic } from '../../../model/declarations';
import { simpleName } from '../../../model/names';
import { compactCode } from '../../../model/patterns';
import type { Annotation, ClassModel, Field } from '../../../model/source';
import type { Injection } from '../../../profiles/shared/profile';
import type { Project } from '../../../project/project';
import { findLombokAnnotation, lombokModifierOf } from '../../shared/lombok';
import { isTestPath } from '../order/producers';
import type { ConstructingContainer } from './containers';
import { listParameterUses } from './parameters';

export const REQUIRED_ARGS = 'RequiredArgsConstructor';
const OTHER_CONSTRUCTORS = ['NoArgsConstructor', 'AllArgsConstructor', 'Builder', 'SuperBuilder', 'Value', 'Data'];

export const findRequiredArgs = (owner: ClassModel, project: Project): Annotation | undefined =>
  findLombokAnnotation(owner, REQUIRED_ARGS, project);

/** `Inject` for `onConstructor = @__(@Inject)` and for `onConstructor_ = @Inject`. */
function readInjectorOf({ args: [argument] }: Annotation): string | undefined {
  if (!argument?.key?.startsWith('onConstructor')) return undefined;
  return /^(?:@_+\()?\{?@(?:\w+\.)*(Autowired|Inject)\}?\)?$/.exec(compactCode(argument.value.text))?.[1];
}

export function describeLombokObstacle(
  owner: ClassModel,
  container: ConstructingContainer,
  project: Project,
): string | undefined {
  const other = OTHER_CONSTRUCTORS.find((name) => findLombokAnnotation(owner, name, project));
  if (other) return `Lombok's @${other} decides the constructors of the class.`;
  const annotation = findRequiredArgs(owner, project);
  if (!annotation) return undefined;
  if (owner.methods.some(({ kind }) => kind === 'constructor')) return 'The class has several constructors.';
  const injector = readInjectorOf(annotation);
  if (annotation.args.length > (injector ? 1 : 0)) return `@${annotation.name} has settings of its own.`;
  if (container === 'jsr330' && injector !== 'Inject') return "Lombok's constructor has no @Inject.";
  if (owner.fields.some((field) => hasPrefix(field, project)))
    return "Lombok's parameters may not have the names of the fields.";
  const checked = owner.fields.find(isCheckedForNull);
  return checked && `Lombok's constructor may take and check ${checked.name}.`;
}

const isCheckedForNull = (field: Field): boolean =>
  !isStatic(field) && field.annotations.some(({ name }) => /^non_?null$/i.test(simpleName(name)));

/** With `@Accessors(prefix = "m")`, Lombok calls the parameter for `mStore` just `store`. */
const hasPrefix = (field: Field, project: Project): boolean =>
  !!project.builds.lombokConfig(field.file.path).get('lombok.accessors.prefix')?.length ||
  [field, ...enclosingClasses(field.owner)].some((holder) =>
    argumentOf(findLombokAnnotation(holder, 'Accessors', project), 'prefix'),
  );

function isCopied({ name }: Annotation, { file }: Field, { builds }: Project): boolean {
  const copyable = builds.lombokConfig(file.path).get('lombok.copyableannotations') ?? [];
  return copyable.some((qualified) => simpleName(qualified) === simpleName(name));
}

/** The parameters that Lombok's constructor has today. */
export function listRequiredArgs(owner: ClassModel, project: Project): ConstructorParameter[] {
  const isFinal = (field: Field): boolean =>
    field.modifiers.has('final') || lombokModifierOf(field, project) === 'final';
  return owner.fields
    .filter((field) => !isStatic(field) && !field.initializer && isFinal(field))
    .map((field) => ({
      field,
      drafts: field.annotations
        .filter((annotation) => simpleName(annotation.name) === 'Nullable' || isCopied(annotation, field, project))
        .map((source) => ({ source })),
    }));
}

/**
 * Whether Lombok would copy every annotation that the parameter needs. It copies only what stays on the field, and a
 * `@Value` that stayed there would still have the field injected.
 */
export const keepsAnnotationsUnderLombok = (injection: Injection): boolean =>
  listParameterUses(injection).every(
    ({ annotation, role }) => role !== 'injects' && isCopied(annotation, injection.field, injection.project),
  );

/** Whether a class without a constructor should get Lombok's, as others of its module have. */
export function followsModuleInUsingLombok(owner: ClassModel, project: Project): boolean {
  return (
    modulesWithRequiredArgs(project).has(project.builds.javaModule(owner.file.path)) &&
    listRequiredArgs(owner, project).length === 0 &&
    !owner.fields.some((field) => isCheckedForNull(field) || hasPrefix(field, project))
  );
}

const modulesWithRequiredArgs = perRecord((project: Project) => {
  const paths = [...project.index.findFilesAnnotatedWith([REQUIRED_ARGS])].filter((path) => !isTestPath(path, project));
  const users = project.files(paths).filter(({ classes }) => classes.some((owner) => findRequiredArgs(owner, project)));
  return new Set(users.map(({ path }) => project.builds.javaModule(path)));
});
