// Resolves the project's classes that a type or a method names.
import { perRecord, unique } from '../../model/collections';
import { findMatches, isInComment, textOf } from '../../model/comments';
import { typesWithin } from '../../model/declarations';
import type { ClassModel, Method, TypeRef } from '../../model/source';
import type { Scope } from '../../project/index/names';
import type { Project } from '../../project/project';

const CLASS_NAME = /(?<![\w$])\p{Lu}[\p{L}\d_$]*(?:\.\p{Lu}[\p{L}\d_$]*)*/gu;

/** The project's classes in a type and in its arguments: `Key` and `Store` for `Map<Key, Store>`. */
export const classesOfType = (type: TypeRef | undefined, scope: Scope, { names }: Project): ClassModel[] =>
  typesWithin(type).flatMap(({ name }) => names.resolveClass(name, scope) ?? []);

/**
 * The project's classes whose names appear in the method's signature or body. It goes by words, so it may find too
 * many.
 */
export const findClassesNamedIn = (method: Method, project: Project): ClassModel[] =>
  classesNamedByMethod(project)(method);

const classesNamedByMethod = perRecord((project: Project) =>
  perRecord((method: Method) => resolveWords(method, project)),
);

function resolveWords(method: Method, { names }: Project): ClassModel[] {
  const { file } = method;
  const words = findMatches(file, method, CLASS_NAME).filter(({ start }) => !isInComment(file, start));
  const writtenNames = unique(words.map((word) => textOf(file, word)));
  return writtenNames.flatMap((name) => {
    // `Limits.MAX` is no class, but `Limits` is.
    const [firstPart = ''] = name.split('.');
    return names.resolveClass(name, method) ?? names.resolveClass(firstPart, method) ?? [];
  });
}
