// Tells whether a class literal stays in the project's own code, and no code there could construct the class from it.
import { memoize, perRecord } from '../../../model/collections';
import type { ClassModel } from '../../../model/source';
import { scopeOf } from '../../../project/index/names';
import type { Project } from '../../../project/project';
import { findClassesBoundByBoot } from '../../shared/binders';
import { BASIC_LIBRARIES } from './library-made';
import { readNormalizedCode, type WordUse } from './word-uses';

/** Statements, collections, messages and assertions, and the constants of an enum. */
const KEEPING_CALLS =
  /^(if|for|while|of|asList|add|put|get|contains(Key)?|print(ln|f)?|format|append|trace|debug|info|warn|error|assert\w+|isEqualTo|[A-Z][A-Z\d_]+)$/;

/** The literal itself, its name, or a list of its constructors. */
const PASSED_WHOLE = /^\.class(?!\.)|^\.class\.get((Canonical)?Name|(Declared)?Constructors)\(/;

const CONSTRUCTING_CALLS =
  'instantiate\\w*|findConstructor|readValue|readerFor|convertValue|treeToValue|fromJson|parseObject|toBean|loadAs';

const MAY_CONSTRUCT = { containing: '(', pattern: new RegExp(`\\b(newInstance|${CONSTRUCTING_CALLS})\\b`) };

/** `type.newInstance()` and `readValue(text, type)`, but not `Factory.newInstance()` or `readValue(text, Shop.class)`. */
const CONSTRUCTING_ANY_CLASS = [
  /(?:\.|::)newInstance\b(?<!(?:\b[A-Z]\w*|\.class(?:\.get\w*Constructor\([^()]*\))?)\.newInstance)/,
  new RegExp(`\\b(?:${CONSTRUCTING_CALLS})\\((?![^;]*(?:\\.class\\b|TypeReference))`),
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

const mayConstructAnyClass = perRecord((project: Project): boolean =>
  project.index.listFilesMatching(MAY_CONSTRUCT).some((path) => constructsAnyClass(path, project)),
);

function constructsAnyClass(path: string, project: Project): boolean {
  const code = readNormalizedCode(path, project);
  return CONSTRUCTING_ANY_CLASS.some((pattern) => pattern.test(code));
}

/** A `register(Class<?> type)` of the project's own is not the container's. */
export const isOwnConstructingMethod = (call: string, project: Project): boolean =>
  listFilesTakingClass(call, project).some((path) => constructsAnyClass(path, project));

/** The files that declare a method or a constructor of that name with a `Class` parameter. */
export const listFilesTakingClass = (call: string, project: Project): string[] => filesTakingClass(project)(call);

const filesMentioningClass = perRecord(({ index }: Project) => new Set(index.listFilesMentioning('Class')));

const filesTakingClass = perRecord((project: Project) =>
  memoize((call: string): string[] => {
    if (!/^\w+$/.test(call)) return [];
    const declaration = new RegExp(`(?<![\\w.])${call}\\([^()]*\\bClass(<| |\\.{3}|\\[)`);
    return project.index
      .listFilesMentioning(call)
      .filter((path) => filesMentioningClass(project).has(path) && declaration.test(readNormalizedCode(path, project)));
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
