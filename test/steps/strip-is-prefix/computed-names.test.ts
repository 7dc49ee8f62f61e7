// A renamed setter keeps its old name where code may put that name together at run time.
import { expect, test } from 'vitest';
import { migrateText } from '../../../src';

async function keepsOldName(code: string) {
  const source = `class Door { setIsOpen(isOpen: boolean) {} }\n${code}`;
  const { text } = await migrateText('door.ts', source, { allSetters: true, compat: 'none' });
  expect(text).toContain('setOpen(');
  return text.includes('setIsOpen(');
}

test.each([
  'door[camelCase(`set ${key}`)](true);',
  "door[accessorName('set', key)](true);",
  "const name = accessorName('set', key);",
  "Object.getOwnPropertyNames(Door.prototype).filter((name) => name.startsWith('set'));",
  'for (const name of Reflect.ownKeys(prototype)) if (/^set[A-Z]/.test(name)) door[name](true);',
])('%s may name the setter', async (code) => {
  expect(await keepsOldName(code)).toBe(true);
});

test.each(['log(`set ${key}`);', "const listener = events.on('set', log);", "key.replace(/^set/, '');"])(
  '%s does not',
  async (code) => {
    expect(await keepsOldName(code)).toBe(false);
  },
);
