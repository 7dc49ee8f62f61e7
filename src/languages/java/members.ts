// Reads the fields, methods and constants of a Java class.
import type { Node } from 'web-tree-sitter';
import { textOf } from '../../model/comments';
import type { ClassModel, Method, Span } from '../../model/source';
import { createInitializer, createLazyBodyReader } from '../methods';
import { readBody } from './body';
import {
  childByField,
  readBracketsAfter,
  readModifiers,
  readType,
  readTypeParameters,
  readValue,
  spanOf,
} from './nodes';
import { readParameters } from './parameters';

const ZERO = /^(null|false|0[xX]?0*\.?0*[lLfFdD]?|'\\(0|u0000)')$/;

/** An initializer with a call, an assignment, an increment, a lambda or a method reference may affect other fields. */
const MAY_RUN_CODE = /[(=]|\+\+|--|->|::/;

/** `int size = 0` changes nothing, but `Integer size = 0` does, since the field would otherwise be null. */
function isDefaultOfType(value: string, type: string): boolean {
  const isPrimitive = /^[a-z]+$/.test(type);
  return value === 'null' || (isPrimitive && ZERO.test(value));
}

export function readMembers(owner: ClassModel, classBody: Node): void {
  for (const node of classBody.namedChildren) {
    const { type } = node;
    if (type.endsWith('_comment')) continue;
    const span = spanOf(node);
    switch (type) {
      case 'field_declaration':
      case 'constant_declaration':
        readFields(owner, node, span);
        break;
      case 'method_declaration':
        owner.methods.push(readMethod(owner, node, span, 'method'));
        break;
      case 'constructor_declaration':
        owner.methods.push(readMethod(owner, node, span, 'constructor'));
        break;
      case 'compact_constructor_declaration':
        owner.methods.push({ ...readMethod(owner, node, span, 'constructor'), parameters: owner.components ?? [] });
        break;
      case 'block':
        owner.methods.push(createInitializer(owner, span, readBodyLazily, { bodySpan: span }));
        break;
      case 'enum_constant':
        owner.constants.push({ ...span, name: childByField(node, 'name')?.text ?? '' });
        break;
      case 'enum_body_declarations':
        readMembers(owner, node);
    }
  }
}

function readFields(owner: ClassModel, node: Node, { start, end }: Span): void {
  const { file } = owner;
  const type = childByField(node, 'type')?.text ?? '';
  const { annotations, modifiers } = readModifiers(node);
  for (const declarator of node.childrenForFieldName('declarator')) {
    const nameSpan = spanOf(childByField(declarator, 'name') ?? declarator);
    const value = childByField(declarator, 'value');
    const initial = value && readValue(value);
    owner.fields.push({
      start,
      end,
      annotations,
      modifiers,
      file,
      owner,
      kind: 'field',
      name: textOf(file, nameSpan),
      nameSpan,
      type: readType(type + readBracketsAfter(declarator)),
      initializer: initial,
      hasInitialValue: !!initial && !isDefaultOfType(initial.text, type),
      optional: false,
      isOrdinary: true,
    });
    if (initial && !modifiers.has('static') && MAY_RUN_CODE.test(initial.text))
      owner.methods.push(createInitializer(owner, initial, readBodyLazily));
  }
}

const readBodyLazily = createLazyBodyReader((method) => readBody(method, method.bodySpan ?? method, !method.bodySpan));

function readMethod(owner: ClassModel, node: Node, { start, end }: Span, kind: Method['kind']): Method {
  const { file } = owner;
  const nameSpan = spanOf(childByField(node, 'name') ?? node);
  const parameterList = childByField(node, 'parameters') ?? node;
  const typeNode = kind === 'method' ? childByField(node, 'type') : undefined;
  const typeSpan = typeNode && spanOf(typeNode);
  const block = childByField(node, 'body');
  const { annotations, modifiers } = readModifiers(node);
  return {
    start,
    end,
    annotations,
    modifiers,
    file,
    owner,
    kind,
    name: textOf(file, nameSpan),
    nameSpan,
    typeParameters: readTypeParameters(childByField(node, 'type_parameters')),
    parameters: readParameters(file, parameterList),
    parametersSpan: spanOf(parameterList),
    returnType: typeSpan && Object.assign(readType(textOf(file, typeSpan)), typeSpan),
    bodySpan: block && { start: block.startIndex, end },
    body: readBodyLazily,
  };
}
