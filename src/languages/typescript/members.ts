// Reads the fields, methods and parameters of a class or an interface.
import type * as t from '@babel/types';
import type { Body } from '../../model/body';
import { trimCapacity } from '../../model/collections';
import { propertyOfSetter } from '../../model/names';
import type {
  ClassModel,
  Declaration,
  Field,
  Method,
  Parameter,
  SourceFile,
  Span,
  TypeParameter,
} from '../../model/source';
import { createInitializer, createLazyBodyReader } from '../methods';
import { readBody } from './body';
import { inferEvidentType, inferLiteralType } from './inferred-types';
import { isFunction, keyName, readDecorators, readType, readValue, sourceOf, spanOf } from './nodes';
import { parseMember } from './parser';
import { parameterTarget } from './scopes';

type FieldNode = t.ClassProperty | t.ClassPrivateProperty | t.ClassAccessorProperty | t.TSPropertySignature;
type MethodNode = t.ClassMethod | t.ClassPrivateMethod | t.TSDeclareMethod | t.TSMethodSignature;

const TRIVIA = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;

function skipTrivia(text: string, offset: number): number {
  TRIVIA.lastIndex = offset;
  return offset + (TRIVIA.exec(text)?.[0].length ?? 0);
}

/** Shared, since most declarations have none. */
const NO_MODIFIERS = new Map<string, Span>();

export function readDeclaration(file: SourceFile, node: t.Node, name: string, nameSpan: Span): Declaration {
  const annotations = trimCapacity(readDecorators(file.text, node));
  const start = Math.min(spanOf(node).start, annotations[0]?.start ?? Infinity);
  const from = annotations.at(-1)?.end ?? start;
  const modifiers = new Map<string, Span>();
  for (const { 0: word, index } of file.text.slice(from, nameSpan.start).matchAll(/\/\/.*|\/\*[^]*?\*\/|[a-z]+|\*/g)) {
    if (word[0] !== '/') modifiers.set(word, { start: from + index, end: from + index + word.length });
  }
  return {
    start,
    end: spanOf(node).end,
    file,
    name,
    nameSpan,
    annotations,
    modifiers: modifiers.size > 0 ? modifiers : NO_MODIFIERS,
  };
}

export function readTypeParameters(text: string, node: t.Node | null | undefined): TypeParameter[] {
  if (node?.type !== 'TSTypeParameterDeclaration') return [];
  return node.params.map((parameter) => ({ name: parameter.name, bound: readType(text, parameter.constraint) }));
}

export function readMember(owner: ClassModel, node: t.Node): void {
  switch (node.type) {
    case 'ClassProperty':
    case 'ClassPrivateProperty':
    case 'ClassAccessorProperty':
    case 'TSPropertySignature':
      return readField(owner, node);
    case 'ClassMethod':
    case 'ClassPrivateMethod':
    case 'TSDeclareMethod':
    case 'TSMethodSignature':
      return readMethod(owner, node);
  }
}

function readMemberDeclaration(owner: ClassModel, node: FieldNode | MethodNode): Declaration {
  const name = keyName(node.key, 'computed' in node && node.computed) ?? `[${sourceOf(owner.file.text, node.key)}]`;
  return readDeclaration(owner.file, node, name, spanOf(node.key));
}

const readBodyLazily = createLazyBodyReader((method) => {
  const { text } = method.file;
  const node = parseMember(method.file, method, method.kind === 'initializer' ? 'value=' : '');
  if (node && isFunction(node)) return readBody(text, node.body, node);
  return node?.type === 'ClassProperty' && node.value ? readBody(text, node.value) : undefined;
});

const wrapKnownBody =
  (known: Body): Method['body'] =>
  () =>
    known;

function readField(owner: ClassModel, node: FieldNode): void {
  const { text } = owner.file;
  const value = 'value' in node ? node.value : undefined;
  const field: Field = Object.assign(readMemberDeclaration(owner, node), {
    kind: 'field' as const,
    owner,
    type: readType(text, node.typeAnnotation) ?? inferEvidentType(text, value),
    literalType:
      value && node.readonly && !node.optional && !node.typeAnnotation ? inferLiteralType(text, value) : undefined,
    initializer: value ? readValue(text, value) : undefined,
    hasInitialValue: !!value && sourceOf(text, value) !== 'undefined',
    optional: !!node.optional,
    isOrdinary:
      node.key.type === 'PrivateName' || (node.key.type === 'Identifier' && !('computed' in node && node.computed)),
  });
  owner.fields.push(field);
  if (!value || field.modifiers.has('static') || !field.initializer?.text.includes('this')) return;
  // A function held in a field runs when it is called by that name, not with the constructor.
  owner.methods.push(
    createInitializer(owner, spanOf(value), readBodyLazily, { name: isFunction(value) ? field.name : '' }),
  );
}

function readMethod(owner: ClassModel, node: MethodNode): void {
  const { file } = owner;
  const isSignature = node.type === 'TSMethodSignature';
  const nodes = isSignature ? node.parameters : node.params;
  const parameters = nodes.map((parameter) => readParameter(file, parameter));
  const annotation = isSignature ? node.typeAnnotation : node.returnType;
  const typeNode = annotation && 'typeAnnotation' in annotation ? annotation.typeAnnotation : undefined;
  const returnType = readType(file.text, typeNode);
  const opening = file.text.indexOf('(', skipTrivia(file.text, spanOf(node.typeParameters ?? node.key).end));
  let closing = skipTrivia(file.text, parameters.at(-1)?.end ?? opening + 1);
  while (closing < spanOf(node).end && file.text[closing] !== ')') closing = skipTrivia(file.text, closing + 1);

  const hasBody = node.type === 'ClassMethod' || node.type === 'ClassPrivateMethod';
  const method: Method = Object.assign(readMemberDeclaration(owner, node), {
    kind: node.kind ?? 'method',
    owner,
    typeParameters: trimCapacity(readTypeParameters(file.text, node.typeParameters)),
    parameters: trimCapacity(parameters.filter((parameter) => parameter.name !== 'this')),
    parametersSpan: { start: opening, end: closing + 1 },
    returnType: returnType && typeNode ? Object.assign(returnType, spanOf(typeNode)) : undefined,
    bodySpan: hasBody ? spanOf(node.body) : undefined,
    body: readBodyLazily,
  });
  owner.methods.push(method);
  // The steps ask for the bodies of setters, so those are read while their tree is at hand.
  if (hasBody && propertyOfSetter(method.name)) method.body = wrapKnownBody(readBody(file.text, node.body, node));
  for (const parameter of parameters.filter((_, index) => nodes[index]?.type === 'TSParameterProperty')) {
    owner.fields.push({
      ...parameter,
      kind: 'field',
      owner,
      annotations: [],
      hasInitialValue: true,
      optional: false,
      isOrdinary: false,
    });
  }
}

function readParameter(file: SourceFile, node: t.Node): Parameter {
  const target = parameterTarget(node);
  const binding = target.type === 'RestElement' ? target.argument : target;
  const name = keyName(binding) ?? '';
  // A decorated identifier's own range starts after its decorators.
  const start = spanOf(binding).start;
  const declared = node.type === 'TSParameterProperty' ? node.parameter : node;
  const initializer = declared.type === 'AssignmentPattern' ? declared.right : undefined;
  const decorated =
    [node, declared, target].find((candidate) => 'decorators' in candidate && candidate.decorators?.length) ?? node;
  return Object.assign(readDeclaration(file, decorated, name, { start, end: start + name.length }), {
    end: spanOf(node).end,
    type:
      readType(file.text, 'typeAnnotation' in target ? target.typeAnnotation : undefined) ??
      inferEvidentType(file.text, initializer),
    isRest: target.type === 'RestElement',
    initializer: initializer && readValue(file.text, initializer),
  });
}
