// Reads build files as a reviewer's checkout has them, so that no machine gives another answer.
import { lstatSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { collectReachable, groupBy, memoize, once } from '../../model/collections';
import { readDocument } from '../files/documents';
import { isWithin, relativePath, repositoryOf } from '../files/paths';

export class BuildFiles {
  private readonly listed: Set<string>;
  private readonly repository: string | undefined;

  /**
   * `paths` are the project's files under the root. Those above it, such as a parent POM, are sought on the disk.
   * Without a root there are no others.
   */
  constructor(
    readonly paths: string[],
    private readonly root?: string,
  ) {
    this.listed = new Set(paths);
    this.repository = root === undefined ? undefined : repositoryOf(root);
  }

  has(path: string): boolean {
    return this.root === undefined || isWithin(this.root, path) ? this.listed.has(path) : this.existsAbove(path);
  }

  /** In any Unicode form. Undefined for a file that is absent or cannot be read; `has` tells which. */
  text(path: string): string | undefined {
    const document = this.has(path) ? readDocument(path) : undefined;
    return document?.problem ? undefined : document?.text;
  }

  /** The project's files in a folder, at any depth. */
  under(folder: string): string[] {
    const paths = collectReachable([folder], (path) => this.children().get(path) ?? []);
    return paths.filter((path) => this.listed.has(path));
  }

  /** Whether the project has a file below it. */
  hasFolder(folder: string): boolean {
    return this.children().has(folder);
  }

  /** For messages, which must not hold the place of the checkout. */
  nameOf(path: string): string {
    return relativePath(this.root ?? '', path);
  }

  /** The directory itself first, and the top of the repository last. */
  readonly foldersFrom = memoize((directory: string): string[] => {
    const isTop = dirname(directory) === directory || directory === this.repository;
    return isTop ? [directory] : [directory, ...this.foldersFrom(dirname(directory))];
  });

  private readonly children = once(() =>
    groupBy(
      collectReachable(this.paths, (path) => [dirname(path)]),
      dirname,
    ),
  );

  private readonly existsAbove = memoize((path: string): boolean => {
    const isOutside = this.repository !== undefined && !isWithin(this.repository, path);
    if (isOutside || path.split(sep).includes('node_modules')) return false;
    try {
      return lstatSync(path).isFile();
    } catch {
      return false;
    }
  });
}
