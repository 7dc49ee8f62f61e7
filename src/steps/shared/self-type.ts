// Tells what a chaining setter returns in a class, and whether a method chains already.
import type { Return } from '../../model/body';
import { perRecord } from '../../model/collections';
import { isJava, isPrivate, isStatic, listedSupertypes } from '../../model/declarations';
import { propertyOfSetter, simpleName } from '../../model/names';
import type { SelfReturn } from '../../model/operations';
import { selfTypeOf } from '../../model/self-type';
import type { ClassModel, Method } from '../../model/source';
import { isHelperForThis, returnsThis } from '../../project/index/returns-this';
import type { Project } from '../../project/project';

export { selfTypeOf };

const selfReturns = perRecord((project: Project) => perRecord((owner: ClassModel) => findSelfReturn(owner, project)));

/** What a chaining setter of the class returns, in the manner of its other setters. */
export const selfReturnOf = (owner: ClassModel, project: Project): SelfReturn => selfReturns(project)(owner);

function findSelfReturn(owner: ClassModel, project: Project): SelfReturn {
  if (!isJava(owner)) return { type: 'this', expression: 'this' };
  const self = selfTypeOf(owner)?.name;
  if (!self) {
    const variables = owner.typeParameters.map(({ name }) => name).join(', ');
    return {
      type: owner.name ? owner.name + (variables && `<${variables}>`) : (owner.superclasses[0]?.text ?? ''),
      expression: 'this',
    };
  }

  const cast = { type: self, expression: `(${self}) this`, unchecked: true };
  for (const method of owner.methods) {
    const last =
      method.returnType?.text === self && propertyOfSetter(method.name) ? method.body()?.returns.at(-1) : undefined;
    if (last?.value?.kind === 'call' && last.valueText && returnsThis(last, owner, project))
      return { type: self, expression: last.valueText };
  }
  const helper = project.hierarchy
    .listSelfAndSuperclasses(owner)
    .flatMap((holder) => holder.methods)
    .find((method) => isSelfHelper(method, owner, project));
  return helper ? { type: self, expression: `${helper.name}()` } : cast;
}

/** Whether the method is one like `B self() { return (B) this; }`, which the class's setters can end with. */
function isSelfHelper(method: Method, caller: ClassModel, project: Project): boolean {
  const { name, owner, parameters, returnType } = method;
  if (parameters.length > 0 || isStatic(method) || (isPrivate(method) && owner !== caller)) return false;
  if (!returnType || returnType.text !== selfTypeOf(owner)?.name) return false;
  return passesSelfTypeUp(caller, owner, project) && isHelperForThis(name, caller, project);
}

/**
 * Whether the class gives its own type to the ancestor's self type, as both of these do for `Base<B>`:
 *
 *     class Leaf extends Base<Leaf> {}
 *     class Middle<B extends Middle<B>> extends Base<B> {}
 */
export function passesSelfTypeUp(owner: ClassModel, ancestor: ClassModel, project: Project): boolean {
  const { hierarchy } = project;
  if (owner === ancestor) return true;
  return listedSupertypes(owner).some((type) => {
    const parent = hierarchy.resolveSupertype(owner, type);
    if (!parent || hierarchy.isSubtype(parent, owner) || !hierarchy.isSubtype(parent, ancestor)) return false;
    const variable = selfTypeOf(parent);
    const argument = variable && type.args[parent.typeParameters.indexOf(variable)];
    const isOwn = !variable || (!!argument && simpleName(argument.name) === (selfTypeOf(owner)?.name ?? owner.name));
    return isOwn && passesSelfTypeUp(parent, ancestor, project);
  });
}

/** Whether a caller can go on with the builder after the call. */
export function isChaining(method: Method, project: Project): boolean {
  const { returnType, owner } = method;
  if (!returnType) {
    const body = method.body();
    return (
      !!body &&
      !body.completesNormally &&
      body.returns.length > 0 &&
      body.returns.every((exit) => returnsOwnType(exit, method, project))
    );
  }
  if (returnType.dimensions > 0) return false;
  if (returnType.name === 'this') return true;
  const variable = [...method.typeParameters, ...owner.typeParameters].find(({ name }) => name === returnType.name);
  const type = variable?.bound ?? returnType;
  const returned = project.names.resolveClass(type.name, method);
  return !!returned && project.hierarchy.isSubtype(returned, owner);
}

function returnsOwnType(exit: Return, method: Method, project: Project): boolean {
  const { value } = exit;
  if (returnsThis(exit, method.owner, project)) return true;
  const callee =
    value?.kind === 'call' && (value.of?.kind === 'this' || value.of?.kind === 'super') ? value.name : undefined;
  const target = callee
    ? project.hierarchy.findMethods(method.owner, callee).find((other) => other !== method)
    : undefined;
  return (
    !!target &&
    (target.returnType?.name === 'this' || !!target.body()?.returns.some((inner) => inner.value?.kind === 'this'))
  );
}
