import type { Node } from 'web-tree-sitter';
import { textOf } from '../../model/comments';
import type { ClassModel, Method, Span } from '../../model/source';
import { initializerOf, lazyBody } from '../methods';
import { readBody } from './body';
import { bracketsAfter, part, readModifiers, readType, readTypeParameters, readValue, spanOf } from './nodes';
import { readParameters } from './parameters';

const ZERO = /^(null|false|0[xX]?0*\.?0*[lLfFdD]?|'\\(0|u0000)')$/;

/** `onMember` sees every member, and reads the classes in it. */
export function readMembers(
  owner: ClassModel,
  classBody: Node,
  onMember: (node: Node, type: string, span: Span) => void,
): void {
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
      case 'block':
        owner.methods.push(initializerOf(owner, span, body, { bodySpan: span }));
        break;
      case 'enum_constant':
        owner.constants.push({ ...span, name: part(node, 'name')?.text ?? '' });
        break;
      case 'enum_body_declarations':
        readMembers(owner, node, onMember);
        continue;
    }
    onMember(node, type, span);
  }
}

function readFields(owner: ClassModel, node: Node, { start, end }: Span): void {
  const { file } = owner;
  const typeSpan = spanOf(part(node, 'type') ?? node);
  const type = textOf(file, typeSpan);
  const { annotations, modifiers } = readModifiers(node, file.text, typeSpan.start);
  for (const declarator of node.childrenForFieldName('declarator')) {
    const nameSpan = spanOf(part(declarator, 'name') ?? declarator);
    const value = file.text[nameSpan.end] === ';' ? undefined : part(declarator, 'value');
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
      type: readType(type + bracketsAfter(file, declarator, nameSpan.end)),
      initializer: initial,
      // A boxed zero is a value, where a primitive zero is not.
      hasInitialValue: !!initial && initial.text !== 'null' && !(/^[a-z]+$/.test(type) && ZERO.test(initial.text)),
      optional: false,
      isOrdinary: true,
    });
    if (initial && !modifiers.has('static') && /[(=]|\+\+|--/.test(initial.text))
      owner.methods.push(initializerOf(owner, initial, body));
  }
}

const body = lazyBody((method) => readBody(method, method.bodySpan ?? method, !method.bodySpan));

function readMethod(owner: ClassModel, node: Node, { start, end }: Span, kind: Method['kind']): Method {
  const { file } = owner;
  const nameSpan = spanOf(part(node, 'name') ?? node);
  const [parameters, parametersSpan] = readParameters(file, node, nameSpan.end);
  const typeNode = kind === 'method' ? part(node, 'type') : undefined;
  const typeSpan = typeNode && spanOf(typeNode);
  const block = part(node, 'body');
  const prefixEnd = (typeSpan ?? nameSpan).start;
  const { annotations, modifiers } = readModifiers(node, file.text, prefixEnd);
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
    typeParameters: file.text.slice(start, prefixEnd).includes('<')
      ? readTypeParameters(part(node, 'type_parameters'))
      : [],
    parameters,
    parametersSpan,
    returnType: typeSpan && Object.assign(readType(textOf(file, typeSpan)), typeSpan),
    bodySpan: block && { start: block.startIndex, end },
    body,
  };
}
