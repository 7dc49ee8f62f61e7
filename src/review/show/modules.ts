// Counts what a plan does in each module of the project.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Plan } from '../../engine/plan';
import { compareText, groupBy, memoize, unique } from '../../model/collections';
import type { Finding } from '../../model/finding';

const MANIFESTS = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'package.json'];

export const TOTAL_TITLES = ['Fields moved', 'Fields left', 'Setters changed', 'Setters left', 'Files changed'];

export interface ModuleTotals {
  /** Its folder, from the root. */
  module: string;
  /** In the order of their titles. */
  totals: number[];
}

function totalsOf(findings: Finding[], changedFiles: number): number[] {
  const changed = findings.filter(({ outcome }) => outcome === 'changed');
  const left = findings.filter(({ outcome }) => outcome === 'left');
  const moved = changed.filter(({ reason }) => reason === 'moved');
  const leftFields = left.filter(({ step }) => step === 'move-annotations');
  // A setter that two steps decide on counts once.
  const setterCount = (list: Finding[]): number =>
    unique(list.map(({ file, line, column }) => `${file}:${line}:${column}`)).length;
  return [
    moved.length,
    leftFields.length,
    setterCount(changed.filter(({ reason }) => reason !== 'moved')),
    setterCount(left.filter(({ step }) => step !== 'move-annotations')),
    changedFiles,
  ];
}

/** A file's module is the nearest folder with a build file, else the root. Both are named from the root. */
export function createModuleFinder(root: string): (place: { file: string }) => string {
  const moduleAt: (folder: string) => string = memoize((folder) => {
    const isModule = folder === '.' || MANIFESTS.some((name) => existsSync(join(root, folder, name)));
    return isModule ? folder : moduleAt(posix.dirname(folder));
  });
  return ({ file }) => moduleAt(posix.dirname(file));
}

/** Each finding must be about one member. */
export function totalsByModule({ root, findings, changes }: Plan): ModuleTotals[] {
  const moduleOf = createModuleFinder(root);
  const [findingsIn, changesIn] = [groupBy(findings, moduleOf), groupBy(changes, moduleOf)];
  return unique([...findingsIn.keys(), ...changesIn.keys()])
    .sort(compareText)
    .map((module) => ({ module, totals: totalsOf(findingsIn.get(module) ?? [], changesIn.get(module)?.length ?? 0) }));
}
