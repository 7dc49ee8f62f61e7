import type { Node } from 'web-tree-sitter';
import { qualifierOf, simpleName } from '../../model/names';
import { withoutComments } from '../../model/patterns';
import { type ClassModel, emptyFile, type Import, type SourceFile, type Span, type TypeRef } from '../../model/source';
import { readMembers } from './members';
import { childrenOf, dottedName, part, readModifiers, readType, readTypeParameters, spanOf } from './nodes';
import { findComments, withTree } from './parser';
import { plainImports, rangesToParse } from './skipping';

const CLASS_KINDS: Record<string, ClassModel['kind']> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
  record_declaration: 'record',
  annotation_type_declaration: 'annotation',
};
const CLASS_BODIES = ['class_body', 'interface_body', 'enum_body', 'annotation_type_body'];
const MAY_HOLD_CLASS = /\bnew\b[^]*\)\s*(\/[^]*)?\{|(?<!\.)\b(class|interface|enum|record)[\s/]/;

export function readJava(path: string, text: string): SourceFile {
  const file = emptyFile(path, 'java', text, findComments(text));
  const imports = plainImports(text);
  file.imports = imports.map((span) => readImport(text, span));
  withTree(text, (root) => readTopLevel(file, root), rangesToParse(text, file.comments, imports));
  return file;
}

export function validateJava(text: string): void {
  withTree(text, () => undefined, rangesToParse(text, findComments(text), plainImports(text)));
}

function readTopLevel(file: SourceFile, root: Node): void {
  for (const node of root.namedChildren) {
    const { type } = node;
    if (type === 'import_declaration') file.imports.push(readImport(file.text, spanOf(node)));
    else if (type === 'package_declaration') file.packageName = dottedName(childrenOf(node).at(-1)?.text ?? '');
    else if (type in CLASS_KINDS) readClass(file, node, undefined, false);
  }
}

function readImport(text: string, span: Span): Import {
  const [, isStatic, written = ''] =
    /^import\s*(static\s)?([^]*);$/.exec(withoutComments(text.slice(span.start, span.end))) ?? [];
  const name = dottedName(written);
  const imported = simpleName(name);
  return {
    start: span.start,
    end: span.end,
    statement: span,
    local: imported === '*' ? '' : imported,
    imported,
    module: qualifierOf(name),
    modifier: isStatic ? 'static' : undefined,
  };
}

function readClass(file: SourceFile, node: Node, outer: ClassModel | undefined, isLocal: boolean): void {
  const kind = CLASS_KINDS[node.type];
  const header = childrenOf(node);
  const body = header.at(-1) ?? node;
  const bodySpan = spanOf(body);
  const name = kind && part(node, 'name');
  const nameSpan = name ? spanOf(name) : { start: bodySpan.start, end: bodySpan.start };
  const typesIn = (...clauses: string[]): TypeRef[] =>
    childrenOf(header.find((child) => clauses.includes(child.type)))
      .flatMap((child) => (child.type === 'type_list' ? childrenOf(child) : [child]))
      .map((type) => readType(type.text));
  const { annotations, modifiers } = readModifiers(node, file.text, kind ? nameSpan.start : node.startIndex);
  const owner: ClassModel = {
    start: node.startIndex,
    end: bodySpan.end,
    annotations,
    modifiers,
    file,
    kind: kind ?? 'class',
    name: name?.text ?? '',
    nameSpan,
    isLocal,
    outer,
    typeParameters: readTypeParameters(part(node, 'type_parameters')),
    superclasses: kind ? typesIn('superclass') : [readType(part(node, 'type')?.text ?? outer?.name ?? '')],
    interfaces: typesIn('super_interfaces', 'extends_interfaces'),
    fields: [],
    methods: [],
    constants: [],
    bodySpan,
  };
  file.classes.push(owner);
  readMembers(owner, body, (member, type, span) => {
    if (type in CLASS_KINDS) readClass(file, member, owner, isLocal);
    else if (type === 'enum_constant' || MAY_HOLD_CLASS.test(file.text.slice(span.start, span.end)))
      readLocalClasses(member, owner);
  });
}

function readLocalClasses(member: Node, outer: ClassModel): void {
  let readUpTo = 0;
  for (const body of member.descendantsOfType(CLASS_BODIES)) {
    if (body.startIndex < readUpTo) continue;
    readUpTo = body.endIndex;
    readClass(outer.file, body.parent ?? body, outer, true);
  }
}
