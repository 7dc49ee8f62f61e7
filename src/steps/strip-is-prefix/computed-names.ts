// Finds TypeScript code that puts a setter's name together at run time, and so cannot follow a rename.
import type { Place } from '../../model/answer';
import { perRecord } from '../../model/collections';
import { isInComment } from '../../model/comments';
import { classAt } from '../../model/declarations';
import { compactCode, GAP } from '../../model/patterns';
import type { Method, SourceFile } from '../../model/source';
import type { Project } from '../../project/project';

/**
 * A string that is only the start of a setter's name:
 *
 *     builder[`set${capitalize(key)}`](value);
 *     const name = 'set' + capitalize(key);
 *     builder[accessorName('set', key)](value);
 */
const buildPattern = (prefix: string): RegExp =>
  new RegExp(
    [
      `\`${prefix}(Is)?[-_]?\\$\\{`,
      `[cC]amel\\w*\\(${GAP}['"\`]${prefix} `,
      `(\\[|=)${GAP}[\\w$]+\\(['"]${prefix}['"],`,
      `['"\`]${prefix}(Is)?[-_]?['"\`]${GAP}(\\+|\\.${GAP}concat\\b|,[^\\]\\n]+\\]\\.join\\()`,
      `(prefix|Prefix|PREFIX)\\w*${GAP}=${GAP}['"\`]${prefix}['"\`]`,
    ].join('|'),
    'g',
  );

/**
 * Setters that are picked from a list of members, on the same line or soon after:
 *
 *     Object.getOwnPropertyNames(prototype).filter((name) => name.startsWith('set'));
 */
const buildListingPattern = (prefix: string): RegExp =>
  new RegExp(
    `\\b(getOwnPropertyNames|getOwnPropertyDescriptors|ownKeys)\\([^]{0,300}?(startsWith\\(['"]${prefix}['"]|/\\^\\(?${prefix})`,
    'g',
  );

const QUERIES = ['set', 'with'].flatMap((prefix) =>
  [buildPattern(prefix), buildListingPattern(prefix)].map((pattern) => ({ containing: prefix, pattern })),
);

/** `this[`, `(this as any)[` or `(<any>this)[`, right before the string. */
const ON_THIS = /(\bthis|\(this as [^()]*\)|>this\))\[$/;

interface ComputedName {
  file: SourceFile;
  offset: number;
  prefix: string;
}

const listComputedNames = perRecord((project: Project): ComputedName[] =>
  QUERIES.flatMap((query) =>
    project
      .files(project.index.listFilesMatching(query))
      .flatMap((file) =>
        [...file.text.matchAll(query.pattern)].map(({ index }) => ({ file, offset: index, prefix: query.containing })),
      )
      .filter(({ file, offset }) => !isInComment(file, offset)),
  ),
);

/** The places that may name the family. Only a call on `this` in an unrelated class is known not to. */
export function findComputedNames(family: Method[], project: Project): Place[] {
  const isUnrelated = ({ file, offset }: ComputedName): boolean => {
    const holder =
      ON_THIS.test(compactCode(file.text.slice(Math.max(0, offset - 200), offset))) && classAt(file, offset);
    // A mixin, which is local to its function, may be applied to any class.
    if (!holder || holder.isLocal) return false;
    return family.every(({ owner }) => !project.hierarchy.relatives(owner).includes(holder));
  };
  return listComputedNames(project)
    .filter((name) => family.some((method) => method.name.startsWith(name.prefix)) && !isUnrelated(name))
    .map(({ file, offset }) => ({ path: file.path, offset }));
}
