// Reads which changes the output of a failed command points at. A wrong guess costs runs, and never blames.
import { stripVTControlCharacters } from 'node:util';
import { addTo, groupBy, memoize, unique } from '../model/collections';
import { NAME_CHARACTER } from '../model/names';
import type { Change } from './changes';
import type { Suspects } from './search';

/** A line that the run on the unchanged project did not print. */
export interface Clue {
  text: string;
  /** The changes in the files that it names. */
  inFiles: Change[];
  /** Those in the classes that it names, also by the name of their test. */
  inClasses: Change[];
  /** The properties that it names, or that the line of source does to which it points. */
  properties: Set<string>;
  /** The renamed or chained setters that it names. An error about one lies in its caller's file. */
  setters: Change[];
}

const LONGEST_LINE = 2000;
const BEFORE_PATH = '\\s\'"`(<[=';
/** `src/a.ts(3,9)`, `A.java:3` and `A.java:[3,9]`: the path without its extension, and the line. */
const PLACE = new RegExp(
  `(?<![^${BEFORE_PATH}])([^${BEFORE_PATH}]+?)\\.(?:java|[cm]?[jt]sx?)\\b(?:[:(]\\[?(\\d+))?`,
  'g',
);
const WORD = new RegExp(`${NAME_CHARACTER}+`, 'g');
const TEST_SUFFIX = /(?:Tests?|IT|[.-](?:test|spec))$/;
const WARNING = /\bwarn(?:ing)?\b|^Note:/i;
const ERROR = /error|fail|exception|assert|expected/i;

/** The same for `isOpen`, `_isOpen`, `setOpen` and `getIsOpen`. */
const propertyOf = (word: string): string =>
  word.replace(/^[#_]*(?:(?:set|with|get|inject)(?=[A-Z]))?(?:[iI]s(?=[A-Z]))?/, '').toLowerCase();

const segmentsOf = (path: string): string[] => path.split(/[\\/]/).reverse();
const withoutExtension = (path: string): string => path.replace(/\.\w+$/, '');

/** Finds the paths that end most like a written one. Extensions do not count, since `a.js` may be built from `a.ts`. */
function pathFinder(paths: Iterable<string>): (written: string) => string[] {
  const byName = groupBy(paths, (path) => segmentsOf(withoutExtension(path))[0]);
  return memoize((written: string) => {
    const wanted = segmentsOf(written);
    const likeness = (path: string): number => {
      const own = segmentsOf(withoutExtension(path));
      const firstDifference = wanted.findIndex((segment, index) => segment !== own[index]);
      return firstDifference < 0 ? wanted.length : firstDifference;
    };
    const byLikeness = groupBy(byName.get(wanted[0]) ?? [], likeness);
    return byLikeness.get(Math.max(...byLikeness.keys())) ?? [];
  });
}

function linesOf(output: string): string[] {
  const lines = stripVTControlCharacters(output).split(/[\r\n]+/);
  return unique(lines.map((line) => line.trim().slice(0, LONGEST_LINE))).filter(Boolean);
}

/** Times and counts differ from run to run. */
const withoutNumbers = (line: string): string => line.replace(/\b\d+/g, '0');

/** Those of the paths that the output names beyond doubt, in lines that the usual output lacks. */
export function findNamedPaths(paths: string[], output: string, usualOutput: string): Set<string> {
  const usual = new Set(linesOf(usualOutput).map(withoutNumbers));
  const findPaths = pathFinder(paths);
  const unusual = linesOf(output).filter((line) => !usual.has(withoutNumbers(line)));
  const candidates = unusual.flatMap((line) => [...line.matchAll(PLACE)].map(([, written = '']) => findPaths(written)));
  return new Set(candidates.filter((fitting) => fitting.length === 1).flat());
}

/** The reader takes a run's output, and the texts that the run had in place of the user's, by path. */
export function clueReader(
  changes: Change[],
  usualOutput: string,
): (output: string, texts: Map<string, string>) => Clue[] {
  const usual = new Set(linesOf(usualOutput).map(withoutNumbers));
  const byPath = new Map<string, Change[]>();
  const byClass = new Map<string, Change[]>();
  const bySetter = new Map<string, Change[]>();
  for (const change of changes) {
    for (const { file, owner, kind, name } of change.members) {
      addTo(byPath, file.path, change);
      addTo(byClass, owner.name, change);
      if (kind !== 'field') addTo(bySetter, propertyOf(name), change);
    }
  }
  const findChanged = pathFinder(byPath.keys());
  const changesIn = (written: string): Change[] => findChanged(written).flatMap((path) => byPath.get(path) ?? []);

  return (output, texts) => {
    const findTried = pathFinder(texts.keys());
    const sourceLines = memoize((path: string) => (texts.get(path) ?? '').split(/\r\n?|\n/));
    const unusual = linesOf(output).filter((line) => !usual.has(withoutNumbers(line)));
    return unusual.map((text) => {
      const places = [...text.matchAll(PLACE)].map(([, path = '', line]) => ({ path, line: Number(line) }));
      const source = places.flatMap(({ path, line }) => findTried(path).map((found) => sourceLines(found)[line - 1]));
      const ownWords = text.replace(PLACE, ' ').match(WORD) ?? [];
      const words = [...ownWords, ...(source.join(' ').slice(0, LONGEST_LINE).match(WORD) ?? [])];
      const setterNames = words.filter((word) => /^(set|with)[A-Z]/.test(word));
      return {
        text,
        inFiles: places.flatMap(({ path }) => changesIn(path)),
        inClasses: [
          ...ownWords.flatMap((word) => byClass.get(word) ?? byClass.get(word.replace(TEST_SUFFIX, '')) ?? []),
          ...places.flatMap(({ path }) => changesIn(path.replace(TEST_SUFFIX, ''))),
        ],
        properties: new Set(words.map(propertyOf)),
        setters: setterNames.flatMap((name) => bySetter.get(propertyOf(name)) ?? []),
      };
    });
  };
}

const namesMember = ({ properties }: Clue, { members }: Change): boolean =>
  members.some(({ name }) => properties.has(propertyOf(name)));

function exactlyNamed(clue: Clue): Change[] {
  const candidates = [clue.inFiles, clue.inClasses, clue.setters];
  const named = candidates.map((changes) => changes.filter((change) => namesMember(clue, change)));
  return unique(named.find((changes) => changes.length > 0) ?? []);
}

/** Warnings count last: a migration brings new ones, such as those for a deprecated name. */
export function suspectsIn(clues: Clue[]): Suspects<Change> {
  const grave = clues.filter(({ text }) => !WARNING.test(text));
  const circles = [
    grave.flatMap(({ inFiles }) => inFiles),
    grave.flatMap(({ inClasses }) => inClasses),
    clues.flatMap(({ inFiles }) => inFiles),
  ];
  return {
    exact: grave.map(exactlyNamed).filter((changes) => changes.length > 0),
    likely: unique(circles.find((changes) => changes.length > 0) ?? []),
  };
}

/** The line that says most against one of the changes, with that change. */
export function strongestClue(clues: Clue[], changes: Change[]): { text: string; change: Change } | undefined {
  let strongest: { text: string; change: Change; weight: number } | undefined;
  for (const clue of clues) {
    const { text } = clue;
    const near = new Set([...clue.inFiles, ...clue.inClasses]);
    const tone = WARNING.test(text) ? -3 : ERROR.test(text) ? 3 : 0;
    for (const change of changes) {
      const weight = tone + (near.has(change) ? 2 : 0) + (namesMember(clue, change) ? 2 : 0);
      if (!strongest || weight > strongest.weight) strongest = { text, change, weight };
    }
  }
  return strongest;
}
