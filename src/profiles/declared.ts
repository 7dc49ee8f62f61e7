// A framework that is known only by a table of its annotations or decorators.
import type { AnnotationDraft } from '../model/annotation-draft';
import type { Guard } from '../model/body';
import { argumentOf, itemsOf, methodsNamed } from '../model/declarations';
import type { Remark } from '../model/finding';
import { boxType, isPrimitive } from '../model/java-types';
import { propertyOfSetter, qualifierOf, setterNamesOf, simpleName, withoutHash } from '../model/names';
import type { Field, LanguageId, Method, Parameter, Value } from '../model/source';
import type { Declared, Options } from '../options/options';
import type { Origin } from '../project/index/names';
import type { Project } from '../project/project';
import { checkDecorators, describeMissingReplacement } from './decorator-checks';
import { isNamed } from './shared/common';
import { kindOf, type Point } from './shared/point';
import {
  type AnnotationUse,
  type Delivery,
  draftOf,
  type Injection,
  moving,
  type Naming,
  type Profile,
} from './shared/profile';

/** A framework that is known only by what a table says of its annotations. */
export function createDeclaredProfile(language: LanguageId, table: Declared[]): Profile {
  const rowOf = (origin: Origin): Declared | undefined =>
    table.find(({ name }) => isNamed(origin, name)) ??
    table.flatMap((row) => (row.to && isNamed(origin, row.to) ? { ...row, to: undefined } : []))[0];
  return {
    id: language === 'java' ? 'annotations' : 'decorators',
    title: language === 'java' ? 'your annotations' : 'your decorators',
    language,
    byDefault: true,
    markers: table.flatMap(({ name, to }) => (to ? [name, to] : name)).map(simpleName),
    roleOf(origin) {
      if (rowOf(origin)) return 'injects';
      return table.some(({ companions }) => companions?.some((name) => isNamed(origin, name))) ? 'travels' : undefined;
    },
    pointOf:
      language === 'typescript' ? (target, holder, project) => pointOf(target, holder, project, rowOf) : undefined,
    form: {
      kind: 'setter',
      deliver: (injection, _calledTwice, options) => deliver(injection, rowOf, options),
      callsBridges: false,
      injectsOverridden: language === 'typescript',
      keepsOrder: () => false,
      namingOf(uses, name) {
        const main = uses.find(({ role }) => role === 'injects');
        return main && namingOf(main, rowOf(main.origin), name, language);
      },
    },
  };
}

function deliver(injection: Injection, rowOf: (origin: Origin) => Declared | undefined, options: Options): Delivery {
  const { field, main, project } = injection;
  const { language } = field.file;
  const row = rowOf(main.origin);
  const hazards: Remark[] = [];
  const drafts = moving(injection).map((use): AnnotationDraft => {
    const { to, from } = rowOf(use.origin) ?? {};
    if (!to) return draftOf(use);
    if (!from && project.names.canImportBeside?.(to, use.annotation.name, field.file) === false) {
      hazards.push(describeMissingReplacement(use.annotation, to, injection));
    }
    return {
      source: use.annotation,
      renameTo: { name: simpleName(to), module: from ?? (qualifierOf(to) || undefined) },
    };
  });

  const whenAbsent = row?.whenAbsent ?? options.whenAbsent;
  const passes = whenAbsent?.startsWith('passes');
  const hasDefault = project.effects.hasDefault(field);
  const needsBox = passes && language === 'java' && isPrimitive(field.type);
  const absent: Guard = language === 'java' || whenAbsent === 'passes-null' ? 'null' : 'undefined';
  // In TypeScript an unset field is undefined, which a null would overwrite.
  const needsGuard = passes && (hasDefault || needsBox || (language === 'typescript' && absent === 'null'));
  const onMethod = drafts.filter((_, index) => row?.place === 'method' && moving(injection)[index]?.role !== 'copied');
  const onParameter = drafts.filter((draft) => !onMethod.includes(draft));
  const decorators = language === 'typescript' ? checkDecorators({ onMethod, onParameter }, injection) : undefined;
  const notes: Remark[] = hasDefault && !whenAbsent ? [{ reason: 'default-unguarded' }] : [];
  return {
    onMethod,
    onParameter,
    parameterType: needsBox && field.type ? boxType(field.type) : undefined,
    guard: needsGuard ? absent : chooseExactOptionalGuard(injection),
    naming: namingOf(main, row, withoutHash(field.name), language),
    hazards: [...(decorators?.hazards ?? []), ...hazards],
    notes: [...notes, ...(decorators?.notes ?? [])],
  };
}

/** A new setter's parameter is optional like its field, which under this compiler option takes no undefined. */
function chooseExactOptionalGuard({ field, project }: Injection): Guard | undefined {
  if (!field.optional || /\bundefined\b/.test(field.type?.text ?? '')) return undefined;
  const isExact = project.builds.typeScriptConfig(field.file.path)?.compilerOptions.exactOptionalPropertyTypes;
  const hasSetter = setterNamesOf(field.name).some((name) => methodsNamed(field.owner, name).length > 0);
  return isExact && !hasSetter ? 'undefined' : undefined;
}

/** As in `@Setting(Number)`, where the first argument is no name. */
const TYPE_ARGUMENT = /^(String|Number|Boolean|Date|Array|Object)$/;

function namingOf(
  { annotation }: AnnotationUse,
  row: Declared | undefined,
  name: string,
  language: LanguageId,
): Naming | undefined {
  const key = row?.nameArgument ?? 'first';
  if (key === 'none') return undefined;
  const naming: Naming = { source: annotation, name, from: row?.place === 'method' ? 'setter' : 'both' };
  const first = annotation.args[0]?.value;
  if (key !== 'first' || language === 'java') {
    const given = argumentOf(annotation, key === 'first' ? 'value' : key);
    if (given && given.string !== '') return undefined;
    const isOpaque =
      language === 'typescript' &&
      first &&
      annotation.args.every(({ value }) => !value.entries || value.entries.some((entry) => !entry.key));
    return isOpaque ? naming : { ...naming, slot: key === 'first' ? key : { key } };
  }
  if (!first || first.string === '') return { ...naming, slot: 'first' };
  const isName =
    first.string !== undefined ||
    (first.reference && !TYPE_ARGUMENT.test(first.reference)) ||
    first.entries?.some((entry) => entry.key === 'name' || entry.key === 'value');
  return isName ? undefined : naming;
}

function pointOf(
  target: Field | Parameter,
  holder: Field | Method,
  project: Project,
  rowOf: (origin: Origin) => Declared | undefined,
): Point | undefined {
  const decorators =
    holder.kind === 'field' || holder.parameters.length > 1
      ? target.annotations
      : [...holder.annotations, ...target.annotations];
  const companions = decorators.map((annotation) => ({ annotation, origin: project.originOf(annotation, holder) }));
  const use = companions.find(({ origin }) => rowOf(origin));
  const key = (use && rowOf(use.origin)?.nameArgument) ?? 'first';
  if (!use || key === 'none') return undefined;

  const { annotation, origin } = use;
  const text = (value: Value | undefined): string | undefined =>
    value && (project.evaluate(value, holder).string ?? value.reference);
  const given =
    key === 'first' ? (argumentOf(annotation, 'name') ?? argumentOf(annotation, 'value')) : argumentOf(annotation, key);
  const isSetter = holder.kind === 'method' && holder.parameters.length === 1;
  const ownName = holder.kind === 'set' ? holder.name : target.name;
  const aliases = companions.find((other) => other.origin.name === 'PluginAliases')?.annotation.args ?? [];
  return {
    target,
    holder,
    annotation,
    origin,
    companions,
    kind: kindOf(origin),
    name: text(given) || (isSetter && propertyOfSetter(holder.name)) || withoutHash(ownName),
    aliases: aliases.flatMap(({ value }) => itemsOf(value)).flatMap((alias) => text(alias) ?? []),
  };
}
