import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { migrateText } from '../../src';
import { loadLanguage } from '../../src/languages';
import { applyEdits, createOffsetMapper } from '../../src/model/edit';
import { alignLines, splitLines } from '../../src/review/show/hunks';

const SETTINGS = { seed: 20_240_301, numRuns: 250 };

const member = fc.record({
  type: fc.constantFrom('boolean', 'number', 'string'),
  prefixed: fc.boolean(),
  hasDefault: fc.boolean(),
  hasAliases: fc.boolean(),
  setter: fc.constantFrom('none', 'void', 'chaining', 'logic'),
});

const source = fc.record({
  members: fc.array(member, { minLength: 1, maxLength: 4 }),
  // What stands between one token and the next, round and round.
  gaps: fc.array(
    fc.constantFrom(' ', ' ', ' ', '\t', '\n', '\n    ', '\r\n\t', '\n\n', ' /*#*/ ', ' //#\n', '\n/**#*/\n'),
    { minLength: 5, maxLength: 40 },
  ),
  mark: fc.constantFrom('', '\ufeff'),
});

type Member = typeof member extends fc.Arbitrary<infer T> ? T : never;

const LITERALS = { boolean: 'true', number: '1', string: '"x"' };

/** `~` is a space at which the line may not break. */
const LANGUAGES = {
  'A.java': {
    head: 'import org.apache.logging.log4j.plugins.PluginAliases ; import org.apache.logging.log4j.plugins.PluginBuilderAttribute ; class A {',
    field: (name: string, { type, hasDefault, hasAliases }: Member) =>
      `@PluginBuilderAttribute ${hasAliases ? `@PluginAliases ( "${name}2" )` : ''} private ${javaType(type)} ${name} ${hasDefault ? `= ${LITERALS[type]}` : ''} ;`,
    header: (method: string, { type, setter }: Member) =>
      `public ${setter === 'chaining' ? 'A' : 'void'} ${method} ( ${javaType(type)} value )`,
  },
  'a.ts': {
    head: 'import { PluginAliases , PluginBuilderAttribute } from "p" ; class A {',
    field: (name: string, { type, hasDefault, hasAliases }: Member) =>
      `@PluginBuilderAttribute( ) ${hasAliases ? `@PluginAliases( "${name}2" )` : ''} private~readonly~${name} : ${type} ${hasDefault ? `= ${LITERALS[type]}` : ''} ;`,
    header: (method: string, { type, setter }: Member) =>
      `${method} ( value : ${type} ) ${setter === 'void' ? ': void' : ''}`,
  },
};

const javaType = (type: Member['type']) => ({ boolean: 'boolean', number: 'int', string: 'String' })[type];

describe.each(Object.entries(LANGUAGES))('generated classes in %s', (path, syntax) => {
  test('parse, keep every comment and all other code, and are done after one run', async () => {
    const language = await loadLanguage(path.endsWith('.java') ? 'java' : 'typescript');
    await fc.assert(
      fc.asyncProperty(source, async ({ members, gaps, mark }) => {
        let [position, comments] = [0, 0];
        const lay = (code: string) =>
          code
            .trim()
            .split(/ +/)
            .map(
              (token) =>
                token.replaceAll('~', ' ') + gaps[position++ % gaps.length].replace('#', () => ` c${comments++} `),
            )
            .join('');
        const pieces = members.map((entry, index) => {
          const name = entry.prefixed ? `isName${index}` : `name${index}`;
          const statements = `this.${name} = value ; ${entry.setter === 'logic' ? 'log ( ) ;' : ''} ${entry.setter === 'chaining' ? 'return~this ;' : ''}`;
          const setter = `${syntax.header(`set${name[0].toUpperCase()}${name.slice(1)}`, entry)} { ${statements} }`;
          const bystander = lay(path.endsWith('.java') ? `int other${index} = 0 ;` : `other${index} = 0 ;`)
            .trim()
            .replace(/;[^;]*$/, ';');
          return {
            bystander,
            code: `${lay(syntax.field(name, entry))}${bystander} ${entry.setter === 'none' ? '' : lay(setter)}`,
          };
        });
        const tail = `} ${lay('class B { }')}`;
        const input = mark + lay(syntax.head) + pieces.map(({ code }) => code).join('') + tail;

        const options = {
          decorators: [
            {
              name: 'PluginBuilderAttribute',
              to: 'PluginAttribute',
              companions: ['PluginAliases'],
              whenAbsent: 'passes-undefined' as const,
            },
          ],
        };
        const { text, findings } = await migrateText(path, input, options);
        expect(findings.filter(({ outcome }) => outcome === 'error')).toEqual([]);
        expect(findings.filter(({ reason }) => reason === 'moved')).toHaveLength(
          members.filter(({ setter }) => setter !== 'logic').length,
        );
        const { comments: spans } = language.read(path, text);
        const numbered = (code: string) => code.match(/\bc\d+\b/g)?.sort() ?? [];
        expect(numbered(spans.map(({ start, end }) => text.slice(start, end)).join(' '))).toEqual(numbered(input));
        for (const { bystander } of pieces) expect(text).toContain(bystander);
        expect([text.startsWith(mark), text.endsWith(tail)]).toEqual([true, true]);
        expect((await migrateText(path, text, options)).text).toBe(text);
      }),
      SETTINGS,
    );
  });
});

test('edits leave every other byte equal, and the diff of any edits is exact', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n'), maxLength: 30 });
  fc.assert(
    fc.property(fc.array(fc.record({ kept: text, removed: text, added: text }), { maxLength: 5 }), (pieces) => {
      let before = '';
      const edits = pieces.map(({ kept, removed, added }) => {
        before += kept + removed;
        return { start: before.length - removed.length, end: before.length, text: added };
      });
      const after = applyEdits(before, edits);
      expect(after).toBe(pieces.map(({ kept, added }) => kept + added).join(''));

      const [old, now] = [splitLines(before), splitLines(after)];
      const lines = alignLines(old, now, createOffsetMapper(edits));
      expect(lines.flatMap((line) => (line.sign === '+' ? [] : old[line.before])).join('')).toBe(before);
      expect(
        lines
          .flatMap((line) => (line.sign === '-' ? [] : line.sign === '+' ? now[line.after] : old[line.before]))
          .join(''),
      ).toBe(after);
    }),
    SETTINGS,
  );
});
