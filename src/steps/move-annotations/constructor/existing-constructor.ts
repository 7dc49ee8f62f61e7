// Tells which constructor a class has, and whether that one can take more parameters.
import { textOf } from '../../../model/comments';
import { enclosingClasses, isPrivate, isStatic } from '../../../model/declarations';
import { simpleName } from '../../../model/names';
import type { ClassModel, Field, Method, Parameter } from '../../../model/source';
import type { Project } from '../../../project/project';
import type { StepContext } from '../../shared/step';
import { listLibraryAnnotations } from './class-annotations';
import type { ConstructingContainer } from './containers';
import { describeLombokObstacle, findRequiredArgs, listRequiredArgs } from './lombok';
import { findWordUses } from './word-uses';

export const listConstructors = (owner: ClassModel): Method[] =>
  owner.methods.filter(({ kind }) => kind === 'constructor');

/** What the class's constructor takes today, whether it is written or Lombok's. */
export function listCurrentArguments(owner: ClassModel, project: Project): (Field | Parameter)[] {
  return findRequiredArgs(owner, project)
    ? listRequiredArgs(owner, project).map(({ field }) => field)
    : listConstructors(owner).flatMap(({ parameters }) => parameters);
}

export function describeShapeObstacle(
  owner: ClassModel,
  container: ConstructingContainer,
  { options, project }: StepContext,
): string | undefined {
  const isInner = !!owner.outer && owner.outer.kind !== 'interface' && !isStatic(owner);
  if (owner.kind !== 'class' || owner.isLocal || isInner) return 'It is not a top-level or static class.';
  const isExported = enclosingClasses(owner).every(
    ({ modifiers, outer }) => modifiers.has('public') || modifiers.has('protected') || outer?.kind === 'interface',
  );
  if (options.compat === 'binary' && isExported) return 'Under --compat binary a public class keeps its constructors.';

  const [existing, second] = listConstructors(owner);
  if (second) return 'The class has several constructors.';
  // `getBean("job", id)` and `jobs.getObject(id)` pass arguments to a constructor without naming its class.
  const isScoped = listLibraryAnnotations(owner, project).some(({ name }) => name === 'Scope');
  if (isScoped && listCurrentArguments(owner, project).length > 0)
    return 'The class has a @Scope, so whoever asks for it may pass the arguments of its constructor.';
  return describeLombokObstacle(owner, container, project) ?? (existing && describeUnextendable(existing, container));
}

function describeUnextendable(constructor: Method, container: ConstructingContainer): string | undefined {
  if (constructor.parameters.some(({ isRest }) => isRest)) return 'The constructor takes any number of arguments.';
  const unusual = constructor.annotations.find(
    ({ name, args }) =>
      simpleName(name) !== 'SuppressWarnings' && !(/^(Autowired|Inject)$/.test(simpleName(name)) && args.length === 0),
  );
  if (unusual) return `${textOf(constructor.file, unusual)} on the constructor would apply to a new parameter too.`;
  if (container === 'spring') return undefined;
  if (constructor.parameters.some(({ annotations }) => annotations.some(({ name }) => simpleName(name) === 'Assisted')))
    return 'A factory calls the constructor.';
  const isCalled = hasInjectAnnotation(constructor) || (constructor.parameters.length === 0 && !isPrivate(constructor));
  return isCalled ? undefined : 'The constructor has no @Inject, so the container does not call it.';
}

const hasInjectAnnotation = ({ annotations }: Method): boolean =>
  annotations.some(({ name }) => simpleName(name) === 'Inject');

/** A parameter cannot share its name with another, or with a local variable. */
export function isNameTakenInConstructor({ owner, file, name }: Field): boolean {
  const [existing] = listConstructors(owner);
  if (!existing) return false;
  return findWordUses(file, name).some(
    ({ offset, before, after }) =>
      existing.parametersSpan.start < offset &&
      offset < existing.end &&
      !before.endsWith('.') &&
      !after.startsWith('('),
  );
}
