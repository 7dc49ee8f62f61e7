// Knows the members and modifiers that Lombok adds to a class.
import { argumentOf, enclosingClasses, isJava, isStatic, itemsOf } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import { capitalize, simpleName, withoutIs } from '../../model/names';
import type { Annotation, ClassModel, Field } from '../../model/source';
import { findUse } from '../../profiles/shared/find-use';
import { type Injection, moving } from '../../profiles/shared/profile';
import type { Project } from '../../project/project';

/** A setter that Lombok writes unless the class has a method of that name. */
export interface ImpliedSetter {
  name: string;
  visibility: string;
  chains: boolean;
  /** The `@Setter` on the field itself. */
  annotation?: Annotation;
  /** It checks for null, or carries annotations. */
  hasExtras: boolean;
}

const VISIBILITIES: Record<string, string> = {
  PUBLIC: 'public',
  PROTECTED: 'protected',
  PRIVATE: 'private',
  PACKAGE: '',
  MODULE: '',
};

export const findLombokAnnotation = (
  holder: Field | ClassModel,
  name: string,
  project: Project,
): Annotation | undefined => findUse(holder, project, [name], /^lombok(\.|$)/)?.annotation;

/** The modifier that Lombok adds to a field, where it rules out a setter. */
export function lombokModifierOf(field: Field, project: Project): 'static' | 'final' | undefined {
  if (!isJava(field)) return undefined;
  const onClass = (name: string): Annotation | undefined => findLombokAnnotation(field.owner, name, project);
  if (onClass('UtilityClass')) return 'static';
  const isFinal =
    onClass('Value') ||
    argumentOf(onClass('FieldDefaults'), 'makeFinal')?.text === 'true' ||
    readLombokConfig(field, 'fieldDefaults.defaultFinal', project)[0] === 'true';
  return isFinal && !findLombokAnnotation(field, 'NonFinal', project) ? 'final' : undefined;
}

/** The values of a key in the `lombok.config` files that apply to the field. */
const readLombokConfig = ({ file }: Field, key: string, { builds }: Project): string[] =>
  builds.lombokConfig(file.path).get(`lombok.${key.toLowerCase()}`) ?? [];

/** A setting for Lombok's accessors, from the nearest `@Accessors` that has it, or else from `lombok.config`. */
function readAccessorSetting(field: Field, key: 'prefix' | 'fluent' | 'chain', project: Project): string[] {
  const written = [field, ...enclosingClasses(field.owner)]
    .map((holder) => argumentOf(findLombokAnnotation(holder, 'Accessors', project), key))
    .find(Boolean);
  return written
    ? itemsOf(written).map((item) => item.string ?? item.text)
    : readLombokConfig(field, `accessors.${key}`, project);
}

/** Whether Lombok's accessors of the field would not be those of JavaBeans. */
export const hasUnusualAccessors = (field: Field, project: Project): boolean =>
  (['prefix', 'fluent', 'chain'] as const).some((key) =>
    readAccessorSetting(field, key, project).some((value) => value !== 'false'),
  );

const isFluent = (field: Field, project: Project): boolean =>
  readAccessorSetting(field, 'fluent', project)[0] === 'true';

function nameLombokAccessor(verb: string, field: Field, project: Project): string {
  const prefix =
    readAccessorSetting(field, 'prefix', project).find((candidate) => field.name.startsWith(candidate)) ?? '';
  const stem = field.name.charAt(prefix.length).toLowerCase() + field.name.slice(prefix.length + 1);
  return isFluent(field, project) ? stem : verb + capitalize(field.type?.text === 'boolean' ? withoutIs(stem) : stem);
}

const visibilityOf = (source: Annotation): string | undefined =>
  VISIBILITIES[simpleName(argumentOf(source, 'value')?.text ?? 'PUBLIC')];

export function lombokGetterOf(field: Field, project: Project): { name: string; visibility: string } | undefined {
  if (!isJava(field) || isStatic(field)) return undefined;
  const source =
    findLombokAnnotation(field, 'Getter', project) ??
    findLombokAnnotation(field.owner, 'Getter', project) ??
    findLombokAnnotation(field.owner, 'Data', project);
  const visibility = source && visibilityOf(source);
  if (visibility === undefined) return undefined;
  return { name: nameLombokAccessor(field.type?.text === 'boolean' ? 'is' : 'get', field, project), visibility };
}

export function lombokSetterOf(field: Field, project: Project): ImpliedSetter | undefined {
  if (!isJava(field) || isStatic(field) || field.modifiers.has('final')) return undefined;
  const own = findLombokAnnotation(field, 'Setter', project);
  const source =
    own ?? findLombokAnnotation(field.owner, 'Setter', project) ?? findLombokAnnotation(field.owner, 'Data', project);
  const visibility = source && visibilityOf(source);
  if (!source || visibility === undefined || lombokModifierOf(field, project)) return undefined;

  const [chain] = readAccessorSetting(field, 'chain', project);
  return {
    name: nameLombokAccessor('set', field, project),
    visibility,
    chains: chain ? chain === 'true' : isFluent(field, project),
    annotation: own,
    hasExtras:
      source.args.some(({ key }) => key?.startsWith('on')) || !!findLombokAnnotation(field, 'NonNull', project),
  };
}

/** Lombok can copy a field's annotations to the parameter of a constructor, which the container then serves. */
export function findLombokCopyHazards(injection: Injection): Remark[] {
  const { field, project } = injection;
  const onClass = (name: string): boolean => !!findLombokAnnotation(field.owner, name, project);
  const isParameter =
    ['AllArgsConstructor', 'Builder'].some(onClass) ||
    (!!findLombokAnnotation(field, 'NonNull', project) && ['RequiredArgsConstructor', 'Data'].some(onClass));
  if (!isParameter) return [];
  const copyable = readLombokConfig(field, 'copyableAnnotations', project);
  const copied = moving(injection).find(
    ({ role, origin }) => role !== 'copied' && copyable.some((name) => simpleName(name) === origin.name),
  );
  return copied
    ? [{ reason: 'copied-by-lombok', detail: `Lombok copies @${copied.annotation.name} to a constructor.` }]
    : [];
}
