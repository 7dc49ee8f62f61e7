import type { Node } from 'web-tree-sitter';
import { once } from '../../model/collections';
import { qualifierOf, simpleName } from '../../model/names';
import type { ClassModel, Field, Import, Method, Parameter, SourceFile, TypeRef } from '../../model/source';
import { readBody } from './body';
import { childrenOf, dottedName, part, readModifiers, readType, readTypeParameters, readValue, spanOf } from './nodes';
import { findComments, withTree } from './parser';

const CLASS_KINDS: Record<string, ClassModel['kind']> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
  record_declaration: 'record',
  annotation_type_declaration: 'annotation',
};
const CLASS_BODIES = ['class_body', 'interface_body', 'enum_body', 'annotation_type_body'];
const ZERO = /^(null|false|0[xX]?0*\.?0*[lLfFdD]?|'\\(0|u0000)')$/;

export function readJava(path: string, text: string): SourceFile {
  const file: SourceFile = {
    path,
    language: 'java',
    text,
    packageName: '',
    imports: [],
    exports: [],
    values: new Map(),
    classes: [],
    comments: findComments(text),
  };
  withTree(text, (root) => {
    for (const node of root.namedChildren) {
      const { type } = node;
      if (type === 'import_declaration') file.imports.push(readImport(node));
      else if (type === 'package_declaration') file.packageName = dottedName(childrenOf(node).at(-1)?.text ?? '');
    }
    for (const body of root.descendantsOfType(CLASS_BODIES))
      file.classes.push(readClass(file, body.parent ?? body, body));
  });
  return file;
}

function readImport(node: Node): Import {
  const [, isStatic, written = ''] = /^import\s*(static\s)?([^]*);$/.exec(node.text) ?? [];
  const name = dottedName(written);
  const imported = simpleName(name);
  const span = spanOf(node);
  return {
    ...span,
    statement: span,
    local: imported === '*' ? '' : imported,
    imported,
    module: qualifierOf(name),
    modifier: isStatic ? 'static' : undefined,
  };
}

function readClass(file: SourceFile, node: Node, body: Node): ClassModel {
  const kind = CLASS_KINDS[node.type];
  const bodySpan = spanOf(body);
  const outer = file.classes.findLast((other) => other.bodySpan.start < bodySpan.start && bodySpan.end <= other.end);
  const name = kind && part(node, 'name');
  const header = childrenOf(node);
  const typesIn = (...clauses: string[]): TypeRef[] =>
    childrenOf(header.find((child) => clauses.includes(child.type)))
      .flatMap((child) => (child.type === 'type_list' ? childrenOf(child) : [child]))
      .map((type) => readType(type.text));
  const owner: ClassModel = {
    ...spanOf(node),
    ...readModifiers(node),
    file,
    kind: kind ?? 'class',
    name: name?.text ?? '',
    nameSpan: name ? spanOf(name) : { start: bodySpan.start, end: bodySpan.start },
    isLocal:
      !kind ||
      !!outer?.isLocal ||
      !/_body|program/.test(node.parent?.type ?? '') ||
      node.parent?.type === 'constructor_body',
    outer,
    typeParameters: readTypeParameters(part(node, 'type_parameters')),
    superclasses: kind ? typesIn('superclass') : [readType(part(node, 'type')?.text ?? outer?.name ?? '')],
    interfaces: typesIn('super_interfaces', 'extends_interfaces'),
    fields: [],
    methods: [],
    constants: [],
    bodySpan,
  };
  readMembers(owner, body);
  return owner;
}

function readMembers(owner: ClassModel, body: Node): void {
  for (const node of body.namedChildren) {
    switch (node.type) {
      case 'field_declaration':
      case 'constant_declaration':
        readFields(owner, node);
        break;
      case 'method_declaration':
        owner.methods.push(readMethod(owner, node, 'method'));
        break;
      case 'constructor_declaration':
        owner.methods.push(readMethod(owner, node, 'constructor'));
        break;
      case 'block':
        owner.methods.push(initializer(owner, node, false));
        break;
      case 'enum_constant':
        owner.constants.push({ ...spanOf(node), name: part(node, 'name')?.text ?? '' });
        break;
      case 'enum_body_declarations':
        readMembers(owner, node);
    }
  }
}

const brackets = (node: Node): string => dottedName(part(node, 'dimensions')?.text ?? '');

function readFields(owner: ClassModel, node: Node): void {
  const shared = { ...spanOf(node), ...readModifiers(node), file: owner.file, owner };
  const type = part(node, 'type')?.text ?? '';
  for (const declarator of node.childrenForFieldName('declarator')) {
    const name = part(declarator, 'name') ?? declarator;
    const value = part(declarator, 'value');
    const field: Field = {
      ...shared,
      kind: 'field',
      name: name.text,
      nameSpan: spanOf(name),
      type: readType(type + brackets(declarator)),
      initializer: value && readValue(value),
      hasInitialValue: false,
      optional: false,
      isOrdinary: true,
    };
    // A boxed zero is a value, where a primitive zero is not.
    field.hasInitialValue = !!value && value.text !== 'null' && !(/^[a-z]+$/.test(type) && ZERO.test(value.text));
    owner.fields.push(field);
    if (value && !shared.modifiers.has('static') && /[(=]|\+\+|--/.test(value.text)) {
      owner.methods.push(initializer(owner, value, true));
    }
  }
}

function initializer(owner: ClassModel, node: Node, isExpression: boolean): Method {
  const span = spanOf(node);
  const method: Method = {
    ...span,
    file: owner.file,
    owner,
    kind: 'initializer',
    name: '',
    nameSpan: span,
    annotations: [],
    modifiers: new Map(),
    typeParameters: [],
    parameters: [],
    parametersSpan: span,
    body: once(() => readBody(method, span, isExpression)),
  };
  return method;
}

function readMethod(owner: ClassModel, node: Node, kind: Method['kind']): Method {
  const name = part(node, 'name') ?? node;
  const list = part(node, 'parameters') ?? node;
  const returnType = part(node, 'type');
  const body = part(node, 'body');
  const bodySpan = body && spanOf(body);
  const method: Method = {
    ...spanOf(node),
    ...readModifiers(node),
    file: owner.file,
    owner,
    kind,
    name: name.text,
    nameSpan: spanOf(name),
    typeParameters: readTypeParameters(part(node, 'type_parameters')),
    parameters: childrenOf(list)
      .filter((parameter) => parameter.type !== 'receiver_parameter')
      .map((parameter) => readParameter(owner.file, parameter)),
    parametersSpan: spanOf(list),
    returnType: returnType && { ...readType(returnType.text), ...spanOf(returnType) },
    bodySpan,
    body: once(() => bodySpan && readBody(method, bodySpan, false)),
  };
  return method;
}

function readParameter(file: SourceFile, node: Node): Parameter {
  const isRest = node.type === 'spread_parameter';
  const parts = isRest ? childrenOf(node).filter((child) => child.type !== 'modifiers') : [];
  const name = part(isRest ? parts.at(-1) : node, 'name') ?? node;
  const type = isRest ? `${parts[0]?.text}[]` : part(node, 'type')?.text + brackets(node);
  return {
    ...spanOf(node),
    ...readModifiers(node),
    file,
    name: name.text,
    nameSpan: spanOf(name),
    type: readType(type),
    isRest,
  };
}
