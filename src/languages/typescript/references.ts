// Finds the uses of a method's name: calls, spies, object literals and types.
import type * as t from '@babel/types';
import { type Expression, type Reference, UNKNOWN } from '../../model/body';
import { addTo, perRecord } from '../../model/collections';
import type { SourceFile, Span } from '../../model/source';
import { expressionOf, readTypedExpression, unwrapUtilityTypes } from './expressions';
import { isCall, isCast, isMember, keyName, readType, sourceOf, spanOf, walk } from './nodes';
import { parseModule } from './parser';
import { givesImplementation, shapeCallOf } from './shape-call-reader';
import { passesResultOn } from './void-results';

const SETTER_NAME = /^#?(set|with)(?![a-z]{2})/;

type ByName = Map<string, Reference[]>;

const setterUses = perRecord<SourceFile, ByName>(() => new Map());

/** For the reader's walk, so that asking about a setter needs no second parse. */
export function recordSetterUses(file: SourceFile, node: t.Node, ancestors: t.Node[]): void {
  const name = readName(node);
  if (name && SETTER_NAME.test(name)) recordUse(file.text, name, node, ancestors, setterUses(file));
}

/** The uses of all names. It parses the file again, and serves only the rare setter that is not named like one. */
const readAllUses = perRecord(({ path, text }: SourceFile): ByName => {
  const found: ByName = new Map();
  walk(parseModule(path, text).program, (node, ancestors) => {
    const name = readName(node);
    if (name) recordUse(text, name, node, ancestors, found);
    return true;
  });
  return found;
});

export function findTypeScriptReferences(file: SourceFile, name: string): Reference[] {
  return (SETTER_NAME.test(name) ? setterUses(file) : readAllUses(file)).get(name) ?? [];
}

const readName = (node: t.Node): string | undefined =>
  node.type === 'TemplateElement' ? node.value.raw : keyName(node);

function recordUse(text: string, name: string, node: t.Node, ancestors: t.Node[], found: ByName): void {
  const use = readUse(text, node, ancestors);
  if (!use) return;
  const { start, end } = spanOf(node);
  const quote = node.type === 'StringLiteral' ? 1 : 0;
  addTo(found, name, { start: start + quote, end: end - quote, ...use });
}

type Use = Omit<Reference, keyof Span>;

function readUse(text: string, node: t.Node, ancestors: t.Node[]): Use | undefined {
  const parent = ancestors.at(-1);
  if (isMember(parent) && parent.property === node && keyName(node, parent.computed))
    return readMemberUse(text, parent, ancestors);
  if (parent && 'key' in parent && parent.key === node && !('computed' in parent && !keyName(node, parent.computed)))
    return readKeyUse(text, parent, ancestors.slice(0, -1));
  if (node.type !== 'StringLiteral' && node.type !== 'TemplateElement') return undefined;
  if (parent?.type === 'TSLiteralType') return readTypeUse(text, ancestors);
  const [spied, name] = isCall(parent) && shapeCallOf(parent)?.kind === 'stubs' ? parent.arguments : [];
  if (!spied || name !== node || !isCall(parent)) return { kind: 'text' };
  const returnedAsVoid = givesImplementation(parent, ancestors.at(-2));
  return { kind: 'text', receiver: receiverOf(text, spied, ancestors), returnedAsVoid };
}

/** A cast to `any` reaches a member that is not public, and leaves the object what it is. */
function receiverOf(text: string, node: t.Node, ancestors: t.Node[]): Expression {
  const hidesType = isCast(node) && node.typeAnnotation.type === 'TSAnyKeyword';
  return expressionOf(text, hidesType ? node.expression : node, ancestors);
}

function readMemberUse(
  text: string,
  member: t.MemberExpression | t.OptionalMemberExpression,
  ancestors: t.Node[],
): Use {
  const user = ancestors.at(-2);
  const isCalled = isCall(user) && user.callee === member;
  const isBound = isMember(user) && /^(bind|call|apply)$/.test(keyName(user.property) ?? '');
  const receiver = receiverOf(text, member.object, ancestors);
  const isReplaced = user?.type === 'AssignmentExpression' && user.left === member;
  if (isReplaced) return { kind: 'key', receiver, fit: isCast(member.object) ? 'unchecked' : 'part' };
  return {
    kind: member.computed ? 'text' : 'call',
    receiver,
    isObserved: !isCalled && !isBound,
    returnedAsVoid: isBound || (isCalled && passesResultOn(text, ancestors, ancestors.length - 2)),
  };
}

/** `ancestors` end with what holds the member. */
function readKeyUse(text: string, member: t.Node, ancestors: t.Node[]): Use | undefined {
  const holder = ancestors.at(-1);
  if (holder?.type === 'ObjectPattern') return { kind: 'call', receiver: UNKNOWN };
  if (holder?.type === 'ObjectExpression') {
    const { type, fit } = findTypeOfLiteral(text, holder, ancestors.slice(0, -1));
    // Renaming a shorthand would name another variable.
    const isShorthand = member.type === 'ObjectProperty' && member.shorthand;
    return { kind: 'key', receiver: isShorthand ? undefined : readTypedExpression(text, type), fit };
  }
  // The model has the methods of classes, interfaces and named object types.
  const isModelled = holder?.type !== 'TSTypeLiteral' || ancestors.at(-2)?.type === 'TSTypeAliasDeclaration';
  if (isModelled && member.type.includes('Method')) return undefined;
  return { kind: holder?.type === 'ClassBody' ? 'key' : 'signature' };
}

/** The type that an object literal is cast to or declared with. */
function findTypeOfLiteral(text: string, literal: t.Node, ancestors: t.Node[]): Pick<Use, 'fit'> & { type?: t.Node } {
  const [outer, parent] = ancestors.slice(-2);
  if (isCast(parent) && /^TS(Any|Unknown)Keyword$/.test(parent.typeAnnotation.type))
    return { type: isCast(outer) ? outer.typeAnnotation : undefined, fit: 'unchecked' };
  if (isCast(parent)) return { type: parent.typeAnnotation, fit: 'part' };

  let type: t.Node | null | undefined;
  if (parent?.type === 'TSSatisfiesExpression') type = parent.typeAnnotation;
  if (parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier' && parent.init === literal)
    type = parent.id.typeAnnotation;
  const isPart = /^(Pick|Partial)$/.test(readType(text, type)?.name ?? '');
  return { type: type ?? undefined, fit: isPart ? 'part' : 'whole' };
}

/** A string in a type: `Door['setOpen']`, `Pick<Door, 'setOpen' | 'close'>`, or one that nothing ties to a class. */
function readTypeUse(text: string, ancestors: t.Node[]): Use {
  const depth = ancestors.findLastIndex(({ type }) => type !== 'TSLiteralType' && type !== 'TSUnionType');
  const [reference, holder] = [ancestors[depth - 1], ancestors[depth]];
  if (holder?.type === 'TSIndexedAccessType')
    return { kind: 'pick', receiver: readTypedExpression(text, holder.objectType) };
  const isPick = reference?.type === 'TSTypeReference' && /^(Pick|Omit)$/.test(sourceOf(text, reference.typeName));
  const type = isPick ? readType(text, reference) : undefined;
  return type ? { kind: 'pick', receiver: { kind: 'typed', type: unwrapUtilityTypes(type) } } : { kind: 'text' };
}
