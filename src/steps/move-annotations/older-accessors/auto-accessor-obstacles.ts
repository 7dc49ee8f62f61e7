// Tells why a field cannot be written with the `accessor` keyword.
import { perRecord } from '../../../model/collections';
import { memberName, runsAtConstruction } from '../../../model/declarations';
import { isTypeScriptFile } from '../../../model/names';
import type { ClassModel, Method } from '../../../model/source';
import { placeOf } from '../../../profiles/shared/places';
import type { AccessorForm, Injection } from '../../../profiles/shared/profile';
import type { Project } from '../../../project/project';
import { findPrototypeWalks } from '../container-fields/prototype-walks';
import type { PlacedShapeUse } from './shape-use-finder';

/** Why the field cannot become an auto-accessor, as a clause that follows "since". Undefined if it can. */
export function describeAutoAccessorObstacle(
  injection: Injection,
  form: AccessorForm,
  uses: PlacedShapeUse[],
): string | undefined {
  const obstacle = describeSyntaxObstacle(injection, form);
  if (obstacle) return obstacle;

  // Its storage is #private: only the instance itself has it, and only once `super()` has returned.
  const { field, project } = injection;
  const wrapper = uses.find(({ kind }) => kind === 'wraps');
  if (wrapper) return `the object made at ${placeOf(wrapper, project)} would lack its storage`;
  const [walk] = (['copies', 'filters'] as const).flatMap((handling) =>
    findPrototypeWalks(field.owner, handling, project),
  );
  if (walk) return `the code at ${placeOf(walk, project)} may read it on the prototype, which lacks its storage`;
  const early = findMethodsRunBySuperclasses(project)(field.owner).find((method) =>
    method.body()?.uses.has(field.name),
  );
  return early && `${memberName(early)} may use it while a superclass is being constructed`;
}

/** What the compiler or the container would reject. */
export function describeSyntaxObstacle(injection: Injection, form: AccessorForm): string | undefined {
  const { field, project, profile, uses } = injection;
  const { path } = field.file;
  if (!form.takesAutoAccessor?.(injection)) return `this version of ${profile.title} takes no auto-accessor`;
  if (field.optional) return 'an auto-accessor cannot be optional';
  const foreign = uses.find(({ origin }) => !profile.roleOf(origin, project));
  if (foreign) return `@${foreign.annotation.name} may not take an auto-accessor`;
  if (!isTypeScriptFile(path) || project.builds.usesBabelMetadata(path))
    return "Babel's legacy decorators take no auto-accessor";
  const transpiler = project.builds.packages.transpilers.of(path).find(({ decorators }) => decorators !== 'standard');
  if (transpiler)
    return `${transpiler.tool}, which ${transpiler.source} sets up, takes no auto-accessor with legacy decorators`;

  const [major = 5, minor = 0] = project.builds.dependencyVersion(path, 'typescript') ?? [];
  if (major < 4 || (major === 4 && minor < 9)) return 'TypeScript before 4.9 has no auto-accessors';
  return targetsES5(path, major, project) ? 'an auto-accessor needs a target of ES2015 or later' : undefined;
}

function targetsES5(path: string, major: number, { builds }: Project): boolean {
  const config = builds.typeScriptConfig(path);
  const { target, module = '' } = config?.compilerOptions ?? {};
  if (target) return /^es[35]$/i.test(target);
  // That is the default before TypeScript 6, unless the module kind implies another.
  return !!config && !config.isPartial && major < 6 && !/^node/i.test(module);
}

const findMethodsRunBySuperclasses = perRecord(({ hierarchy, effects }: Project) =>
  perRecord((owner: ClassModel): Method[] => {
    const constructors = hierarchy
      .listSelfAndSuperclasses(owner)
      .slice(1)
      .flatMap(({ methods }) => methods)
      .filter(runsAtConstruction);
    return effects.listReachableMethods(constructors, hierarchy.listInheritanceLine(owner));
  }),
);
