// Finds the beans that fill a static field while they start. Other beans can rely on that field without injecting them.
import type { Access } from '../../../model/body';
import { perRecord, unique } from '../../../model/collections';
import { displayName, isStatic, memberName } from '../../../model/declarations';
import { simpleName } from '../../../model/names';
import type { ClassModel, Field, Member, Method } from '../../../model/source';
import type { TextQuery } from '../../../project/index/text-index';
import type { Report, StepContext } from '../../shared/step';
import type { Move } from '../move';
import { findClassesOfBeanNamed, listAwaitedBeanNames } from './bean-names';
import { listFieldsAssignedBy } from './field-reads';
import type { OrderWatch } from './order-watch';
import { mayCreateBeans } from './phases';
import { isProducer, isStartUpCallback, isTestPath } from './producers';
import { listUnorderedPhases } from './spring-sorting';

const CONTAINER_TYPES = /^(\w*ApplicationContext|\w*BeanFactory|Injector|BeanManager)$/;
const STATIC_CONTAINER: TextQuery = {
  containing: 'static',
  pattern: /\bstatic\s[^;=(){}]*(ApplicationContext|BeanFactory|Injector|BeanManager)\s[^;=(){}]*[;=]/,
};

/**
 * Watches for a field that comes first only so that a static field is filled in time:
 *
 *     @Resource Beans beans;  // Beans.setApplicationContext fills the static Beans.context,
 *     @Resource Cache cache;  // which Cache may use while it starts
 */
export function watchStaticHolders(owner: ClassModel, context: StepContext): OrderWatch {
  let laterPointCreatingBeans: Member | undefined;
  return {
    addLaterPoint(point) {
      if (mayCreateBeans(point)) laterPointCreatingBeans = point;
    },
    describeConflict(field) {
      if (!laterPointCreatingBeans || !field.type || !mayCreateBeans(field)) return undefined;
      const bean = context.project.names.resolveClass(field.type.name, field);
      const filled = bean && findStaticFieldFilledAtStart(context)(bean);
      if (!bean || !filled || isCreatedEarlier(bean, owner, context)) return undefined;
      return `Injecting it fills the static ${memberName(filled)}, which ${laterPointCreatingBeans.name} may need while it is created. @DependsOn on ${displayName(owner)} would keep that order.`;
    },
  };
}

/** Whether the bean exists before `owner` in any case: it is a post-processor, or `owner` names it in `@DependsOn`. */
function isCreatedEarlier(bean: ClassModel, owner: ClassModel, { project }: StepContext): boolean {
  const isPostProcessor = project.hierarchy.supertypeNames(bean).some((name) => /^Bean\w*PostProcessor$/.test(name));
  const awaited = listAwaitedBeanNames(owner).flatMap((name) => findClassesOfBeanNamed(name, project));
  return isPostProcessor || awaited.includes(bean);
}

/**
 * A static field that the bean fills while it starts, and that other beans may need. A field that holds the container
 * always counts. Any other counts only if the start-up code of another class uses the field's class.
 */
const findStaticFieldFilledAtStart = perRecord((context: StepContext) =>
  perRecord((bean: ClassModel): Field | undefined => {
    const lineage = context.project.hierarchy
      .listSelfAndSuperclasses(bean)
      .filter(({ fields }) => fields.some(isStaticVariable));
    const startUpMethods = lineage.flatMap((holder) => listStartUpMethods(holder, context));
    const filled = startUpMethods.flatMap(listFieldsAssignedBy).filter(isStaticVariable);
    const usedHolders = unique(filled.map(({ owner }) => owner)).filter((holder) => isUsedAtStart(holder, context));
    return filled.find((field) => holdsContainer(field) || usedHolders.includes(field.owner));
  }),
);

function listStartUpMethods(owner: ClassModel, { project, injections }: StepContext): Method[] {
  const isEntry = (method: Method): boolean =>
    isStartUpCallback(method) || !!injections.ofMethod(method) || isProducer(method, project);
  return project.effects.listReachableMethods(
    owner.methods.filter(isEntry),
    project.hierarchy.listSelfAndSuperclasses(owner),
  );
}

/** Whether another class uses the holder while it starts, as `@PostConstruct void warm() { Limits.max(); }` does. */
function isUsedAtStart(holder: ClassModel, context: StepContext): boolean {
  const { project } = context;
  const isOnHolder = ({ target }: Access): boolean => target.kind === 'name' && target.name === holder.name;
  return project
    .files(project.index.listFilesMentioning(holder.name))
    .flatMap((file) => file.classes)
    .filter((user) => user !== holder)
    .some((user) => listStartUpMethods(user, context).some((method) => method.body()?.accesses?.some(isOnHolder)));
}

const holdsContainer = (field: Field): boolean => CONTAINER_TYPES.test(simpleName(field.type?.name ?? ''));

const isStaticVariable = (field: Field): boolean => isStatic(field) && !field.modifiers.has('final');

/**
 * The bean graph has no edge for a lookup such as `Beans.context.getBean(Store.class)`. If the project has such a
 * holder and some setters will be called in no fixed order, one note tells the user so.
 */
export function noteStaticHolder(moves: Move[], context: StepContext): Report[] {
  const mayBeReordered = ({ field }: Move): boolean =>
    listUnorderedPhases(field.owner, context).some(
      (points) => points.length > 1 && points.includes(field) && points.some(mayCreateBeans),
    );
  const reordered = moves.find(mayBeReordered);
  const holder = reordered && findContainerHolder(context);
  if (!reordered || !holder) return [];
  const detail = `${memberName(holder)} holds the container, and the setters of ${displayName(reordered.field.owner)}, like others, are called in no fixed order.`;
  return [{ at: reordered.field, outcome: 'note', reason: 'static-holder', detail }];
}

function findContainerHolder({ project }: StepContext): Field | undefined {
  const paths = project.index.listFilesMatching(STATIC_CONTAINER).filter((path) => !isTestPath(path, project));
  return project
    .files(paths.toSorted())
    .flatMap((file) => file.classes.flatMap(({ fields }) => fields))
    .find((field) => isStaticVariable(field) && holdsContainer(field));
}
