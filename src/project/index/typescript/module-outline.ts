// Finds in a TypeScript file's tokens the names that it may import, export and keep in variables.
// The results only choose which files to parse, so a name too many does no harm.
import { indexAfter, type Token } from '../../../tokens';
import { defaultExportOf, type Emit } from '../tables';

export interface ModuleOutline {
  imported: Set<string>;
  /** The imports of whole modules. */
  namespaces: Set<string>;
  /** The variables of all scopes, and the default imports. Either may hold a class that has another name. */
  variables: Set<string>;
  /** The file's own names for what it exports. */
  exportedLocals: Set<string>;
}

const VARIABLE_KEYWORDS = new Set(['const', 'let', 'var']);
const BEFORE_EXPORTED_NAME = new Set(
  'abstract async class const declare enum function import interface module namespace type *'.split(' '),
);

export function outlineModule(path: string, tokens: Token[], emit: Emit): ModuleOutline {
  const module: ModuleOutline = {
    imported: new Set(),
    namespaces: new Set(),
    variables: new Set(),
    exportedLocals: new Set(),
  };
  for (let index = 0, token; (token = tokens[index]); index++) {
    const { kind, text } = token;
    if (kind !== 'word') continue;
    if ((text === 'import' || text === 'require') && tokens[index + 1]?.text === '(')
      readRequireOrDynamicImport(tokens, index, emit);
    else if (text === 'import') readImport(tokens, index, module, emit);
    else if (text === 'export') readExport(path, tokens, index, module, emit);
    else if (text === 'exports') readCommonJsExport(path, tokens, index, emit);
    else if (VARIABLE_KEYWORDS.has(text)) readVariables(tokens, index, module, emit);
    else if (tokens[index + 1]?.text === '.' && module.namespaces.has(text))
      emit('imported', tokens[index + 2]?.text ?? '');
  }
  return module;
}

const stripQuotes = (token: Token | undefined): string => token?.text.replace(/^["']|["']$/g, '') ?? '';

/** `locals` are the names that the default export, or the module, gets in this file. */
function emitNamelessImport(specifier: Token | undefined, locals: string[], emit: Emit): void {
  if (specifier?.kind !== 'literal') return;
  emit('traits', 'imports-nameless');
  emit('namelessImports', stripQuotes(specifier));
  for (const local of locals) emit('defaultImports', stripQuotes(specifier), local);
}

/** `require('./a')` and `import('./a')`. */
function readRequireOrDynamicImport(tokens: Token[], keyword: number, emit: Emit): void {
  const local = tokens[keyword - 1]?.text === '=' ? tokens[keyword - 2] : undefined;
  if (local?.kind === 'word') emit('imported', local.text);
  emitNamelessImport(tokens[keyword + 2], local?.kind === 'word' ? [local.text] : [], emit);
}

function readImport(tokens: Token[], keyword: number, module: ModuleOutline, emit: Emit): void {
  const defaults: string[] = [];
  let takesModule = false;
  let index = keyword + 1;
  for (let token; (token = tokens[index]); index = indexAfter(tokens, index)) {
    const next = tokens[index + 1]?.text;
    if (token.text === '{') {
      for (const { name, alias } of readNameList(tokens, index, emit)) {
        if (name === 'default') defaults.push(alias);
        else module.imported.add(alias);
        emit('imported', name);
      }
    } else if (token.text === 'import' || (token.kind !== 'word' && token.text !== ',' && token.text !== '*')) break;
    else if (next === '=') module.variables.add(token.text);
    else if (token.kind === 'word' && (next === ',' || next === 'from')) {
      takesModule = true;
      module.namespaces.add(token.text);
      if (tokens[index - 1]?.text !== 'as') defaults.push(token.text);
    }
  }
  for (const local of defaults) {
    module.variables.add(local);
    emit('imported', local);
  }
  if (takesModule || defaults.length > 0) emitNamelessImport(tokens[index], defaults, emit);
}

/** The entries of `{ a, b as c }` or `{ a, b: c }`. */
function readNameList(tokens: Token[], open: number, emit: Emit): { name: string; alias: string }[] {
  const entries: { name: string; alias: string }[] = [];
  const nameAt = (index: number): string => stripQuotes(tokens[index]);
  for (let index = open + 1; index < indexAfter(tokens, open) - 1; index = indexAfter(tokens, index)) {
    if (tokens[index]?.kind === 'mark' || ![',', '}', '='].includes(tokens[index + 1]?.text ?? '')) continue;
    const isRenamed = ['as', ':'].includes(tokens[index - 1]?.text ?? '');
    const entry = { name: nameAt(isRenamed ? index - 2 : index), alias: nameAt(index) };
    if (isRenamed && entry.name !== 'default' && entry.alias !== 'default') emit('aliases', entry.name, entry.alias);
    entries.push(entry);
  }
  return entries;
}

function readExport(path: string, tokens: Token[], keyword: number, module: ModuleOutline, emit: Emit): void {
  const textAt = (offset: number): string => tokens[keyword + offset]?.text ?? '';
  const start = textAt(1) === 'type' && ['{', '*'].includes(textAt(2)) ? 2 : 1;
  if (textAt(start) === '{') readExportList(path, tokens, keyword + start, module, emit);
  else if (textAt(start) === '*') {
    const isNamed = textAt(start + 1) === 'as';
    if (isNamed) emit('exported', stripQuotes(tokens[keyword + start + 2]));
    else emit('traits', 'exports-all');
    emitNamelessImport(tokens[keyword + start + (isNamed ? 4 : 2)], [], emit);
  } else if (textAt(1) === 'default' || textAt(1) === '=') {
    emit('exported', 'default');
    emit('aliases', textAt(2), defaultExportOf(path));
  } else {
    // In `export const type = 1` the name looks like a keyword, so every word up to the name is emitted.
    for (let offset = 1; offset === 1 || BEFORE_EXPORTED_NAME.has(textAt(offset - 1)); offset++) {
      emit('exported', textAt(offset));
      module.exportedLocals.add(textAt(offset));
    }
    if (textAt(1) === '@') emit('exported', findDecoratedClassName(tokens, keyword + 1));
  }
}

function readExportList(path: string, tokens: Token[], open: number, module: ModuleOutline, emit: Emit): void {
  const end = indexAfter(tokens, open);
  const specifier = tokens[end]?.text === 'from' ? tokens[end + 1] : undefined;
  for (const { name, alias } of readNameList(tokens, open, emit)) {
    const exported = alias === 'default' ? defaultExportOf(path) : alias;
    emit('exported', alias);
    if (name === 'default') {
      emitNamelessImport(specifier, [exported], emit);
      emit('exportedValues', exported);
      continue;
    }
    if (alias === 'default') emit('aliases', name, exported);
    if (specifier) emit('imported', name);
    else module.exportedLocals.add(name);
  }
}

/** `module.exports = Base`, `module.exports = require('./base')` and `exports.Base = ...`. */
function readCommonJsExport(path: string, tokens: Token[], keyword: number, emit: Emit): void {
  const [mark, name] = [tokens[keyword + 1]?.text, tokens[keyword + 2]];
  emit('traits', 'commonjs');
  if (mark === '=' && name?.text === 'require') emit('traits', 'exports-all');
  if (mark === '=' && name?.kind === 'word') emit('aliases', name.text, defaultExportOf(path));
}

function findDecoratedClassName(tokens: Token[], at: number): string {
  let index = at;
  while (index < tokens.length && !['class', 'export'].includes(tokens[index]?.text ?? ''))
    index = indexAfter(tokens, index);
  return tokens[index + 1]?.text ?? '';
}

function readVariables(tokens: Token[], keyword: number, module: ModuleOutline, emit: Emit): void {
  const isExported = tokens[keyword - 1]?.text === 'export' || tokens[keyword - 2]?.text === 'export';
  let current = '';
  for (let index = keyword + 1, token; (token = tokens[index]); index = indexAfter(tokens, index)) {
    if (token.text === ';' || token.depth !== tokens[keyword]?.depth || VARIABLE_KEYWORDS.has(token.text)) return;
    // `const Cart = class {}` declares a class called `Cart`.
    if (token.text === 'class' && tokens[index - 1]?.text === '=') emit('declared', current);
    if (index !== keyword + 1 && tokens[index - 1]?.text !== ',') continue;
    // The `Cart` in `const carts: Map<string, Cart>` follows a comma, but is no variable.
    if (token.kind === 'word' && ['>', '<', '|', '.'].includes(tokens[index + 1]?.text ?? '')) continue;
    if (token.kind === 'word') current = token.text;
    const isPattern = token.text === '{' || token.text === '[';
    const names = isPattern ? readNameList(tokens, index, emit) : [{ name: current, alias: current }];
    // `const { Base } = require('./base')`, or the same from `await import()` or from a namespace.
    const source = tokens[indexAfter(tokens, index) + 1]?.text ?? '';
    const isImport = isPattern && (source === 'require' || source === 'await' || module.namespaces.has(source));
    for (const { name, alias } of names) {
      if (isImport) emit('imported', name);
      module.variables.add(alias);
      if (!isExported) continue;
      emit('exported', alias);
      module.exportedLocals.add(alias);
    }
  }
}
