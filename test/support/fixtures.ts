import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Options } from '../../src';
import { CHECKOUT, read, readTree } from './files';

export const FIXTURES = join(CHECKOUT, '__testfixtures__');

export const POM_WITH_PARAMETERS =
  '<project><properties><maven.compiler.parameters>true</maven.compiler.parameters></properties></project>';

export interface Fixture {
  topic: string;
  name: string;
  input: Record<string, string>;
  /** The whole tree afterwards. */
  output: Record<string, string>;
  /** Where the expected text of a file is kept. */
  outputPath(file: string): string;
  /** `member reason` for every finding that is not a change. */
  expect: string[];
  options?: Options;
  paths?: string[];
  /** It is not a complete, valid program, so no compiler sees it. */
  fragment?: boolean;
  /** No build file is put beside it. */
  lone?: boolean;
}

/** A lone file's first line is `// case: {…}`; a folder has case.json, input/ and output/. */
function load(topic: string, entry: string): Fixture[] {
  const path = join(FIXTURES, topic, entry);
  if (existsSync(join(path, 'case.json'))) {
    const input = readTree(join(path, 'input'));
    const changed = existsSync(join(path, 'output')) ? readTree(join(path, 'output')) : {};
    const outputPath = (file: string) => join(path, 'output', file);
    return [
      {
        topic,
        name: entry,
        input,
        output: { ...input, ...changed },
        outputPath,
        expect: [],
        ...JSON.parse(read(path, 'case.json')),
      },
    ];
  }
  const [, name, extension] = /^(.+)\.input\.(\w+)$/.exec(entry) ?? [];
  if (!name) {
    if (existsSync(path.replace('.output.', '.input.')) && entry.includes('.output.')) return [];
    throw new Error(`${path} belongs to no case`);
  }
  const text = read(path);
  const settings = JSON.parse(/^\/\/ case: (.*)/.exec(text)?.[1] ?? '{}');
  const file =
    extension === 'java'
      ? `${/^public (?:\w+ )*(?:class|interface) (\w+)/m.exec(text)?.[1] ?? 'Case'}.java`
      : `${name}.${extension}`;
  const outputPath = () => path.replace('.input.', '.output.');
  const output = existsSync(outputPath()) ? read(outputPath()) : text;
  return [{ topic, name, input: { [file]: text }, output: { [file]: output }, outputPath, expect: [], ...settings }];
}

export function fixtures(...topics: string[]) {
  return (topics.length > 0 ? topics : readdirSync(FIXTURES)).flatMap((topic) =>
    readdirSync(join(FIXTURES, topic)).flatMap((entry) => load(topic, entry)),
  );
}

export const isJavaFixture = ({ input }: Fixture) => Object.keys(input).some((file) => file.endsWith('.java'));

/** The tree, with a build that keeps parameter names if the case says nothing else. */
export function withBuild(fixture: Fixture, tree: Record<string, string>) {
  const needsBuild =
    isJavaFixture(fixture) && !fixture.lone && !Object.keys(tree).some((file) => /pom\.xml|gradle/.test(file));
  return needsBuild ? { ...tree, 'pom.xml': POM_WITH_PARAMETERS } : tree;
}

/** The files of several cases as one tree, each case in a folder of its own. */
export function combined(cases: Fixture[], side: 'input' | 'output') {
  return Object.fromEntries(
    cases.flatMap((fixture) =>
      Object.entries(fixture[side]).map(([file, text]) => [`${fixture.topic}/${fixture.name}/${file}`, text]),
    ),
  );
}
