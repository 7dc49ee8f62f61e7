// Finds where a name stands in a Java file's code, with the code around it. Comments and literals do not count.
import { groupBy, memoize, memoizeRecent, perRecord } from '../../../model/collections';
import type { SourceFile } from '../../../model/source';
import type { Project } from '../../../project/project';
import { type Token, tokenize } from '../../../tokens';

/** Both texts have a space only between two words, and `""` for every literal. */
export interface WordUse {
  offset: number;
  before: string;
  after: string;
  /** The names of the calls and annotations whose parentheses hold it, innermost first. */
  listEnclosingCalls(): string[];
}

const TOKENS_AROUND = 24;

const scanFile = memoizeRecent(200, (file: SourceFile) => {
  const { tokens } = tokenize(file.text, 'java');
  return { tokens, positions: groupBy(tokens.keys(), (position) => tokens[position]?.text) };
});

export function findWordUses(file: SourceFile, word: string): WordUse[] {
  const { tokens, positions } = scanFile(file);
  return (positions.get(word) ?? []).flatMap((position) => {
    const token = tokens[position];
    if (token?.kind !== 'word') return [];
    const leading = joinTokens(tokens.slice(Math.max(0, position - TOKENS_AROUND), position + 1));
    return {
      offset: token.start,
      before: leading.slice(0, -word.length),
      after: joinTokens(tokens.slice(position, position + TOKENS_AROUND)).slice(word.length),
      listEnclosingCalls: () => listCallsAround(tokens, position),
    };
  });
}

/** Spells code as `WordUse` does, so that a pattern need not allow for comments and white space. */
export const normalizeCode = (code: string): string => joinTokens(tokenize(code, 'java').tokens);

export const readNormalizedCode = (path: string, project: Project): string => normalizedFiles(project)(path);

const normalizedFiles = perRecord(({ sources }: Project) =>
  memoize((path: string) => normalizeCode(sources.text(path))),
);

function joinTokens(tokens: Token[]): string {
  const spell = ({ kind, text }: Token, position: number): string => {
    if (kind === 'literal') return '""';
    return kind === 'word' && tokens[position - 1]?.kind === 'word' ? ` ${text}` : text;
  };
  return tokens.map(spell).join('');
}

function listCallsAround(tokens: Token[], position: number): string[] {
  const names: string[] = [];
  let depth = 0;
  for (let at = position - 1; at > 0; at--) {
    const { kind, text } = tokens[at] ?? {};
    if (kind === 'literal') continue;
    if (text === ';' && depth === 0) break;
    if (text === ')') depth++;
    else if (text === '(' && depth > 0) depth--;
    else if (text === '(') names.push(tokens[at - 1]?.text ?? '');
  }
  return names;
}
