// Groups a bean's injection points (its injected fields and methods) by the pass of the container that fills them.
// Moving a field to a setter can change the order only within one such phase.
import { addTo, perRecord, unique } from '../../../model/collections';
import { annotationNamed, isStatic } from '../../../model/declarations';
import { simpleName } from '../../../model/names';
import type { ClassModel, Field, Member, Parameter } from '../../../model/source';
import { containerOf } from '../../../profiles/jsr330/containers';
import { servesBeans } from '../../../profiles/shared/common';
import type { StepContext } from '../../shared/step';
import { readExpressionWords } from './bean-names';

/** Spring makes one pass over the whole object for each of the first three. All other points count as one pass. */
export type Phase = 'persistence' | 'resource' | 'autowired' | 'other';

const SPRING_PHASES: Record<string, Phase> = {
  PersistenceContext: 'persistence',
  PersistenceUnit: 'persistence',
  Resource: 'resource',
  EJB: 'resource',
  Autowired: 'autowired',
  Value: 'autowired',
  Inject: 'autowired',
};

/** The phases in which the member is injected into a `bean`: none if it is not, and two for `@Resource @Autowired`. */
export function listPhasesOf(member: Member, bean: ClassModel, { injections, project }: StepContext): Phase[] {
  const injected = member.kind === 'field' ? injections.ofField(member) : injections.ofMethod(member);
  if (!injected || !servesBeans(injected.profile) || isStatic(member)) return [];
  if (containerOf(bean, project).kind !== 'spring') return ['other'];
  const injecting = injected.uses.filter(
    ({ role, annotation }) => role === 'injects' && member.annotations.includes(annotation),
  );
  const phases = injecting.map(({ origin }) =>
    origin.modules.includes('com.google.inject') ? 'other' : (SPRING_PHASES[origin.name] ?? 'other'),
  );
  return phases.length > 0 ? unique(phases) : ['other'];
}

/** For each phase, the class's own injected fields in their order, followed by its injected methods. */
export const groupPointsByPhase = (owner: ClassModel, context: StepContext): Map<Phase, Member[]> =>
  pointsByPhase(context)(owner);

const pointsByPhase = perRecord((context: StepContext) =>
  perRecord((owner: ClassModel): Map<Phase, Member[]> => {
    const points = new Map<Phase, Member[]>();
    for (const member of [...owner.fields, ...owner.methods])
      for (const phase of listPhasesOf(member, owner, context)) addTo(points, phase, member);
    return points;
  }),
);

/** `@Value("${size}")` takes a text from the configuration, where `@Value("#{shop.size}")` asks for a bean. */
export function takesPlainSetting(point: Member): boolean {
  return point.kind === 'field' && readExpressionWords(point, point)?.length === 0;
}

/** Injecting a `Provider<Store>`, or one of its like, does not create the `Store` yet. */
const DEFERRING_TYPES = /^(Provider|ObjectProvider|ObjectFactory|Instance|Lazy)$/;

export const isDeferred = (target: Field | Parameter): boolean =>
  !!annotationNamed(target, 'Lazy') || DEFERRING_TYPES.test(simpleName(target.type?.name ?? ''));

export const mayCreateBeans = (point: Member): boolean =>
  point.kind !== 'field' || !(takesPlainSetting(point) || isDeferred(point));
