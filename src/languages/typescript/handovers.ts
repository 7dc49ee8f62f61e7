// Reads which classes a call or a decorator is given, so that a class can be followed into a helper function.
import type * as t from '@babel/types';
import type { Handover } from '../../model/class-uses';
import { isCapitalized } from '../../model/names';
import { compactCode } from '../../model/patterns';
import type { SourceFile } from '../../model/source';
import { expressionOf, instanceOf, readTypedExpression } from './expressions';
import { isCall, isFunction, isMember, keyName, sourceOf, spanOf, walk } from './nodes';
import { parseModule } from './parser';
import { findBinding } from './scopes';

/** `Object.prototype` does not count: it only ends a loop, as in `while (at !== Object.prototype)`. */
const NAMES_PROTOTYPE = /(?<!\bObject)\.prototype\b|getPrototypeOf|__proto__/;

export const readLastName = (node: t.Node): string => keyName(isMember(node) ? node.property : node) ?? '';

/** The calls of the function of that name, and its uses as a decorator. */
export function readHandovers({ path, text }: SourceFile, callee: string): Handover[] {
  const handovers: Handover[] = [];
  walk(parseModule(path, text).program, (node, ancestors) => {
    if (node.type === 'Decorator') {
      const { expression } = node;
      if (readLastName(isCall(expression) ? expression.callee : expression) === callee)
        handovers.push(readDecorator(callee, node, ancestors));
    } else if ((isCall(node) || node.type === 'NewExpression') && readLastName(node.callee) === callee) {
      handovers.push(readCall(text, node, ancestors));
    }
    return true;
  });
  return handovers;
}

/** A class's decorator gets the class, and a member's the prototype. */
function readDecorator(callee: string, decorator: t.Decorator, ancestors: t.Node[]): Handover {
  const parent = ancestors.at(-1);
  const isOnClass = parent?.type === 'ClassDeclaration' || parent?.type === 'ClassExpression';
  // In the body, `this` is an instance of the class.
  const place = isOnClass ? parent.body : decorator;
  return { callee, subjects: [{ kind: 'this' }], reachesPrototype: !isOnClass, ...spanOf(place) };
}

export function readCall(
  text: string,
  call: t.CallExpression | t.OptionalCallExpression | t.NewExpression,
  ancestors: t.Node[],
): Handover {
  const handover: Handover = {
    callee: readLastName(call.callee),
    subjects: [],
    reachesPrototype: false,
    ...spanOf(call),
  };
  const pending = new Map<t.Node, t.Node[]>(call.arguments.map((argument) => [argument, ancestors]));
  // The map grows by the values of the variables that are met, each once.
  for (const [root, scopes] of pending) {
    if (isFunction(root)) continue;
    handover.reachesPrototype ||= NAMES_PROTOTYPE.test(compactCode(sourceOf(text, root)));
    walk(root, (node, inner) => {
      const parent = inner.at(-1);
      if (isFunction(node) || isNameOnly(node, parent)) return false;
      if (node.type === 'ThisExpression' || isFieldOfThis(node)) {
        handover.subjects.push(expressionOf(text, node, scopes));
        return false;
      }
      if (node.type === 'Identifier') followName(text, node, scopes, handover, pending);
      return true;
    });
  }
  return handover;
}

/** A property's name, or that of a called function, is no value that is handed over. */
function isNameOnly(node: t.Node, parent: t.Node | undefined): boolean {
  if (isMember(parent)) return parent.property === node;
  if (parent?.type === 'ObjectProperty') return parent.key === node && !parent.shorthand;
  return isCall(parent) && parent.callee === node;
}

const isFieldOfThis = (node: t.Node): boolean =>
  isMember(node) && node.object.type === 'ThisExpression' && !/^(constructor|__proto__)$/.test(readLastName(node));

function followName(
  text: string,
  name: t.Identifier,
  scopes: t.Node[],
  handover: Handover,
  pending: Map<t.Node, t.Node[]>,
): void {
  if (isCapitalized(name.name)) handover.subjects.push(instanceOf(name));
  const binding = findBinding(name.name, scopes);
  if (!binding) return;
  const { node, ancestors } = binding;
  const [outer, scope] = [ancestors.at(-2), ancestors.at(-1)];
  const declared = node.type === 'VariableDeclarator' ? node.id : node;
  const type = declared.type === 'Identifier' ? readTypedExpression(text, declared.typeAnnotation) : undefined;
  if (type) handover.subjects.push(type);

  if (node.type === 'VariableDeclarator') {
    const value = scope?.type === 'ForOfStatement' ? scope.right : node.init;
    if (value) pending.set(value, ancestors);
  } else if (scope && isFunction(scope)) {
    handover.forwarder = nameOutermostFunction(ancestors);
    // The parameter of a callback, as in `[Users, Orders].forEach((type) => …)`.
    if (isCall(outer) && isMember(outer.callee)) pending.set(outer.callee.object, ancestors.slice(0, -1));
  }
}

/** In `const Bound = () => (type) => bindAll(type)` the inner function has the parameter, but callers name `Bound`. */
function nameOutermostFunction(ancestors: t.Node[]): string | undefined {
  const depth = ancestors.findIndex(isFunction);
  const outermost = ancestors[depth];
  const isConstructor = outermost?.type === 'ClassMethod' && outermost.kind === 'constructor';
  for (const node of ancestors.slice(0, isConstructor ? depth : depth + 1).reverse()) {
    if ('key' in node) return keyName(node.key);
    if ('id' in node && node.id) return keyName(node.id);
  }
  return undefined;
}
