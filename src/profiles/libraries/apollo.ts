// Knows how Apollo reloads a `@Value` when the configuration changes.
import { perRecord } from '../../model/collections';
import { displayName } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import type { Project } from '../../project/project';
import { type Library, modulesUsing, moduleUses } from '../jsr330/libraries';
import { useNamed } from '../jsr330/resources';
import type { Injection } from '../shared/profile';
import { isNullLikely, needsNullGuard } from './spring-nulls';

const APOLLO: Library = {
  title: 'Apollo',
  words: ['ctrip'],
  packages: /^com\.ctrip\.framework\.apollo\./,
  artifacts: /^com\.ctrip\.framework\.apollo:/,
};

/** It also reloads the beans of the modules that its user depends on. */
const findModulesBelowApollo = perRecord(
  (project: Project) => new Set(modulesUsing(APOLLO, project).flatMap((module) => module?.modulesUsed() ?? [])),
);

/** Such a setter must be public, and have `@Value` on the method: Apollo does not look at parameters. */
export function isReloaded({ field: { file }, uses, project }: Injection): boolean {
  if (!useNamed(uses, 'Value')) return false;
  const module = project.builds.javaModule(file.path);
  return moduleUses(APOLLO, file, project) || (!!module && findModulesBelowApollo(project).has(module));
}

export function findReloadHazards(injection: Injection): Remark[] {
  if (!isReloaded(injection)) return [];
  const { owner } = injection.field;
  if (!owner.modifiers.has('public'))
    return [
      {
        reason: 'value-reloaded',
        detail: `Apollo cannot call a setter of ${displayName(owner)}, which is not public.`,
      },
    ];
  const mayBecomeNull = injection.field.type?.name !== 'String' || isNullLikely(injection);
  return mayBecomeNull && needsNullGuard(injection)
    ? [
        {
          reason: 'value-reloaded',
          detail: 'The setter would keep a default for null, which Apollo assigns on a reload.',
        },
      ]
    : [];
}
