// Finds in a file's tokens the classes and properties whose shape its code may depend on, so that few files are parsed for it.
import { isCapitalized } from '../../../model/names';
import { findShapeCall, MAPPING_TYPES } from '../../../model/shape-calls';
import { indexAfter, type Token } from '../../../tokens';
import type { Emit } from '../tables';
import {
  isParameterList,
  listLooseParameters,
  listWordsOfIteratedCollection,
  MAX_TOKENS_AHEAD,
} from './parameter-outline';

export function outlineShapeUses(tokens: Token[], emit: Emit): void {
  const operands = new Set<string>();
  /** Of the last method, or function at the top of the file. */
  let looseParameters: string[] = [];
  let isInClass = false;
  const addOperand = (part: Token[]): void => {
    for (const word of lastNamesIn(part)) {
      operands.add(word);
      if (looseParameters.includes(word)) emit('traits', 'shape-helper');
    }
  };
  const addProperties = (part: Token[]): void => {
    for (const { kind, text } of part) if (kind === 'literal') emit('shapeProperties', text.slice(1, -1));
  };

  const openers: number[] = [];
  const readMark = ({ text, depth }: Token, index: number): void => {
    if (text === '(' && depth <= Number(isInClass) && isParameterList(tokens, index)) {
      looseParameters = listLooseParameters(tokens, index);
      isInClass = depth > 0;
    }
    if (text === '{' || text === '(' || text === '[') openers[depth] = index;
    else if (text === '...') {
      const opener = openers[depth - 1] ?? -1;
      const end = indexAfter(tokens, opener);
      // In a pattern, the object stands after the equals sign.
      if (tokens[opener]?.text === '{')
        addOperand(expressionAt(tokens, tokens[end]?.text === '=' ? end + 1 : index + 1));
    }
  };
  const readWord = ({ text, depth }: Token, index: number): void => {
    const next = tokens[index + 1]?.text;
    const isMember = tokens[index - 1]?.text === '.';
    if (depth === 0 && text === 'class') {
      looseParameters = [];
      isInClass = true;
    }
    if (text === 'delete' && !isMember) {
      const operand = expressionAt(tokens, index + 1);
      addOperand(operand);
      addProperties(operand);
      for (const name of lastNamesIn(operand)) emit('shapeProperties', name);
    } else if (text === 'in' && !isMember) {
      addOperand(expressionAt(tokens, index + 1));
    } else if (text === 'keyof' || (next === '<' && MAPPING_TYPES.test(text))) {
      addOperand(tokens.slice(index + 1, index + 5));
    } else if (next === '(' || next === '<') {
      const call = findShapeCall(text, isMember ? tokens[index - 2]?.text : '');
      if (!call) return;
      const args = expressionAt(tokens, index + 1);
      addOperand(call.object === 'receiver' ? tokens.slice(index - 2, index - 1) : args);
      if (call.isByName) addProperties(args);
    }
  };
  for (let index = 0, token; (token = tokens[index]); index++) {
    if (token.kind === 'mark') readMark(token, index);
    else if (token.kind === 'word') readWord(token, index);
  }
  if (operands.size > 0) emitClassesOf(operands, tokens, emit);
}

/** The classes that the operands name, or that their declarations do. Backwards, since an alias follows its original. */
function emitClassesOf(operands: Set<string>, tokens: Token[], emit: Emit): void {
  for (let index = tokens.length - 2; index >= 0; index--) {
    if (tokens[index]?.kind !== 'word' || !operands.has(tokens[index]?.text ?? '')) continue;
    for (const word of listWordsOfIteratedCollection(tokens, index)) operands.add(word);
    const isDeclared =
      /^([:=?!]|of)$/.test(tokens[index + 1]?.text ?? '') || /^(function|get)$/.test(tokens[index - 1]?.text ?? '');
    if (!isDeclared) continue;
    const declaration = expressionAt(tokens, index + 1);
    const isCall = declaration[0]?.text !== 'of' && declaration.some(({ text }) => text === '(');
    for (const word of lastNamesIn(declaration)) if (!isCall || isCapitalized(word)) operands.add(word);
  }
  for (const word of operands) if (isCapitalized(word)) emit('shapeClasses', word);
}

/** The tokens up to the next comma, semicolon or closing bracket of the same depth. */
function expressionAt(tokens: Token[], start: number): Token[] {
  const depth = tokens[start]?.depth ?? 0;
  let end = start;
  for (let token; end < start + MAX_TOKENS_AHEAD && (token = tokens[end]); end++)
    if (token.depth < depth || (token.depth === depth && (token.text === ',' || token.text === ';'))) break;
  return tokens.slice(start, end);
}

/** Of `this.config` only `config` tells the type. A class's name counts wherever it stands. */
function lastNamesIn(part: Token[]): string[] {
  const isLast = ({ kind, text }: Token, index: number): boolean =>
    kind === 'word' && (part[index + 1]?.text !== '.' || isCapitalized(text));
  return part.filter(isLast).map(({ text }) => text);
}
