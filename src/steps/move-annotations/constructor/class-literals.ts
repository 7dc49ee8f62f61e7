// Tells whether a class literal stays in the project's own code, and no code there could construct the class from it.
import { memoize, perRecord } from '../../../model/collections';
import type { ClassModel } from '../../../model/source';
import { scopeOf } from '../../../project/index/names';
import type { Project } from '../../../project/project';
import { findClassesBoundByBoot } from '../../shared/binders';
import { BASIC_LIBRARIES } from './library-made';
import type { WordUse } from './word-uses';

/** Statements, collections, messages and assertions, and the constants of an enum. */
const KEEPING_CALLS =
  /^(if|for|while|of|asList|add|put|get|contains(Key)?|print(ln|f)?|format|append|trace|debug|info|warn|error|assert\w+|isEqualTo|[A-Z][A-Z\d_]+)$/;

/** The literal itself, its name, or a list of its constructors. */
const PASSED_WHOLE = /^\.class(?!\.)|^\.class\.get((Canonical)?Name|(Declared)?Constructors)\(/;

/** `type.newInstance()` and `readValue(text, type)`, but not `Factory.newInstance()` or `readValue(text, Shop.class)`. */
const CONSTRUCTING_ANY_CLASS = [
  {
    containing: 'newInstance',
    pattern: /(?:\.|::)newInstance\b(?<!(?:\b[A-Z]\w*|\.class(?:\.get\w*Constructor\([^()]*\))?)\.newInstance)/,
  },
  {
    containing: '(',
    pattern:
      /\b(?:instantiate\w*|findConstructor|readValue|readerFor|convertValue|treeToValue|fromJson|parseObject|toBean|loadAs)\((?![^;]*(?:\.class\b|TypeReference))/,
  },
];

/**
 * Nothing constructs `Shop` here:
 *
 *     for (Class<?> type : List.of(Shop.class, Till.class))
 *         print(context.getBean(type));
 */
export function isLiteralKeptInProject(use: WordUse, owner: ClassModel, project: Project): boolean {
  const keepsLiteral = (call: string): boolean =>
    KEEPING_CALLS.test(call) || listFilesTakingClass(call, project).length > 0;
  return (
    PASSED_WHOLE.test(use.after) &&
    !mayConstructAnyClass(project) &&
    !mayPlugIntoLibrary(owner, project) &&
    !findClassesBoundByBoot(project).has(owner) &&
    use.listEnclosingCalls().every(keepsLiteral)
  );
}

const mayConstructAnyClass = ({ index }: Project): boolean =>
  CONSTRUCTING_ANY_CLASS.some((query) => index.listFilesMatching(query).length > 0);

/** A `register(Class<?> type)` of the project's own is not the container's. */
export const isOwnConstructingMethod = (call: string, project: Project): boolean =>
  listFilesTakingClass(call, project).some((path) =>
    CONSTRUCTING_ANY_CLASS.some((query) => project.index.listFilesMatching(query).includes(path)),
  );

/** The files that declare a method or a constructor of that name with a `Class` parameter. */
export const listFilesTakingClass = (call: string, project: Project): string[] => filesTakingClass(project)(call);

const filesTakingClass = perRecord(({ index, sources }: Project) =>
  memoize((call: string): string[] => {
    if (!/^\w+$/.test(call)) return [];
    const declaration = new RegExp(`(?<![\\w.])${call}\\s*\\([^()]*\\bClass(<|\\s|\\.{3}|\\[)`);
    return index.listFilesMentioning(call).filter((path) => declaration.test(sources.text(path)));
  }),
);

/** A library constructs classes of its own interfaces from a setting, as in `settings.put("partitioner.class", ByTenant.class)`. */
const mayPlugIntoLibrary = (owner: ClassModel, { hierarchy, names }: Project): boolean =>
  [owner, ...hierarchy.ancestors(owner)].some((holder) =>
    hierarchy
      .listUnseenDirectSupertypes(holder)
      .flatMap(({ name }) => names.originOf(name, scopeOf(holder)).modules)
      .some((module) => !BASIC_LIBRARIES.test(module) && module !== holder.file.packageName),
  );
