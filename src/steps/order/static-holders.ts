// Finds the beans that put the container, or themselves, into a static field, where any code may rely on them unseen.
import type { Access } from '../../model/body';
import { perRecord, unique } from '../../model/collections';
import { displayName, fieldNamed, isStatic, memberName } from '../../model/declarations';
import { simpleName } from '../../model/names';
import type { ClassModel, Field, Member, Method } from '../../model/source';
import type { TextQuery } from '../../project/index/text-index';
import type { Move } from '../move/move';
import type { Report, StepContext } from '../step';
import { findClassesOfBeanNamed, listAwaitedBeanNames } from './bean-names';
import type { OrderWatch } from './order-watch';
import { mayCreateBeans } from './phases';
import { isCallback, isProducer, isTestPath } from './producers';
import { listUnorderedPhases } from './spring-sorting';

const CONTAINER = /^(\w*ApplicationContext|\w*BeanFactory|Injector|BeanManager)$/;
const STATIC_CONTAINER: TextQuery = {
  containing: 'static',
  pattern: /\bstatic\s[^;=(){}]*(ApplicationContext|BeanFactory|Injector|BeanManager)\s[^;=(){}]*[;=]/,
};

/**
 * `@Resource Beans beans;` may stand above `@Resource Cache cache;` only so that `Beans.context` is filled when
 * `Cache` starts.
 */
export function watchStaticHolders(owner: ClassModel, context: StepContext): OrderWatch {
  let creator: Member | undefined;
  return {
    addLaterPoint(point) {
      if (mayCreateBeans(point)) creator = point;
    },
    describeConflict(field) {
      if (!creator || !field.type || !mayCreateBeans(field)) return undefined;
      const bean = context.project.names.resolveClass(field.type.name, field);
      const filled = bean && findStaticFieldFilledAtStart(context)(bean);
      if (!bean || !filled || isCreatedEarlier(bean, owner, context)) return undefined;
      return `Injecting it fills the static ${memberName(filled)}, which ${creator.name} may need while it is created. @DependsOn on ${displayName(owner)} would keep that order.`;
    },
  };
}

function isCreatedEarlier(bean: ClassModel, owner: ClassModel, { project }: StepContext): boolean {
  const isPostProcessor = project.hierarchy.supertypeNames(bean).some((name) => /^Bean\w*PostProcessor$/.test(name));
  const awaited = listAwaitedBeanNames(owner).flatMap((name) => findClassesOfBeanNamed(name, project));
  return isPostProcessor || awaited.includes(bean);
}

/** The container counts whoever may use it. Any other value counts only where another bean's start names the class. */
const findStaticFieldFilledAtStart = perRecord((context: StepContext) =>
  perRecord((bean: ClassModel): Field | undefined => {
    const lineage = context.project.hierarchy.lineage(bean).filter(({ fields }) => fields.some(isStaticVariable));
    const filled = lineage
      .flatMap((holder) => listStartUpMethods(holder, context))
      .flatMap((method) => [...(method.body()?.writes ?? [])].flatMap((name) => fieldNamed(method.owner, name) ?? []))
      .filter(isStaticVariable);
    const usedHolders = unique(filled.map(({ owner }) => owner)).filter((holder) => isUsedAtStart(holder, context));
    return filled.find((field) => holdsContainer(field) || usedHolders.includes(field.owner));
  }),
);

function listStartUpMethods(owner: ClassModel, { project, injections }: StepContext): Method[] {
  const isEntry = (method: Method): boolean =>
    isCallback(method) || !!injections.ofMethod(method) || isProducer(method, project);
  return project.effects.reach(owner.methods.filter(isEntry), project.hierarchy.lineage(owner));
}

/** `@PostConstruct void warm() { Limits.max(); }` uses `Limits`. */
function isUsedAtStart(holder: ClassModel, context: StepContext): boolean {
  const { project } = context;
  const isOnHolder = ({ target }: Access): boolean => target.kind === 'name' && target.name === holder.name;
  return project
    .files(project.index.mentioning(holder.name))
    .flatMap((file) => file.classes)
    .filter((user) => user !== holder)
    .some((user) => listStartUpMethods(user, context).some((method) => method.body()?.accesses?.some(isOnHolder)));
}

const holdsContainer = (field: Field): boolean => CONTAINER.test(simpleName(field.type?.name ?? ''));

const isStaticVariable = (field: Field): boolean => isStatic(field) && !field.modifiers.has('final');

/** A bean that is fetched from a holder is no edge of the bean graph, so the user is told where the tool is blind. */
export function noteStaticHolder(moves: Move[], context: StepContext): Report[] {
  const reordered = moves.find(({ field }) =>
    listUnorderedPhases(field.owner, context).some(
      (points) => points.length > 1 && points.includes(field) && points.some(mayCreateBeans),
    ),
  );
  const holder = reordered && findContainerHolder(context);
  if (!reordered || !holder) return [];
  const detail = `${memberName(holder)} holds the container, and the setters of ${displayName(reordered.field.owner)}, like others, are called in no fixed order.`;
  return [{ at: reordered.field, outcome: 'note', reason: 'static-holder', detail }];
}

function findContainerHolder({ project }: StepContext): Field | undefined {
  const paths = project.index.matching(STATIC_CONTAINER).filter((path) => !isTestPath(path, project));
  return project
    .files(paths.toSorted())
    .flatMap((file) => file.classes.flatMap(({ fields }) => fields))
    .find((field) => isStaticVariable(field) && holdsContainer(field));
}
