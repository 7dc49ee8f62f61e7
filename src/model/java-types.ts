// Boxes, unboxes and compares Java types as they are written.
import { trimCapacity } from './collections';
import { simpleName } from './names';
import { withoutComments } from './patterns';
import type { TypeRef } from './source';

const BOXES = new Map([
  ['boolean', 'Boolean'],
  ['byte', 'Byte'],
  ['char', 'Character'],
  ['short', 'Short'],
  ['int', 'Integer'],
  ['long', 'Long'],
  ['float', 'Float'],
  ['double', 'Double'],
]);
const PRIMITIVES = new Map([...BOXES].map(([primitive, box]) => [box, primitive]));

export const namedType = (name: string): TypeRef => ({ text: name, name, args: trimCapacity([]), dimensions: 0 });

export const isPrimitive = (type: TypeRef | undefined): boolean => type?.dimensions === 0 && BOXES.has(type.name);

export function boxType(type: TypeRef): TypeRef {
  const box = type.dimensions === 0 && BOXES.get(type.name);
  return box ? namedType(box) : type;
}

export function unboxType(type: TypeRef): TypeRef {
  const primitive = type.dimensions === 0 && PRIMITIVES.get(type.name.replace(/^java\.lang\./, ''));
  return primitive ? namedType(primitive) : type;
}

/** A key for comparing types, without packages, annotations or spaces: `java.util.List<@Valid A>` gives `List<A>`. */
export function typeKey(type: TypeRef | undefined): string {
  return withoutComments(type?.text ?? '').replace(/@[\w.]+(\([^)]*\))?|[\w$]+\s*\.\s*(?=[\w$@])|\s+/g, '');
}

export const erasureOf = (type: TypeRef | undefined): string =>
  type ? simpleName(type.name) + '[]'.repeat(type.dimensions) : '';
