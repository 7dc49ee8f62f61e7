import { expect, test } from 'vitest';
import { openWorkspace } from '../../../src/engine/workspace';
import { resolveRequest } from '../../../src/options/resolve';
import { meaningsOf } from '../../../src/profiles/shared/definitions';
import { scratch } from '../../support/files';

const times = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n)).join('\n');

async function open(tree: Record<string, string>) {
  const { root, parts } = await openWorkspace(
    await resolveRequest({ cwd: scratch({ 'package.json': '{}', ...tree }) }),
  );
  const [{ project }] = parts;
  const file = (name: string) => project.sources.file(`${root}/${name}`)!;
  // A file that does not parse shows that it was asked for.
  const brokenFilesRead = () => project.sources.problems().map(([path]) => project.relative(path));
  return { project, file, brokenFilesRead };
}

test('the search for heirs reads no file that imports do not connect with the class', async () => {
  const { project, file, brokenFilesRead } = await open({
    'base.ts': 'export default class Base {}',
    'sub.ts': "import B from './base';\nconst Alias = B;\nexport class Sub extends Alias {}",
    'other.ts': 'export default class Other {}',
    'site/a.ts': "import O from '../other';\nclass A extends mix(O) {}\nconst = ;",
    'site/mixin.ts': 'export default (Any) => class extends Any {};\nconst = ;',
  });
  expect(project.hierarchy.subclasses(file('base.ts').classes[0]).map(({ name }) => name)).toEqual(['Sub']);
  expect(brokenFilesRead()).toEqual([]);
});

test('the callers of a default export are only the files that import that one', async () => {
  const { project, file, brokenFilesRead } = await open({
    'base.ts': 'export class Base {}',
    'mixin.ts': 'export default (B) => class Mixed extends B {};',
    'use.ts': "import { Base } from './base';\nimport mix from './mixin';\nmix(Base);",
    'format.ts': 'export default (text) => text;',
    'print.ts': "import format from './format';\nconst = format;",
  });
  expect(project.hierarchy.subclasses(file('base.ts').classes[0]).map(({ name }) => name)).toEqual(['Mixed']);
  expect(brokenFilesRead()).toEqual([]);
});

test.each([
  ['a long chain of aliases', `const d0 = () => {};\n${times(99, (n) => `const d${n + 1} = d${n};`)}`, 'function'],
  [
    'intersections that double',
    `type T0 = () => void;\n${times(60, (n) => `type T${n + 1} = T${n} & T${n};`)}\ndeclare const d99: T60;`,
    'function',
  ],
  ['a cycle', 'const d98 = d99, d99 = d98;', 'unknown'],
  ['a function that calls itself', 'const f = () => f(), d99 = f();', 'unknown'],
])('a name is followed through %s', async (_name, code, kind) => {
  const { project, file } = await open({ 'a.ts': code });
  expect(meaningsOf('d99', file('a.ts'), project).map(({ definition }) => definition.kind)).toEqual([kind]);
});
