// Respells the valid TypeScript that Babel rejects, keeping every offset, and mends the tree afterwards.
import type * as t from '@babel/types';
import { type Edit, replace } from '../../model/edit';
import { indexAfter, indexAfterAnnotation, type Syntax, type Token, tokenize } from '../../tokens';
import { walk } from './nodes';

/** A letter that looks like `!`, so that no real parameter has it for a name. */
const STAND_IN = '\u01c3';

export function listRespellings(text: string, syntax: Syntax): Edit[] {
  const { tokens } = tokenize(text, syntax);
  return tokens.flatMap((token, index) => {
    if (token.text === '@') return respellDecoratedRest(tokens, index);
    return token.text === 'enum' && tokens[index + 2]?.text === '{' ? respellComputedEnumNames(tokens, index + 2) : [];
  });
}

/** `@d ...rest` becomes two parameters, of which the first holds the decorators. */
function respellDecoratedRest(tokens: Token[], at: number): Edit[] {
  const dots = tokens[indexAfterAnnotation(tokens, at)];
  return dots?.text === '...' ? [replace(dots, ` ${STAND_IN},`)] : [];
}

/** `['a'] = 1` becomes `'a' = 1`. */
function respellComputedEnumNames(tokens: Token[], body: number): Edit[] {
  const edits: Edit[] = [];
  for (let index = body + 1; index < indexAfter(tokens, body); index = indexAfter(tokens, index)) {
    const [before, open, name, close] = tokens.slice(index - 1, index + 3);
    const startsMember = before?.text === '{' || before?.text === ',';
    if (!startsMember || open?.text !== '[' || name?.kind !== 'literal' || close?.text !== ']') continue;
    const quoted = name.text.startsWith('`') ? `"${name.text.slice(1, -1).replace(/["\r\n]/g, ' ')}"` : name.text;
    edits.push(replace(open, ' '), replace(name, quoted), replace(close, ' '));
  }
  return edits;
}

/** Joins each pair of parameters that `listRespellings` made of one. */
export function restoreRestParameters(file: t.File): void {
  walk(file.program, (node) => {
    const parameters: t.Node[] = 'params' in node ? node.params : [];
    const [standIn, argument] = parameters.slice(-2);
    if (standIn?.type !== 'Identifier' || standIn.name !== STAND_IN || !argument) return true;
    const typeAnnotation = 'typeAnnotation' in argument ? argument.typeAnnotation : undefined;
    const rest = { ...standIn, type: 'RestElement', end: argument.end, argument, typeAnnotation };
    parameters.splice(-2, 2, rest as t.RestElement);
    return true;
  });
}
