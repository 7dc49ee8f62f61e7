// Knows how Apollo reloads a `@Value` when the configuration changes.
import { perRecord } from '../../model/collections';
import { displayName } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import type { Project } from '../../project/project';
import { findModulesUsing, type Library, moduleUses } from '../jsr330/libraries';
import { findUseNamed } from '../jsr330/resources';
import type { Injection } from '../shared/profile';
import { isNullLikely, needsNullGuard } from './spring-nulls';

const APOLLO: Library = {
  title: 'Apollo',
  words: ['ctrip'],
  packages: /^com\.ctrip\.framework\.apollo\./,
  artifacts: /^com\.ctrip\.framework\.apollo:/,
};

/** The modules that a module with Apollo depends on. Apollo reloads their beans too. */
const findModulesBelowApollo = perRecord(
  (project: Project) => new Set(findModulesUsing(APOLLO, project).flatMap((module) => module?.modulesUsed() ?? [])),
);

/**
 * Whether Apollo reloads the value. Its setter must then be public and have `@Value` on the method, not the parameter.
 */
export function isReloaded({ field: { file }, uses, project }: Injection): boolean {
  if (!findUseNamed(uses, 'Value')) return false;
  const module = project.builds.javaModule(file.path);
  return moduleUses(APOLLO, file, project) || (!!module && findModulesBelowApollo(project).has(module));
}

export function findReloadHazards(injection: Injection): Remark[] {
  if (!isReloaded(injection)) return [];
  const { owner } = injection.field;
  if (!owner.modifiers.has('public')) {
    const detail = `Apollo cannot call a setter of ${displayName(owner)}, which is not public.`;
    return [{ reason: 'value-reloaded', detail }];
  }
  const mayBecomeNull = injection.field.type?.name !== 'String' || isNullLikely(injection);
  if (!mayBecomeNull || !needsNullGuard(injection)) return [];
  const detail = 'The setter would keep a default for null, which Apollo assigns on a reload.';
  return [{ reason: 'value-reloaded', detail }];
}
