// Reads a Java file into the model.
import type { Node } from 'web-tree-sitter';
import { qualifierOf, simpleName } from '../../model/names';
import {
  type ClassModel,
  createEmptyFile,
  type Import,
  type SourceFile,
  type Span,
  type TypeRef,
} from '../../model/source';
import { readMembers } from './members';
import { childByField, childrenOf, dottedName, readModifiers, readType, readTypeParameters, spanOf } from './nodes';
import { readParameters } from './parameters';
import { withTree } from './parser';

const CLASS_KINDS: Record<string, ClassModel['kind']> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
  record_declaration: 'record',
  annotation_type_declaration: 'annotation',
};
const CLASS_BODIES = ['class_body', 'interface_body', 'enum_body', 'annotation_type_body'];
const MEMBER_LISTS = [...CLASS_BODIES, 'enum_body_declarations', 'program'];
const COMMENTS = ['line_comment', 'block_comment'];

export function readJava(path: string, text: string): SourceFile {
  const file = createEmptyFile(path, 'java', text, []);
  // The search for a setter's uses needs the tree again.
  withTree(text, (root) => readProgram(file, root), { keep: true });
  return file;
}

function readProgram(file: SourceFile, root: Node): void {
  for (const node of root.namedChildren) {
    if (node.type === 'import_declaration') file.imports.push(readImport(node));
    else if (node.type === 'package_declaration') file.packageName = dottedName(childrenOf(node).at(-1)?.text ?? '');
  }
  /** The classes around the current node, from the outside in. */
  const around: ClassModel[] = [];
  for (const node of root.descendantsOfType([...CLASS_BODIES, ...COMMENTS])) {
    if (COMMENTS.includes(node.type)) file.comments.push(commentSpan(file.text, node));
    else {
      while ((around.at(-1)?.end ?? Infinity) <= node.startIndex) around.pop();
      around.push(readClass(file, node, around.at(-1)));
    }
  }
}

/** The grammar counts the carriage return of a CRLF into a line comment. */
const commentSpan = (text: string, { startIndex, endIndex }: Node): Span => ({
  start: startIndex,
  end: text[endIndex - 1] === '\r' ? endIndex - 1 : endIndex,
});

function readImport(node: Node): Import {
  const parts = node.children.filter(({ type }) => !COMMENTS.includes(type));
  const modifier = (['static', 'module'] as const).find((keyword) => parts[1]?.type === keyword);
  const written = dottedName(parts[modifier ? 2 : 1]?.text ?? '');
  const isWildcard = modifier === 'module' || parts.some(({ type }) => type === 'asterisk');
  const span = spanOf(node);
  return {
    statement: span,
    local: isWildcard ? '' : simpleName(written),
    imported: isWildcard ? '*' : simpleName(written),
    module: isWildcard ? written : qualifierOf(written),
    modifier,
    ...span,
  };
}

function readClass(file: SourceFile, body: Node, outer: ClassModel | undefined): ClassModel {
  const node = body.parent ?? body;
  const kind = CLASS_KINDS[node.type];
  const header = childrenOf(node);
  const bodySpan = spanOf(body);
  const isMember = !!kind && MEMBER_LISTS.includes(node.parent?.type ?? '');
  const name = kind && childByField(node, 'name');
  const nameSpan = name ? spanOf(name) : { start: bodySpan.start, end: bodySpan.start };
  const readTypesInClause = (...clauses: string[]): TypeRef[] =>
    childrenOf(header.find((child) => clauses.includes(child.type)))
      .flatMap((child) => (child.type === 'type_list' ? childrenOf(child) : [child]))
      .map((type) => readType(type.text));
  const { annotations, modifiers } = readModifiers(node);
  const owner: ClassModel = {
    start: node.startIndex,
    end: bodySpan.end,
    annotations,
    modifiers,
    file,
    kind: kind ?? 'class',
    name: name?.text ?? '',
    nameSpan,
    isLocal: !isMember || !!outer?.isLocal,
    outer,
    typeParameters: readTypeParameters(childByField(node, 'type_parameters')),
    // An anonymous class extends the type after `new`. The body of an enum constant extends its enum.
    superclasses: kind
      ? readTypesInClause('superclass')
      : [readType(childByField(node, 'type')?.text ?? outer?.name ?? '')],
    interfaces: readTypesInClause('super_interfaces', 'extends_interfaces'),
    fields: [],
    methods: [],
    constants: [],
    bodySpan,
  };
  if (kind === 'record') owner.components = readParameters(file, childByField(node, 'parameters') ?? node);
  file.classes.push(owner);
  readMembers(owner, body);
  return owner;
}
