// Reads the dependencies that a Gradle project's scripts declare.
import type { Library } from '../frameworks';
import { isTestSourceSet } from '../layout';
import type { OwnDependencies } from '../sibling-dependencies';
import type { GradleProject } from './build';
import { type Catalog, libraryOf } from './catalog';
import type { Configuration } from './configuration';
import { stringsIn, withoutStrings } from './statements';

/** Statements of a dependencies block that put nothing on a class path. */
const NO_DEPENDENCY = /^(constraints|components|modules|def|val|var|exclude)\b|\b(platform|enforcedPlatform)\s*\(/;

export function ownDependencies(
  project: GradleProject,
  { settings, unread, catalog }: Configuration,
): OwnDependencies<GradleProject> {
  const own: OwnDependencies<GradleProject> = { entries: [], isComplete: unread.length === 0 };
  for (const { text, heads, isCertain } of settings) {
    // As in `dependencies.add(...)`.
    if (/^(project\.)?dependencies\.\w/.test(text)) own.isComplete = false;
    const block = heads.findIndex((head) => /(^|\.)dependencies$/.test(head));
    if (block < 0 || heads.includes('dependencyManagement')) continue;
    own.isComplete &&= isCertain;
    const isInBlockItself = block === heads.length - 1;
    if (!isCertain || !isInBlockItself || NO_DEPENDENCY.test(text)) continue;

    const [, configuration = '', notation = ''] = /^(?:add\s*\(\s*)?["']?(\w+)["']?([^]*)/.exec(text) ?? [];
    const isTestOnly = isTestSourceSet(configuration) || heads.includes('testing');
    const use = { isTestOnly, isPassedOn: /^(api|implementation|compile|runtime|runtimeOnly)$/.test(configuration) };
    const sibling = siblingOf(notation, project);
    const libraries = sibling ? [] : librariesOf(notation, catalog);
    if (sibling) own.entries.push({ ...use, sibling });
    for (const dependency of libraries ?? []) own.entries.push({ ...use, dependency });
    own.isComplete &&= libraries !== undefined;
  }
  return own;
}

function siblingOf(notation: string, { build }: GradleProject): GradleProject | undefined {
  const [, accessor] = /\bprojects\.([\w.]+)/.exec(notation) ?? [];
  const [named] = /\bproject\s*\(/.test(notation) ? stringsIn(notation) : [];
  const path = accessor ? build.pathOfAccessor(accessor) : named?.replace(/^:$/, '');
  return path !== undefined && build.names(path) ? build.project(path) : undefined;
}

/** Undefined for a notation that is computed, or names files. */
function librariesOf(notation: string, catalog: Catalog): Library[] | undefined {
  const [, accessor] = /^[\s(,]*libs\.([\w.]+)[\s)]*$/.exec(notation) ?? [];
  if (accessor) return catalog.libraries(accessor);

  const strings = stringsIn(notation);
  if (/^[\s(]*kotlin\(/.test(notation)) return [{ group: 'org.jetbrains.kotlin', artifact: `kotlin-${strings[0]}` }];
  const [group, name, version] = ['group', 'name', 'version'].map(
    (key) => new RegExp(`\\b${key}\\s*[:=]\\s*["']([^"']*)`).exec(notation)?.[1] ?? '',
  );
  const isListed = /^[\s(),"[\]]*$/.test(withoutStrings(notation));
  if (!group && !isListed) return undefined;
  const notations = group ? [[group, name, version].filter(Boolean).join(':')] : strings;
  const libraries = notations.map(libraryOf);
  return libraries.every((library) => library !== undefined) ? libraries : undefined;
}
