import { parse } from '@babel/parser';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Node } from 'web-tree-sitter';
import { migrate } from '../../src';
import { languageOf } from '../../src/languages';
import { loadParser, withTree } from '../../src/languages/java/parser';
import { mapTexts, scratch } from '../support/files';
import { type Fixture, fixtures, withBuild } from '../support/fixtures';

function javaTokenEnds(node: Node): number[] {
  if (node.type.endsWith('_comment')) return [];
  return node.childCount === 0 || (node.type.endsWith('_literal') && node.type !== 'class_literal')
    ? [node.endIndex]
    : node.children.flatMap(javaTokenEnds);
}

function typeScriptTokenEnds(text: string): number[] {
  // Babel rejects the dots of a decorated rest parameter.
  const { tokens } = parse(text.replace(/(?<=@\w+\(\) )\.{3}/g, '   '), {
    sourceType: 'module',
    tokens: true,
    plugins: ['typescript', 'decorators', 'decoratorAutoAccessors'],
    errorRecovery: true,
  });
  return tokens!.flatMap(({ type, end }) =>
    typeof type === 'string' || /^[`#}]|^template$/.test(type.label) ? [] : end,
  );
}

/** A file that is broken on purpose stays as it is. */
function spread(file: string, text: string, gap: string) {
  let ends: number[];
  try {
    ends = file.endsWith('.java') ? withTree(text, javaTokenEnds) : typeScriptTokenEnds(text);
  } catch {
    return text;
  }
  return [0, ...ends].map((start, index) => text.slice(start, ends[index])).join(gap);
}

async function decisionsOf(fixture: Fixture, tree: Record<string, string>) {
  const root = scratch(withBuild(fixture, tree));
  const { findings } = await migrate({ cwd: root, root, paths: fixture.paths, ...fixture.options });
  return findings.map(({ file, member, reason }) => `${member ?? file} ${reason}`).sort();
}

// Between the tokens of JSX, a comment would be text.
const cases = fixtures().filter(({ input }) => !Object.keys(input).some((file) => file.endsWith('.tsx')));

beforeAll(loadParser);

// Much is found by text before any parser sees it, and no legal spelling may get past that.
describe.each([
  ['a space', ' ', ' '],
  ['a line break', '\n', '  '],
  ['a comment', `/* ;{("' */`, `/* ;{("' */`],
])('%s between all tokens changes no decision', (_name, javaGap, typeScriptGap) => {
  test.each(cases)('$topic/$name', async (fixture) => {
    const spreadOut = mapTexts(fixture.input, (text, file) => {
      const language = languageOf(file);
      return language ? spread(file, text, language === 'java' ? javaGap : typeScriptGap) : text;
    });
    expect(spreadOut).not.toEqual(fixture.input);
    expect(await decisionsOf(fixture, spreadOut)).toEqual(await decisionsOf(fixture, fixture.input));
  });
});
