import * as v from 'valibot';
import { UsageError } from '../model/errors';
import { readJson } from '../options/resolve';
import { parseWith } from '../options/schema';
import { type Descriptor, DESCRIPTOR_VERSION } from './descriptor';

const strings = v.array(v.string());
const description = v.optional(v.string());
const flag = v.optional(v.boolean());
const named = { name: v.string(), aliases: strings };

// Keys are in the order in which they are written, so that a descriptor reads back to the same bytes.
const attributes = v.array(
  v.object({
    ...named,
    type: v.string(),
    default: v.optional(v.string()),
    required: v.boolean(),
    sensitive: v.boolean(),
    content: flag,
    description,
  }),
);
const elements = v.array(
  v.object({ ...named, type: v.string(), multiplicity: v.picklist(['1', '*']), required: v.boolean(), description }),
);

const descriptorSchema = v.object({
  version: v.literal(DESCRIPTOR_VERSION),
  plugins: v.array(
    v.object({
      ...named,
      namespace: v.string(),
      class: v.string(),
      supertypes: strings,
      elementType: v.optional(v.string()),
      deferChildren: flag,
      description,
      builders: strings,
      unresolved: strings,
      attributes,
      elements,
    }),
  ),
  builders: v.array(v.object({ class: v.string(), attributes, elements, unresolved: strings })),
  types: v.array(v.object({ class: v.string(), supertypes: strings, description })),
  enums: v.array(
    v.object({ class: v.string(), description, values: v.array(v.object({ name: v.string(), description })) }),
  ),
});

export function readDescriptor(path: string): Descriptor {
  const json = readJson(path);
  const { version, plugins } = (json ?? {}) as { version?: unknown; plugins?: unknown };
  if (typeof version === 'number' && version > DESCRIPTOR_VERSION) {
    throw new UsageError(`${path}: a descriptor of format version ${version} needs a newer field-to-setter.`);
  }
  if (!plugins) throw new UsageError(`${path}: not a descriptor. "field-to-setter describe" writes one.`);
  return parseWith(descriptorSchema, json, path);
}
