// Holds the figures that docs/typescript.md gives for two large Inversify projects.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { migrate } from '../../src';
import { ACCESSOR_FORMS } from '../../src/options/options';
import { scratch } from '../support/files';
import { published } from '../support/npm';

const lineCount = (text: string) => text.split('\n').length;

test.each([
  ['@theia/core@1.60.2', { setter: '312 of 312, 1336', pair: '312 of 312, 2668', auto: '312 of 312, 44' }],
  ['@eclipse-glsp/server@2.5.0', { setter: '91 of 91, 376', pair: '91 of 91, 741', auto: '91 of 91, 107' }],
])('the fields that move and the lines that they add in %s', async (name, expected) => {
  const root = scratch();
  for (const entry of ['src', 'package.json'])
    cpSync(join(await published(name), entry), join(root, entry), { recursive: true });

  const figures: Record<string, string> = {};
  for (const accessors of ACCESSOR_FORMS) {
    const { fields, findings, changes } = await migrate({ cwd: root, root, accessors });
    expect(findings.filter(({ outcome }) => outcome === 'error')).toEqual([]);
    const moved = findings.filter(({ reason }) => reason === 'moved').length;
    const added = changes.reduce((sum, { before, after }) => sum + lineCount(after) - lineCount(before), 0);
    figures[accessors] = `${moved} of ${fields}, ${added}`;
  }
  expect(figures).toEqual(expected);
});
