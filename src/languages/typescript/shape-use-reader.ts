// Finds the code that can tell a data property from an accessor.
import type * as t from '@babel/types';
import type { Expression } from '../../model/body';
import { MAPPING_TYPES } from '../../model/shape-calls';
import type { ShapeUse } from '../../model/shape-uses';
import type { SourceFile } from '../../model/source';
import { expressionOf, readTypedExpression } from './expressions';
import { listBasesOfMixin } from './mixins';
import { dottedName, isMember, keyName, spanOf, walk } from './nodes';
import { parseModule } from './parser';
import { mayBeInstance } from './passed-objects';
import { listInspectedObjects, listInspectedProperties, listPropertyNames, shapeCallOf } from './shape-call-reader';
import { listSubjects } from './subjects';

type Found = Omit<ShapeUse, 'start' | 'end'>;

export function readShapeUses(file: SourceFile): ShapeUse[] {
  const uses: ShapeUse[] = [];
  walk(parseModule(file.path, file.text).program, (node, ancestors) => {
    const found =
      readUseInCode(file, node, ancestors) ?? readUseInType(file.text, node) ?? readUseInClass(node, ancestors);
    // A class is placed at its body, where `this` is an instance of it.
    const place = node.type === 'ClassExpression' || node.type === 'ClassDeclaration' ? node.body : node;
    if (found?.subjects.length) uses.push(Object.assign(spanOf(place), found));
    else if (!found && node.type === 'CallExpression') uses.push(...readArguments(file, node, ancestors));
    return true;
  });
  return uses;
}

/** The arguments that may be instances. The function may be in another file, so what it does with them is asked later. */
function readArguments(file: SourceFile, call: t.CallExpression, ancestors: t.Node[]): ShapeUse[] {
  const { callee } = call;
  const by = isMember(callee) ? keyName(callee.property, callee.computed) : keyName(callee);
  if (!by || ancestors.at(-1)?.type === 'Decorator') return [];
  const receiver = isMember(callee) ? expressionOf(file.text, callee.object, ancestors) : undefined;
  return call.arguments.flatMap((argument, position): ShapeUse[] => {
    const subjects = mayBeInstance(argument) ? listSubjects(file.text, argument, ancestors).filter(mayHaveClass) : [];
    return subjects.length > 0 ? [{ kind: 'passes', by, position, subjects, receiver, ...spanOf(argument) }] : [];
  });
}

const mayHaveClass = (subject: Expression): boolean =>
  subject.kind === 'typed' ? /\p{Lu}/u.test(subject.type.name) : subject.kind !== 'unknown';

function readUseInCode(file: SourceFile, node: t.Node, ancestors: t.Node[]): Found | undefined {
  const { text } = file;
  const parent = ancestors.at(-1);
  const listSubjectsOf = (object: t.Node): Expression[] => listSubjects(text, object, ancestors);
  const readUseOfMember = (kind: Found['kind'], by: string, member: t.Node): Found | undefined => {
    if (!isMember(member)) return undefined;
    const name = keyName(member.property, member.computed);
    return { kind, by, subjects: listSubjectsOf(member.object), properties: name === undefined ? undefined : [name] };
  };

  switch (node.type) {
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression': {
      const call = shapeCallOf(node, file);
      if (!call) return undefined;
      const subjects = listInspectedObjects(node, call).flatMap((object) =>
        listSubjects(text, object, ancestors, call.isDeep),
      );
      return {
        kind: call.kind,
        by: dottedName(node.callee) ?? 'A call',
        subjects,
        properties: listInspectedProperties(node, call),
      };
    }
    case 'SpreadElement':
      return parent?.type === 'ObjectExpression'
        ? { kind: 'enumerates', by: 'A spread', subjects: listSubjectsOf(node.argument) }
        : undefined;
    case 'ObjectPattern': {
      const source = parent?.type === 'VariableDeclarator' ? parent.init : undefined;
      const hasRest = node.properties.at(-1)?.type === 'RestElement';
      return source && hasRest
        ? { kind: 'enumerates', by: 'A rest pattern', subjects: listSubjectsOf(source) }
        : undefined;
    }
    case 'ForInStatement':
      return { kind: 'enumerates', by: 'A for-in loop', subjects: listSubjectsOf(node.right) };
    case 'UnaryExpression':
      return node.operator === 'delete' ? readUseOfMember('deletes', 'delete', node.argument) : undefined;
    case 'BinaryExpression':
      return node.operator === 'in'
        ? {
            kind: 'asks-present',
            by: 'The in operator',
            subjects: listSubjectsOf(node.right),
            properties: listPropertyNames(node.left),
          }
        : undefined;
    default:
      return undefined;
  }
}

function readUseInType(text: string, node: t.Node): Found | undefined {
  if (node.type === 'TSMappedType') {
    const keys = node.typeParameter.constraint;
    const subject = keys?.type === 'TSTypeOperator' ? readTypedExpression(text, keys.typeAnnotation) : undefined;
    return subject && { kind: 'maps-type', by: 'A mapped type', subjects: [subject] };
  }
  if (node.type !== 'TSTypeReference' && node.type !== 'TSExpressionWithTypeArguments') return undefined;
  const by = dottedName(node.type === 'TSTypeReference' ? node.typeName : node.expression) ?? '';
  const [mapped, keys] = MAPPING_TYPES.test(by) ? (node.typeParameters?.params ?? []) : [];
  const subject = readTypedExpression(text, mapped);
  return (
    subject && {
      kind: 'maps-type',
      by,
      subjects: [subject],
      properties: by === 'Pick' ? listPropertyNames(keys) : undefined,
    }
  );
}

function readUseInClass(node: t.Node, ancestors: t.Node[]): Found | undefined {
  if (node.type !== 'ClassExpression' && node.type !== 'ClassDeclaration') return undefined;
  return { kind: 'mixes-in', by: 'A mixin', subjects: listBasesOfMixin(node, ancestors) };
}
