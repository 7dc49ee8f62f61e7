// Tells whether a supertype outside the project may have a method that a new setter would override or hide.
import { listedSupertypes, typesWithin } from '../../../model/declarations';
import { simpleName } from '../../../model/names';
import type { Field, TypeRef } from '../../../model/source';
import { scopeOf } from '../../../project/index/names';
import type { Project } from '../../../project/project';
import { findUnseenSupertype } from '../../shared/unseen-supertype';

/**
 * A supertype outside the project that may have a method of that name for the field's type. A library cannot declare
 * `setRepo(demo.Repo)`, because it does not know the project's `Repo`.
 */
export function findSupertypeThatMayDeclare(name: string, field: Field, project: Project): TypeRef | undefined {
  const unseen = findUnseenSupertype(field.owner, project);
  if (!unseen || (name.startsWith('set') && inheritsNoSetters(field, project))) return undefined;
  const isOutOfReach = isTypeUnknownToSupertypes(field, project) && !isCalledOnClass(name, field, project);
  return isOutOfReach ? undefined : unseen;
}

/** MyBatis-Plus's `ServiceImpl<UserMapper, User>` and `IService<User>` are given the project's types, but have no setters. */
const WITHOUT_SETTERS = /^com\.baomidou\.mybatisplus\.extension\.service(\.impl)?$/;

function inheritsNoSetters({ owner }: Field, { hierarchy, names }: Project): boolean {
  return hierarchy
    .relatives(owner)
    .flatMap((holder) =>
      hierarchy.listUnseenDirectSupertypes(holder).map(({ name }) => names.originOf(name, scopeOf(holder))),
    )
    .every(({ modules }) => modules.length === 1 && modules.every((module) => WITHOUT_SETTERS.test(module)));
}

/** The first two parts of a package's name: `com.acme` for `com.acme.shop`. */
const vendorOf = (packageName: string): string => packageName.split('.', 2).join('.');

function isTypeUnknownToSupertypes(field: Field, { hierarchy, names }: Project): boolean {
  const type = field.type && names.resolveClass(field.type.name, field);
  if (!type) return false;
  const relatives = hierarchy.relatives(field.owner);
  // In `extends Holder<Repo>`, the library's `setRepo(T)` takes a `Repo`.
  const isTypeArgument = relatives
    .flatMap(listedSupertypes)
    .flatMap(({ args }) => args.flatMap(typesWithin))
    .some(({ name }) => simpleName(name) === type.name);
  // A supertype that is generated, or written in Kotlin, is unseen too, but knows the project's types.
  const ownVendors = [type, ...relatives].map(({ file }) => vendorOf(file.packageName));
  const mayBeOwn = relatives.some((holder) =>
    hierarchy.listUnseenDirectSupertypes(holder).some(({ name }) => {
      const { modules } = names.originOf(name, scopeOf(holder));
      if (JAVA_LANG.test(name)) return false;
      return modules.length === 0 || modules.some((module) => ownVendors.includes(vendorOf(module)));
    }),
  );
  return !isTypeArgument && !mayBeOwn;
}

const JAVA_LANG = /^(Thread|Runnable|Comparable|Cloneable|Iterable|AutoCloseable)$/;

/**
 * Whether a call such as `shop.setRepo(repo)` means a library's `setRepo(Object)` today, and would mean the new method.
 */
function isCalledOnClass(name: string, { owner }: Field, { hierarchy, receivers }: Project): boolean {
  const classNames = [owner, ...hierarchy.subclasses(owner)].map((instance) => instance.name);
  return receivers
    .findUses(name)
    .uses.filter((use) => use.kind === 'call' && !use.targets()?.length)
    .some(({ file }) => classNames.some((className) => file.text.includes(className)));
}
