// Builds the model of a TypeScript or JavaScript file in one walk of its syntax tree.
import type * as t from '@babel/types';
import { namedType } from '../../model/java-types';
import { type ClassModel, createEmptyFile, type SourceFile, type TypeRef } from '../../model/source';
import { readDefinitions } from './definitions';
import { readDeclaration, readMember, readTypeParameters } from './members';
import { readModuleInterface } from './module-interface';
import { dottedName, isFunction, keyName, readType, spanOf, walk } from './nodes';
import { parseModule } from './parser';
import { recordSetterUses } from './references';

export function readTypeScript(path: string, text: string): SourceFile {
  const { program, comments } = parseModule(path, text);
  const file = createEmptyFile(path, 'typescript', text, comments?.map(spanOf) ?? []);
  readModuleInterface(file, program);
  file.definitions = readDefinitions(text, program.body);

  const classesByBody = new Map<t.Node, ClassModel>();
  walk(program, (node, ancestors) => {
    recordSetterUses(file, node, ancestors);
    // Over a third of the nodes are names, and a name declares no class.
    if (node.type === 'Identifier') return true;
    const shape = readClassParts(text, node);
    if (!shape) return true;
    const outerBody = ancestors.findLast((ancestor) => classesByBody.has(ancestor));
    const owner = readClass(file, node, ancestors, { ...shape, outer: outerBody && classesByBody.get(outerBody) });
    file.classes.push(owner);
    classesByBody.set(shape.body, owner);
    return true;
  });
  return file;
}

type ClassParts = Pick<ClassModel, 'kind'> & Partial<ClassModel> & { body: t.Node; members: t.Node[] };

const readTypes = (text: string, list: t.Node[] | null | undefined): TypeRef[] =>
  list?.flatMap((type) => readType(text, type) ?? []) ?? [];

function readClassParts(text: string, node: t.Node): ClassParts | undefined {
  switch (node.type) {
    case 'ClassDeclaration':
    case 'ClassExpression': {
      const args =
        node.superTypeParameters?.type === 'TSTypeParameterInstantiation'
          ? readTypes(text, node.superTypeParameters.params)
          : [];
      const superclasses = node.superClass
        ? listBaseNames(node.superClass).map((name) => ({ ...namedType(name), args }))
        : [];
      return {
        kind: 'class',
        body: node.body,
        members: node.body.body,
        superclasses,
        interfaces: readTypes(text, node.implements),
      };
    }
    case 'TSInterfaceDeclaration':
      return { kind: 'interface', body: node.body, members: node.body.body, interfaces: readTypes(text, node.extends) };
    case 'TSEnumDeclaration': {
      const constants = node.members.map((member) => ({
        ...spanOf(member),
        name: (member.initializer?.type === 'StringLiteral' ? member.initializer.value : keyName(member.id)) ?? '',
      }));
      return { kind: 'enum', body: node, members: [], constants };
    }
    case 'TSTypeAliasDeclaration': {
      const type = node.typeAnnotation;
      if (type.type === 'TSTypeLiteral') return { kind: 'interface', body: type, members: type.members };
      const constants = readType(text, type)?.literals?.map((name) => ({ ...spanOf(type), name }));
      return constants && { kind: 'enum', body: type, members: [], constants };
    }
    default:
      return undefined;
  }
}

/** `extends mix(Base)` gives `Base` and `mix()`. The second stands for what the mixin adds, and resolves to no class. */
function listBaseNames(node: t.Node): string[] {
  if (node.type === 'TSAsExpression') return listBaseNames(node.expression);
  if (node.type !== 'CallExpression') return [dottedName(node) ?? '(expression)'];
  return [...node.arguments.flatMap(listBaseNames), `${dottedName(node.callee) ?? ''}()`];
}

function readClass(
  file: SourceFile,
  node: t.Node,
  ancestors: t.Node[],
  { body, members, ...shape }: ClassParts,
): ClassModel {
  const parent = ancestors.at(-1);
  const bodySpan = spanOf(body);
  const id = (parent?.type === 'VariableDeclarator' && parent.id) || ('id' in node && node.id) || undefined;
  const name = (id && keyName(id)) ?? '';
  const nameSpan =
    id && spanOf(id).start > spanOf(node).start ? spanOf(id) : { start: bodySpan.start, end: bodySpan.start };
  const declaration = readDeclaration(file, node, name, nameSpan);
  const statement = ancestors.findLast(
    (ancestor, index) => ancestor.type.startsWith('Export') && index >= ancestors.length - 3,
  );
  const isLocal = ancestors.some(isFunction);
  // An exported class starts at its `export`, unless a decorator stands before that.
  const exportStart = statement && !isLocal && parent?.type !== 'TSModuleBlock' ? spanOf(statement).start : Infinity;
  const owner: ClassModel = Object.assign(declaration, {
    start: Math.min(declaration.start, exportStart),
    isLocal,
    typeParameters: readTypeParameters(file.text, 'typeParameters' in node ? node.typeParameters : undefined),
    superclasses: [],
    interfaces: [],
    fields: [],
    methods: [],
    constants: [],
    bodySpan,
    ...shape,
  });
  for (const member of members) readMember(owner, member);
  return owner;
}
