// What holds in every profile, such as the annotations that have no bearing on injection.
import type { LanguageId } from '../../model/source';
import type { Options } from '../../options/options';
import type { Origin } from '../../project/index/names';
import type { Profile, Role } from './profile';

/** Packages whose annotations describe a field without affecting its injection. */
const BYSTANDERS =
  /^(lombok|(javax|jakarta)\.validation|org\.hibernate\.validator|(com\.fasterxml|tools)\.jackson|com\.google\.errorprone|edu\.umd\.cs\.findbugs|io\.swagger)(\.|$)/;
const INERT =
  /^(JsonIgnore|Deprecated|SuppressWarnings|NonNull|Nonnull|NotNull|VisibleForTesting|GuardedBy|MonotonicNonNull)$/;

export const servesBeans = ({ form }: Profile): boolean => form.kind === 'setter' && !!form.servesBeans;

export function isNamed(origin: Origin, name: string): boolean {
  return origin.name === name || origin.modules.some((module) => `${module}.${origin.name}` === name);
}

/** The role of an annotation that the profile does not know. */
export function findCommonRole(origin: Origin, language: LanguageId, { travel, stay }: Options): Role | undefined {
  if (travel.some((name) => isNamed(origin, name))) return 'travels';
  if (stay.some((name) => isNamed(origin, name))) return 'stays';
  if (language !== 'java') return undefined;
  // Containers look for this name in any package.
  if (origin.name === 'Nullable') return 'copied';
  // With wildcard imports the last module is the file's own package, which was already searched.
  const candidates = origin.modules.length > 1 ? origin.modules.slice(0, -1) : origin.modules;
  const isBystander =
    candidates.length > 0 && candidates.every((module) => BYSTANDERS.test(module) || FRAMEWORKS.test(module));
  return INERT.test(origin.name) || (isBystander && candidates.some((module) => BYSTANDERS.test(module)))
    ? 'stays'
    : undefined;
}

/** Packages that the profiles know completely, so that an unknown name cannot be one of their qualifiers. */
const FRAMEWORKS =
  /^((javax|jakarta)\.(inject|persistence|annotation|xml\.bind)|org\.apache\.logging\.log4j)(\.|$)|^org\.springframework\.(beans\.factory|context|transaction|web\.bind)\.annotation$|^org\.springframework\.stereotype$/;
