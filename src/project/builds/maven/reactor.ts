// Finds the POMs of the repository, and the chain of parents of each.
import { dirname, join, resolve } from 'node:path';
import { collectReachable, groupBy, memoize } from '../../../model/collections';
import type { BuildFiles } from '../build-files';
import { publishedParent, standInFor } from './published-parents';
import { parseXml, select, textAt, type XmlElement } from './xml';

export interface Pom {
  path: string;
  project: XmlElement;
}

export interface Lineage {
  /** The POM itself first. */
  projects: XmlElement[];
  /** The last POM of the chain that is in the repository. */
  topPath: string;
  /** The first parent that is not in the repository. */
  remoteParent?: Coordinates;
  /** Where the chain breaks off, as a noun phrase. */
  unread?: string;
  /** A published parent declares dependencies that its stand-in lacks. */
  hidesDependencies?: boolean;
  /** A published parent is known to name no version of the compiler plugin. */
  leavesCompilerUnpinned?: boolean;
}

export interface Coordinates {
  group?: string;
  artifact?: string;
  version?: string;
}

export function coordinatesOf(element: XmlElement): Coordinates {
  const inherited = (name: string): string | undefined => textAt(element, name) ?? textAt(element, 'parent', name);
  return { group: inherited('groupId'), artifact: textAt(element, 'artifactId'), version: inherited('version') };
}

export class Reactor {
  constructor(private readonly files: BuildFiles) {}

  /** Undefined for a file that is absent, or is no POM. */
  readonly pomAt = memoize((path: string): Pom | undefined => {
    const project = parseXml(this.files.text(path) ?? '');
    return project?.name === 'project' ? { path, project } : undefined;
  });

  /** The module of the same build that has these coordinates. */
  find(wanted: Coordinates, from: Pom): Pom | undefined {
    const aggregators = this.files.foldersFrom(dirname(from.path)).flatMap((folder) => this.pomIn(folder) ?? []);
    for (const aggregator of aggregators.reverse()) {
      const found = this.modulesUnder(aggregator)
        .get(wanted.artifact)
        ?.find((pom) => fits(pom, wanted));
      if (found) return found;
    }
    return undefined;
  }

  lineageOf(start: Pom): Lineage {
    const projects = new Set<XmlElement>();
    for (let pom = start; ;) {
      projects.add(pom.project);
      const [reference] = select(pom.project, 'parent');
      if (!reference) return { projects: [...projects], topPath: pom.path };
      const parent = this.parentOf(pom, reference);
      if (!parent || projects.has(parent.project))
        return { ...withRemoteParent([...projects], coordinatesOf(reference)), topPath: pom.path };
      pom = parent;
    }
  }

  /** Maven takes the POM at `relativePath` if it has the right coordinates, and else a published or installed one. */
  private parentOf(child: Pom, reference: XmlElement): Pom | undefined {
    const wanted = coordinatesOf(reference);
    const relative = select(reference, 'relativePath')[0]?.text ?? '..';
    const local = relative ? this.pomIn(locationOf(relative, child)) : undefined;
    return local && fits(local, wanted) ? local : undefined;
  }

  /** A reference names either the file or its folder. */
  private pomIn(location: string): Pom | undefined {
    return this.pomAt(this.files.has(location) ? location : join(location, 'pom.xml'));
  }

  private readonly modulesUnder = memoize((aggregator: Pom) => {
    const modules = collectReachable([aggregator], (pom) =>
      [pom.project, ...select(pom.project, 'profiles', 'profile')]
        .flatMap((holder) => [...select(holder, 'modules', '*'), ...select(holder, 'subprojects', '*')])
        .flatMap(({ text }) => this.pomIn(locationOf(text, pom)) ?? []),
    );
    return groupBy(modules, ({ project }) => coordinatesOf(project).artifact);
  });
}

const locationOf = (relative: string, from: Pom): string => resolve(dirname(from.path), relative.replaceAll('\\', '/'));

/** A property or a range may stand for any value, and Maven 4 lets a reference leave coordinates out. */
function fits({ project }: Pom, wanted: Coordinates): boolean {
  const actual = coordinatesOf(project);
  return (['group', 'artifact', 'version'] as const).every((key) => {
    const [a, b] = [actual[key], wanted[key]];
    return !a || !b || a === b || /[$[(]/.test(a + b);
  });
}

function withRemoteParent(projects: XmlElement[], remoteParent: Coordinates): Omit<Lineage, 'topPath'> {
  const { group, artifact, version } = remoteParent;
  const name = `${group}:${artifact}`;
  const published = publishedParent(name, version);
  const standIn = published && standInFor(published);
  if (standIn)
    return {
      projects: [...projects, standIn],
      remoteParent,
      hidesDependencies: published.declaresDependencies,
      leavesCompilerUnpinned: published.leavesCompilerUnpinned,
    };
  return { projects, remoteParent, unread: `the remote parent POM ${name}${version ? `:${version}` : ''}` };
}
