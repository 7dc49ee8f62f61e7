// Reads what a TypeScript module imports, exports and declares at its top.
import type * as t from '@babel/types';
import type { Expression } from '../../model/body';
import type { SourceFile, TopLevelValue } from '../../model/source';
import { expressionOf, readVariableExpression } from './expressions';
import { dottedName, isFunction, keyName, readType, spanOf } from './nodes';

export function readModuleInterface(file: SourceFile, program: t.Program): void {
  const passedOn = findModulePassedOn(program);
  if (passedOn) file.exports.push({ exported: '*', local: '*', module: passedOn, isCommonJs: true });
  for (const statement of program.body) {
    if (statement.type === 'ImportDeclaration') readImports(file, statement);
    else if (statement.type === 'ExportAllDeclaration') {
      file.exports.push({ exported: '*', local: '*', module: statement.source.value });
    } else if (statement.type === 'ExportNamedDeclaration') readExports(file, statement);
    else if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement;
      const local = recordDeclaration(file, declaration)[0] ?? keyName(declaration) ?? '';
      file.exports.push({ exported: 'default', local });
    } else if (
      statement.type === 'TSImportEqualsDeclaration' &&
      statement.moduleReference.type === 'TSExternalModuleReference'
    ) {
      const span = spanOf(statement);
      const module = statement.moduleReference.expression.value;
      file.imports.push({ ...span, statement: span, local: statement.id.name, imported: '*', module });
    } else if (!readRequire(file, statement)) recordDeclaration(file, statement);
  }
}

/** A file that holds only `module.exports = require('inversify')` is CommonJS's way to write `export * from`. */
function findModulePassedOn({ body }: t.Program): string | undefined {
  const [statement] = body;
  if (body.length !== 1 || statement?.type !== 'ExpressionStatement') return undefined;
  const { expression } = statement;
  if (expression.type !== 'AssignmentExpression' || expression.operator !== '=') return undefined;
  const { left, right } = expression;
  if (dottedName(left) !== 'module.exports' || right.type !== 'CallExpression') return undefined;
  const [source] = right.arguments;
  return keyName(right.callee) === 'require' && source?.type === 'StringLiteral' ? source.value : undefined;
}

function readImports(file: SourceFile, statement: t.ImportDeclaration): void {
  for (const specifier of statement.specifiers) {
    const isNamed = specifier.type === 'ImportSpecifier';
    const isType = statement.importKind === 'type' || (isNamed && specifier.importKind === 'type');
    const { start, end } = spanOf(specifier);
    file.imports.push({
      start,
      end,
      statement: spanOf(statement),
      local: specifier.local.name,
      imported: readImportedName(specifier),
      module: statement.source.value,
      modifier: isType ? 'type' : undefined,
    });
  }
}

function readImportedName(specifier: t.ImportDeclaration['specifiers'][number]): string {
  if (specifier.type === 'ImportSpecifier') return keyName(specifier.imported) ?? '';
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}

/** `const { a, b: c } = require('m')` and `const m = require('m')`. */
function readRequire(file: SourceFile, statement: t.Statement): boolean {
  const [only, ...others] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
  if (others.length > 0 || only?.init?.type !== 'CallExpression' || keyName(only.init.callee) !== 'require')
    return false;
  const [source] = only.init.arguments;
  if (source?.type !== 'StringLiteral') return false;
  const shared = { statement: spanOf(statement), module: source.value };
  if (only.id.type === 'Identifier')
    file.imports.push({ ...shared, ...spanOf(only.id), local: only.id.name, imported: '*' });
  for (const entry of only.id.type === 'ObjectPattern' ? only.id.properties : []) {
    if (entry.type !== 'ObjectProperty' || entry.value.type !== 'Identifier') continue;
    file.imports.push({ ...shared, ...spanOf(entry), local: entry.value.name, imported: keyName(entry.key) ?? '' });
  }
  return true;
}

function readExports(file: SourceFile, statement: t.ExportNamedDeclaration): void {
  for (const name of statement.declaration ? recordDeclaration(file, statement.declaration) : []) {
    file.exports.push({ exported: name, local: name });
  }
  for (const specifier of statement.specifiers) {
    file.exports.push({
      exported: keyName(specifier.exported) ?? '',
      local: specifier.type === 'ExportSpecifier' ? specifier.local.name : '*',
      module: statement.source?.value,
    });
  }
}

/** Records the functions and variables of a statement in `file.values`. Returns all names that the statement declares. */
function recordDeclaration(file: SourceFile, node: t.Node): string[] {
  if (node.type === 'VariableDeclaration') {
    return node.declarations.flatMap((variable) => {
      if (variable.id.type !== 'Identifier') return [];
      const returns = variable.init && isFunction(variable.init) ? readResult(file.text, variable.init) : undefined;
      const constant = node.kind === 'const' && variable.init ? spanOf(variable.init) : undefined;
      file.values.set(variable.id.name, { value: readVariableExpression(file.text, variable, []), returns, constant });
      return variable.id.name;
    });
  }
  const name = 'id' in node && node.id ? keyName(node.id) : undefined;
  if (name && (node.type === 'FunctionDeclaration' || node.type === 'TSDeclareFunction')) {
    const value: TopLevelValue = { returns: readResult(file.text, node) };
    file.values.set(name, value);
  }
  return name ? [name] : [];
}

function readResult(text: string, node: t.Function | t.TSDeclareFunction): Expression | undefined {
  const type = readType(text, node.returnType);
  if (type) return { kind: 'typed', type };
  if (node.type === 'TSDeclareFunction' || node.async || node.generator) return undefined;
  if (node.body.type !== 'BlockStatement') return expressionOf(text, node.body, [node]);
  const last = node.body.body.at(-1);
  return last?.type === 'ReturnStatement' && last.argument
    ? expressionOf(text, last.argument, [node, node.body])
    : undefined;
}
