// Decides, class by class, which fields go to a constructor under `--prefer constructor`.
import { groupBy } from '../../../model/collections';
import { isJava } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import type { ClassModel, Field } from '../../../model/source';
import { servesBeans } from '../../../profiles/shared/common';
import type { Injection } from '../../../profiles/shared/profile';
import { findLeaveListBlocker } from '../../shared/leave-list';
import { settersOf } from '../../shared/setters';
import type { StepContext } from '../../shared/step';
import { findMoveBlocker, type Move, variablesOf } from '../move';
import { findConstructingContainer } from './containers';
import { findCreatorObstacle } from './creators';
import { findCyclesAround } from './cycles';
import { describeShapeObstacle, isNameTakenInConstructor } from './existing-constructor';
import { findFinalFieldObstacle } from './final-fields';
import { findMockObstacle } from './mocks';
import { planConstructorOperations } from './operations';
import { findOrderObstacle } from './overtaking';
import { findAnnotationObstacle, keepParameterName } from './parameters';

export interface ConstructorPlan {
  /** These moves are final. The move of a class's first field holds the operations for the whole class. */
  moves: Map<Field, Move>;
  /** Why each of the other fields gets a setter. */
  obstacles: Map<Field, Remark>;
}

/** A field that `--only` or `leave` withdraws is not among the candidates, so its class is planned without it. */
export function planConstructors(injections: Injection[], context: StepContext): ConstructorPlan {
  const plan: ConstructorPlan = { moves: new Map(), obstacles: new Map() };
  if (context.options.prefer !== 'constructor') return plan;
  const candidates = injections.filter((injection) => isCandidate(injection, context));
  for (const [owner, ofClass] of groupBy(candidates, ({ field }) => field.owner))
    planClass(owner, ofClass, plan, context);
  return plan;
}

function isCandidate(injection: Injection, context: StepContext): boolean {
  const { field, profile } = injection;
  if (!isJava(field) || !servesBeans(profile) || findMoveBlocker(injection)) return false;
  return !findLeaveListBlocker('move-annotations', [field, ...settersOf(field)], context);
}

function planClass(owner: ClassModel, candidates: Injection[], plan: ConstructorPlan, context: StepContext): void {
  const giveSetters = (obstacle: Remark, injections = candidates): void => {
    for (const { field } of injections) plan.obstacles.set(field, obstacle);
  };
  const served = findConstructingContainer(owner, context.project);
  if ('doubt' in served) return giveSetters({ reason: 'constructor-unfit', detail: served.doubt });
  const unfit = describeShapeObstacle(owner, served.container, context);
  const ofClass: Remark | undefined = unfit
    ? { reason: 'constructor-unfit', detail: unfit }
    : findCreatorObstacle(owner, served.container, context.project);
  if (ofClass) return giveSetters(ofClass);

  const accepted: Injection[] = [];
  const listAccepted = (): Field[] => accepted.map(({ field }) => field);
  for (const declaration of groupBy(candidates, ({ field }) => field.start).values()) {
    const obstacle = findDeclarationObstacle(declaration, listAccepted(), context);
    if (obstacle) giveSetters(obstacle, declaration);
    else accepted.push(...declaration);
  }
  const [first, ...others] = accepted;
  if (!first) return;
  const byMocks = findMockObstacle(owner, listAccepted(), context);
  if (byMocks) return giveSetters(byMocks, accepted);

  const operations = planConstructorOperations([first, ...others], served.container);
  for (const injection of accepted) {
    const { field } = injection;
    const { note } = keepParameterName(injection, context);
    plan.moves.set(field, {
      field,
      operations: injection === first ? operations : [],
      result: { reason: 'moved', detail: 'Moved to the constructor.', form: 'constructor' },
      hazards: [],
      notes: note ? [note] : [],
      requires: variablesOf(field),
      adds: [],
    });
  }
}

/** The variables of `@Autowired Store live, archive;` share their modifiers, and so their form. */
function findDeclarationObstacle(
  declaration: Injection[],
  accepted: Field[],
  context: StepContext,
): Remark | undefined {
  for (const injection of declaration) {
    const { field } = injection;
    if (variablesOf(field).length > declaration.length)
      return { reason: 'constructor-field-not-final', detail: 'It shares its declaration with a field that stays.' };
    const obstacle =
      findAnnotationObstacle(injection, context) ??
      findFinalFieldObstacle(injection) ??
      findNameObstacle(field) ??
      findCyclesAround(field.owner, context).findCycleObstacle(field) ??
      findOrderObstacle(field, accepted, context);
    if (obstacle) return obstacle;
  }
  return undefined;
}

const findNameObstacle = (field: Field): Remark | undefined =>
  isNameTakenInConstructor(field)
    ? { reason: 'constructor-unfit', detail: `The constructor already has a variable ${field.name}.` }
    : undefined;
