// Reads a config file, which may have comments and trailing commas, as tsconfig.json may.
import { getNodeValue, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { UsageError } from '../model/errors';
import { createPositionFinder } from '../model/lines';
import { readDocument } from '../project/files/documents';
import type { OptionsInput } from './options';
import { checkEncoding, configSchema, parseWith } from './schema';

export type Config = OptionsInput & { root?: string };

/** JSON keeps only the last of two equal keys, which a merge easily leaves. These would lose what they protect. */
const PROTECTING_KEYS = ['leave', 'exclude'];

/** `source` names the text in messages. */
export function parseConfig(text: string, source: string): Config {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (first || !tree) {
    const { line, column } = createPositionFinder(text)(first?.offset ?? 0);
    const cause = first ? printParseErrorCode(first.error).replace(/\B(?=[A-Z])/g, ' ') : 'empty';
    const isBackslash = cause.includes('Escape') || cause.includes('Unicode');
    const advice = isBackslash ? ' Write a path with / or with \\\\.' : '';
    throw new UsageError(
      `${source}: not valid JSON: ${cause.toLowerCase()} at line ${line}, column ${column}.${advice}`,
    );
  }
  const keys = tree.children?.map((property) => property.children?.[0]?.value) ?? [];
  const repeated = PROTECTING_KEYS.find((key) => keys.indexOf(key) !== keys.lastIndexOf(key));
  if (repeated) throw new UsageError(`${source}: "${repeated}" stands twice. Join the two lists.`);

  // The clone gives the objects a prototype, which the messages of the schema need.
  const config = checkEncoding(parseWith(configSchema, structuredClone(getNodeValue(tree)), source), source);
  delete config.$schema;
  delete config.version;
  return config;
}

export function readConfig(path: string): Config {
  const { text, problem } = readDocument(path);
  if (problem) throw new UsageError(`${path}: ${problem.message}`);
  return parseConfig(text, path);
}
