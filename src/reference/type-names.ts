// Names classes and types the same way however the source spells them.
import { displayName, enclosingClasses, isJava, listedSupertypes, qualifiedName } from '../model/declarations';
import { isPrimitive, namedType, unboxType } from '../model/java-types';
import type { ClassModel, Method, TypeRef } from '../model/source';
import type { Scope } from '../project/index/names';
import type { Project } from '../project/project';

const JAVA_LANG =
  /^(String|Object|Class|CharSequence|Number|Enum|Iterable|Comparable|Cloneable|Runnable|AutoCloseable|Throwable|Thread|ClassLoader)$/;

export const classNameOf = (owner: ClassModel): string => (isJava(owner) ? qualifiedName(owner) : displayName(owner));

/** A type variable stands for its bound. */
export function withoutVariable(type: TypeRef, scope: Scope & Partial<Pick<Method, 'typeParameters'>>): TypeRef {
  const variables = [
    ...(scope.typeParameters ?? []),
    ...enclosingClasses(scope.owner).flatMap((owner) => owner.typeParameters),
  ];
  const variable = variables.find(({ name }) => name === type.name);
  return variable
    ? {
        ...(variable.bound ?? namedType(scope.file.language === 'java' ? 'Object' : 'unknown')),
        dimensions: type.dimensions,
      }
    : type;
}

/** The name of a type without its arguments or brackets, the same however the source spells it. */
export function typeNameOf(written: TypeRef, scope: Scope, project: Project): string {
  const type = withoutVariable(written, scope);
  const resolved = project.names.resolveClass(type.name, scope);
  if (resolved) return classNameOf(resolved);
  if (scope.file.language !== 'java') {
    return (
      type.literals?.map((literal) => JSON.stringify(literal)).join(' | ') ??
      (type.name || type.text.replace(/\s+/g, ' '))
    );
  }
  const primitive = unboxType({ ...type, dimensions: 0 });
  if (isPrimitive(primitive)) return primitive.name;
  const [head = ''] = type.name.split('.');
  const imported = scope.file.imports.find(({ local }) => local === head);
  if (imported) return `${imported.module}.${type.name}`;
  if (JAVA_LANG.test(head)) return `java.lang.${type.name}`;
  const isSibling =
    /^[A-Z]/.test(head) && scope.file.packageName && scope.file.imports.every((entry) => entry.imported !== '*');
  return isSibling ? `${scope.file.packageName}.${type.name}` : type.name;
}

/** The names of the supertypes that the class itself lists. */
export function declaredSupertypes(owner: ClassModel, project: Project, types = listedSupertypes(owner)): string[] {
  return types.map((type) => {
    const resolved = project.hierarchy.resolveSupertype(owner, type);
    return resolved
      ? classNameOf(resolved)
      : typeNameOf({ ...type, dimensions: 0 }, { file: owner.file, owner: owner.outer }, project);
  });
}
