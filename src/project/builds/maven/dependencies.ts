// Reads the dependencies that a Maven module declares or inherits.
import { groupBy, perRecord } from '../../../model/collections';
import type { Library } from '../frameworks';
import type { OwnDependencies } from '../sibling-dependencies';
import type { EffectivePom } from './effective-pom';
import { activationOf, profilesOf } from './profiles';
import type { Pom, Reactor } from './reactor';
import { select, textAt, type XmlElement } from './xml';

/** By the artifact as it is written. One parent may manage thousands, for as many modules. */
const managedIn = perRecord((layer: XmlElement) =>
  groupBy(select(layer, 'dependencyManagement', 'dependencies', 'dependency'), (entry) => textAt(entry, 'artifactId')),
);

/** The dominant entry of `dependencyManagement` for a library. Imported BOMs are not looked into. */
export const findManagedEntry = (pom: EffectivePom, { group, artifact }: Library): XmlElement | undefined =>
  pom.layers
    .flatMap((layer) => managedIn(layer).get(artifact) ?? [])
    .find((entry) => pom.valueAt(entry, 'groupId') === group);

export function ownDependencies(pom: EffectivePom, reactor: Reactor): OwnDependencies<Pom> {
  const entries = pom.all('dependencies', 'dependency').map((element) => {
    const group = pom.valueAt(element, 'groupId') ?? '';
    const artifact = pom.valueAt(element, 'artifactId') ?? '';
    const managed = findManagedEntry(pom, { group, artifact: textAt(element, 'artifactId') ?? '' });
    const [version, scope = 'compile'] = ['version', 'scope'].map(
      (name) => pom.valueAt(element, name) ?? pom.valueAt(managed, name),
    );
    return {
      dependency: { group, artifact, version: version?.includes('${') ? undefined : version },
      sibling: reactor.find({ group, artifact }, pom.pom),
      isTestOnly: scope === 'test',
      isPassedOn: (scope === 'compile' || scope === 'runtime') && pom.valueAt(element, 'optional') !== 'true',
    };
  });

  const { projects, unread, hidesDependencies } = pom.lineage;
  const mayAddMore = (profile: XmlElement): boolean =>
    select(profile, 'dependencies', 'dependency').length > 0 &&
    ['on-request', 'by-machine'].includes(activationOf(profile, pom.invocation));
  const isUnnamed = entries.some(({ dependency }) => (dependency.group + dependency.artifact).includes('${'));
  const isComplete = !unread && !hidesDependencies && !isUnnamed && !projects.flatMap(profilesOf).some(mayAddMore);
  return { entries, isComplete };
}
