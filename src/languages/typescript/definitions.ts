// Reads what the names at the top of a module stand for.
import type * as t from '@babel/types';
import type { DefinedParameter, Definition, Definitions } from '../../model/definitions';
import { dottedName, isCast, isFunction, keyName, readType, sourceOf, spanOf } from './nodes';
import { findBinding, parameterTarget, withoutExport } from './scopes';

const UNKNOWN: Definition = { kind: 'unknown' };
const TOKEN: Definition = { kind: 'token' };

type Signature = t.Function | t.TSDeclareFunction | t.TSFunctionType | t.TSCallSignatureDeclaration;

export function readDefinitions(text: string, statements: t.Node[]): Definitions {
  return new DefinitionReader(text, statements).read();
}

/** Reads one block of statements: a module or a namespace. */
class DefinitionReader {
  private readonly definitions: Definitions = { value: new Map(), type: new Map() };
  private readonly overloaded = new Set<string>();

  constructor(
    private readonly text: string,
    private readonly statements: t.Node[],
  ) {}

  read(): Definitions {
    for (const statement of this.statements) this.readStatement(withoutExport(statement));
    return this.definitions;
  }

  private readStatement(node: t.Node): void {
    const { value: values, type: types } = this.definitions;
    const name = ('id' in node && node.id && keyName(node.id)) || 'default';
    switch (node.type) {
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations)
          if (id.type === 'Identifier') values.set(id.name, this.readDeclaredValue(id.typeAnnotation, init));
        return;
      case 'TSDeclareFunction':
        this.overloaded.add(name);
        return void values.set(name, mergeDefinitions(values.get(name), this.readSignature(node)));
      case 'FunctionDeclaration': {
        // Callers see the overloads, and not the implementation.
        const type = this.overloaded.has(name) ? values.get(name) : undefined;
        const code = this.readSignature(node);
        return void values.set(name, type ? { kind: 'typed', type, code } : code);
      }
      case 'TSTypeAliasDeclaration':
        return void types.set(name, this.readTypeNode(node.typeAnnotation));
      case 'TSInterfaceDeclaration':
        return void types.set(name, this.readCallSignatures(node.body.body));
      case 'TSEnumDeclaration':
        return void values.set(name, createObjectDefinition(node.members.map(({ id }) => [keyName(id), TOKEN])));
      case 'ClassDeclaration':
        return void values.set(
          name,
          this.readObject(node.body.body.filter((member) => 'static' in member && member.static)),
        );
      case 'TSModuleDeclaration': {
        const members = readDefinitions(this.text, node.body?.type === 'TSModuleBlock' ? node.body.body : []).value;
        return void values.set(name, mergeDefinitions(values.get(name), { kind: 'object', members }));
      }
    }
  }

  private readDeclaredValue(annotation: t.Node | null | undefined, code: t.Node | null | undefined): Definition {
    const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : annotation;
    if (!type) return this.readValue(code);
    if (/^(any|Function)$/.test(sourceOf(this.text, type))) return { kind: 'untyped', code: this.readValue(code) };
    return code
      ? { kind: 'typed', type: this.readTypeNode(type), code: this.readValue(code) }
      : this.readTypeNode(type);
  }

  private readValue(node: t.Node | null | undefined): Definition {
    if (!node) return UNKNOWN;
    if (isFunction(node)) return this.readSignature(node);
    if (isCast(node)) {
      const isConstant = sourceOf(this.text, node.typeAnnotation) === 'const';
      return this.readDeclaredValue(isConstant ? undefined : node.typeAnnotation, node.expression);
    }
    switch (node.type) {
      case 'StringLiteral':
      case 'TemplateLiteral':
        return TOKEN;
      case 'TSSatisfiesExpression':
        return this.readValue(node.expression);
      case 'ObjectExpression':
        return this.readObject(node.properties);
      case 'CallExpression': {
        const callee = dottedName(node.callee);
        if (callee === 'Symbol' || callee === 'Symbol.for') return TOKEN;
        if (callee === 'Object.freeze') return this.readValue(node.arguments[0]);
        return callee ? { kind: 'call', of: { kind: 'value', name: callee } } : UNKNOWN;
      }
      default: {
        const name = dottedName(node);
        return name ? { kind: 'value', name } : UNKNOWN;
      }
    }
  }

  private readObject(members: t.Node[]): Definition {
    const entries = members.flatMap((member): Member[] => {
      if (!('key' in member)) return [];
      const name = keyName(member.key, 'computed' in member && member.computed);
      if (member.type === 'ClassProperty') return [[name, this.readDeclaredValue(member.typeAnnotation, member.value)]];
      return [[name, this.readValue(member.type === 'ObjectProperty' ? member.value : member)]];
    });
    return createObjectDefinition(entries);
  }

  private readTypeNode(node: t.Node): Definition {
    switch (node.type) {
      case 'TSStringKeyword':
      case 'TSSymbolKeyword':
        return TOKEN;
      case 'TSFunctionType':
        return this.readSignature(node);
      case 'TSParenthesizedType':
        return this.readTypeNode(node.typeAnnotation);
      case 'TSIntersectionType':
        return { kind: 'all', parts: node.types.map((part) => this.readTypeNode(part)) };
      case 'TSTypeLiteral':
        return this.readCallSignatures(node.members);
      case 'TSTypeReference':
        return { kind: 'type', name: dottedName(node.typeName) ?? '' };
      case 'TSTypeOperator':
        return node.operator === 'unique' ? TOKEN : UNKNOWN;
      default:
        return UNKNOWN;
    }
  }

  private readCallSignatures(members: t.Node[]): Definition {
    const calls = members.filter((member) => member.type === 'TSCallSignatureDeclaration');
    return calls.length > 0 ? { kind: 'all', parts: calls.map((call) => this.readSignature(call)) } : UNKNOWN;
  }

  private readSignature(node: Signature): Definition {
    const isType = node.type === 'TSFunctionType' || node.type === 'TSCallSignatureDeclaration';
    const parameters = (isType ? node.parameters : node.params).map((parameter) => this.readParameter(parameter));
    const body = 'body' in node ? node.body : undefined;
    return {
      kind: 'function',
      parameters: parameters.filter(({ name }) => name !== 'this'),
      result: this.readDeclaredValue(isType ? node.typeAnnotation : node.returnType, body && findReturnedNode(body)),
      body: body && spanOf(body),
    };
  }

  private readParameter(node: t.Node): DefinedParameter {
    const target = parameterTarget(node);
    const type = 'typeAnnotation' in target ? readType(this.text, target.typeAnnotation)?.text : undefined;
    const isOptional = node.type === 'AssignmentPattern' || ('optional' in target && !!target.optional);
    const isRest = target.type === 'RestElement';
    return { name: keyName(isRest ? target.argument : target) ?? '', type, isRest, isOptional };
  }
}

/** What a function's last `return` gives, followed to a function or a constant that the same body declares. */
function findReturnedNode(body: t.Node): t.Node | null | undefined {
  if (body.type !== 'BlockStatement') return body;
  const result = body.body.findLast((statement) => statement.type === 'ReturnStatement')?.argument;
  if (result?.type !== 'Identifier') return result;
  const local = findBinding(result.name, [body])?.node ?? result;
  return local.type === 'VariableDeclarator' ? local.init : local;
}

type Member = [name: string | undefined, definition: Definition];

const createObjectDefinition = (members: Member[]): Definition => ({
  kind: 'object',
  members: new Map(members.map(([name = '', definition]) => [name, definition])),
});

function mergeDefinitions(earlier: Definition | undefined, later: Definition): Definition {
  if (!earlier) return later;
  return { kind: 'all', parts: [...(earlier.kind === 'all' ? earlier.parts : [earlier]), later] };
}
