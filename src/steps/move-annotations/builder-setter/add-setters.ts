// Gives a field whose framework injects fields only the public setter that the framework asks for.
import { docOf } from '../../../model/comments';
import { isPublic, methodsNamed } from '../../../model/declarations';
import type { Remark, RuleId } from '../../../model/finding';
import { properSetterNames, setterNameFor } from '../../../model/names';
import type { Field, Method } from '../../../model/source';
import type { Options } from '../../../options/options';
import {
  nameSetterAsProcessor,
  processorRejects,
  rejectsWithSetters,
  returnsAssignableType,
} from '../../../profiles/log4j/processor';
import type { Injection } from '../../../profiles/shared/profile';
import { reasonOf } from '../../../reasons';
import { findOverridingMethods } from '../../shared/family';
import { lombokSetterOf } from '../../shared/lombok';
import { selfReturnOf } from '../../shared/self-type';
import { settersOf, takesOneValue } from '../../shared/setters';
import { isSuppressed } from '../../shared/suppression';
import { createBlockedMove, findFieldBlocker, type Move, variablesOf } from '../move';
import { findAdditionHazards } from '../setter-method/host';
import { addDocComments } from '../setter-method/setter-doc';

const SETTER_RULES: RuleId[] = ['missing-setter', 'misnamed-setter', 'setter-not-chained'];
const SUPPRESSION_ADVICE = `Log4j's processor needs @SuppressWarnings("log4j.public.setter") on such a field.`;

export function listProperSetters({ field, profile, project }: Injection): Method[] {
  const names = properSetterNames(field.name);
  const acceptsWith = profile.acceptsWith && !rejectsWithSetters(field, project);
  const withNames = acceptsWith ? names.map((name) => name.replace('set', 'with')) : [];
  return [...names, ...withNames].flatMap((name) => methodsNamed(field.owner, name)).filter(takesOneValue);
}

/**
 * Where a build does not show its version of Log4j, the processor is taken to run. Where there is no build at all, a
 * field whose setter rules are suppressed is taken to pass.
 */
export function isRejectedByProcessor(injection: Injection): boolean {
  const { field, project } = injection;
  const answer = processorRejects(injection);
  if (answer !== 'unknown') return answer === 'yes';
  return !!project.builds.javaModule(field.file.path) || !hasSuppressedSetter(field);
}

const hasSuppressedSetter = (field: Field): boolean =>
  SETTER_RULES.some((rule) => isSuppressed(rule, field, ...settersOf(field)));

export function addMissingSetter(injection: Injection, options: Options): Move | undefined {
  const move = followConventions(injection);
  if (!isRejectedByProcessor(injection)) return move;
  const { field } = injection;
  const rejection: Remark = {
    reason: 'processor-rejects-setter',
    detail: `The processor wants a public ${nameSetterAsProcessor(field)} that returns ${selfReturnOf(field.owner, injection.project).type}.`,
  };
  if (!move) return addSetterForProcessor(injection, options) ?? createBlockedMove(field, rejection);
  if (move.hazards.length > 0) return { ...move, hazards: move.hazards.map(adviseSuppression) };
  return satisfiesProcessor(move, injection) ? move : { ...move, notes: [...move.notes, rejection] };
}

/** The field can have no setter, so nothing else gets it past the processor. */
function adviseSuppression(hazard: Remark): Remark {
  const cause = hazard.detail ?? reasonOf(hazard.reason).summary;
  return { ...hazard, detail: `${cause} ${SUPPRESSION_ADVICE}` };
}

function satisfiesProcessor({ operations, adds }: Move, { field, project }: Injection): boolean {
  const wanted = nameSetterAsProcessor(field);
  const isAccepted = (method: Method): boolean =>
    method.name.replace(/^with/, 'set') === wanted && returnsAssignableType(method, project);
  return (
    adds.includes(wanted) ||
    operations.some((operation) => operation.kind === 'make-public' && isAccepted(operation.method))
  );
}

function followConventions(injection: Injection): Move | undefined {
  const { field, project } = injection;
  const named = listProperSetters(injection);
  if (named.some(isPublic) || lombokSetterOf(field, project) || isSuppressed('missing-setter', field)) return undefined;
  if (settersOf(field).some(isPublic) && isSuppressed('misnamed-setter', field, ...settersOf(field))) return undefined;
  const blocker = findFieldBlocker(injection);
  if (blocker) return createBlockedMove(field, blocker);
  const [hidden] = named;
  return hidden ? makeSetterPublic(hidden, injection) : addSetter(injection);
}

/** The conventions accept Lombok's setter, and `setxPos` for `xPos`. The processor wants `setXPos` in the source. */
function addSetterForProcessor(injection: Injection, options: Options): Move | undefined {
  const { field, project } = injection;
  const name = setterNameFor(field.name);
  if (name !== nameSetterAsProcessor(field) || hasSuppressedSetter(field) || findFieldBlocker(injection))
    return undefined;
  const move = addSetter(injection);
  if (move.hazards.length > 0) return undefined;

  const replaced = lombokSetterOf(field, project);
  if (replaced?.name !== name) return move;
  const breaksCallers = !replaced.chains && replaced.visibility !== 'private';
  if (replaced.hasExtras || (breaksCallers && options.compat === 'binary')) return undefined;
  if (breaksCallers)
    move.notes.push({ reason: 'binary-break', detail: `${name}, so far Lombok's, no longer returns void.` });
  // Lombok warns of a field's own @Setter beside a method of that name.
  if (replaced.annotation && variablesOf(field).length === 1)
    move.operations.push({ kind: 'remove-annotations', file: field.file, annotations: [replaced.annotation] });
  return move;
}

function makeSetterPublic(method: Method, { field, project }: Injection): Move {
  const isOverridden = findOverridingMethods(method, project).some((override) => !isPublic(override));
  const clash: Remark = { reason: 'name-clash', detail: `${method.name} has an override that is not public.` };
  return {
    ...createBlockedMove(field, ...(isOverridden ? [clash] : [])),
    operations: [{ kind: 'make-public', file: field.file, method }],
    result: { reason: 'setter-added', detail: `Made ${method.name} public.` },
  };
}

function addSetter({ field, project }: Injection): Move {
  const name = setterNameFor(field.name);
  const setter = {
    field,
    name,
    parameterName: field.name,
    parameterType: field.type?.text,
    returns: selfReturnOf(field.owner, project),
    onMethod: [],
    onParameter: [],
  };
  return {
    ...createBlockedMove(field, ...findAdditionHazards(field, name, field.type, project)),
    // log4j-docgen would take a summary here for the description of a field that has none.
    operations: addDocComments([{ kind: 'add-setter', file: field.file, setter }], docOf(field) ? undefined : []),
    result: { reason: 'setter-added', detail: `Added ${name}.` },
    adds: [name],
  };
}
