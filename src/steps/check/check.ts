// Finds what breaks the conventions.
import { isDeprecated, isPublic } from '../../model/declarations';
import type { RuleId, StepId } from '../../model/finding';
import { setterNameFor, withoutIsPrefix } from '../../model/names';
import type { Field, Member, Method } from '../../model/source';
import type { Options } from '../../options/options';
import type { Injection } from '../../profiles/shared/profile';
import type { Project } from '../../project/project';
import { isRejectedByProcessor, listProperSetters } from '../move-annotations/builder-setter/add-setters';
import {
  type CoveredSetter,
  decidePerFamily,
  hasSetterConventions,
  listCoveredSetters,
  shouldChain,
  wantsPublicSetter,
} from '../shared/covered-setters';
import { familyOf } from '../shared/family';
import { isJavaBean } from '../shared/java-beans';
import { lombokSetterOf } from '../shared/lombok';
import { listSelectedInjections } from '../shared/only';
import { isChaining } from '../shared/self-type';
import { settersOf } from '../shared/setters';
import type { StepContext } from '../shared/step';
import { isSuppressed } from '../shared/suppression';

export interface Violation {
  rule: RuleId;
  at: Member;
  field?: Field;
  detail: string;
  /** The step that would mend it. */
  step: StepId;
  /** The members at which that step may report. */
  related: Member[];
}

/** The violations that no suppression covers, of any severity, and the fields that Log4j's processor would reject. */
export function findViolations(context: StepContext): Violation[] {
  const { project, options } = context;
  const setters = listCoveredSetters(context);
  const violations = [
    ...checkSetterNames(setters, project),
    ...checkSetterChaining(
      setters.filter((setter) => shouldChain(setter, options)),
      project,
    ),
    ...listSelectedInjections(context).flatMap((injection) => [
      ...checkFieldInjection(injection),
      ...checkMissingSetter(injection, options),
    ]),
  ];
  const open = violations.filter(({ rule, at, field }) => !isSuppressed(rule, at, field));
  const reported = new Set(open.map(({ field }) => field));
  const unreported = listSelectedInjections(context).filter(({ field }) => !reported.has(field));
  return [...open, ...unreported.flatMap(checkSetterForProcessor)];
}

const locateAtField = (field: Field): Omit<Violation, 'rule' | 'detail'> => ({
  at: field,
  field,
  step: 'move-annotations',
  related: [field],
});

function checkFieldInjection({ field, profile: { form }, main }: Injection): Violation[] {
  if (form.kind === 'fields-only' || form.kind === 'unsupported') return [];
  const detail = `@${main.annotation.name} injects the field ${field.name}.`;
  return [{ ...locateAtField(field), rule: 'field-injection', detail }];
}

function checkMissingSetter(injection: Injection, options: Options): Violation[] {
  const { field, profile, project } = injection;
  const hasSetter =
    listProperSetters(injection).some(isPublic) || lombokSetterOf(field, project)?.visibility === 'public';
  if (hasSetter || !hasSetterConventions(profile)) return [];
  const wanted = setterNameFor(field.name);
  const other = settersOf(field).find(isPublic);
  if (!other) {
    if (!wantsPublicSetter(profile, options)) return [];
    const detail = `The injected field ${field.name} has no public ${wanted}.`;
    return [{ ...locateAtField(field), rule: 'missing-setter', detail }];
  }
  const detail = `The setter of ${field.name} is ${other.name}, not ${wanted}.`;
  return [{ ...locateAtField(field), at: other, rule: 'misnamed-setter', detail }];
}

function checkSetterForProcessor(injection: Injection): Violation[] {
  if (!isRejectedByProcessor(injection)) return [];
  const detail = `Log4j's annotation processor accepts no setter of ${injection.field.name}.`;
  return [{ ...locateAtField(injection.field), rule: 'missing-setter', detail }];
}

function checkSetterNames(setters: CoveredSetter[], project: Project): Violation[] {
  const misnamed = setters.filter(
    ({ method }) => withoutIsPrefix(method.name) !== method.name && !isDeprecated(method),
  );
  return decidePerFamily(
    misnamed,
    (method) => familyOf(method, project, 'overloads'),
    (related, covered) =>
      covered.map(({ method, field }): Violation => {
        const detail = `${method.name} should be named ${withoutIsPrefix(method.name)}.`;
        return { rule: 'misnamed-setter', at: method, field, detail, step: 'strip-is-prefix', related };
      }),
  ).flat();
}

function breaksChain({ method, field, mustBeVoid }: CoveredSetter, project: Project): boolean {
  if (!isPublic(method) || isDeprecated(method) || mustBeVoid) return false;
  // What matters is that the field can be set in a chain, by whichever overload.
  const overloads: Method[] = field ? settersOf(field).filter((other) => other.name === method.name) : [method];
  return !overloads.some((other) => isChaining(other, project)) && !isJavaBean(method.owner, project);
}

function checkSetterChaining(setters: CoveredSetter[], project: Project): Violation[] {
  return decidePerFamily(
    setters.filter((setter) => breaksChain(setter, project)),
    (method) => familyOf(method, project, 'overrides'),
    (related, covered) =>
      covered.map(({ method, field }): Violation => {
        const detail = `${method.name} does not return its object.`;
        return { rule: 'setter-not-chained', at: method, field, detail, step: 'chain-setters', related };
      }),
  ).flat();
}
