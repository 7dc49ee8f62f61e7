import { expect, test } from 'vitest';
import { planMigration } from '../../src/engine/engine';
import { openWorkspace } from '../../src/engine/workspace';
import { insert } from '../../src/model/edit';
import { resolveRequest } from '../../src/options/resolve';
import { scratch } from '../support/files';
import { renameAcrossFiles } from '../support/samples';

test.each([
  ['between members', 'setIsOpen('],
  ['inside a body', 'return this'],
])('a writer that breaks a file %s leaves all of that change unmade', async (_name, place) => {
  const workspace = await openWorkspace(
    await resolveRequest({ cwd: scratch(renameAcrossFiles(1)), steps: ['strip-is-prefix'] }),
  );
  const { sources } = workspace.parts[0].project;
  const { language } = sources;
  const write: typeof language.write = (file, operations) => [
    ...language.write(file, operations),
    ...(file.path.endsWith('door.ts') ? [insert(file.text.indexOf(place), ')')] : []),
  ];
  Object.assign(sources, { language: { ...language, write } });

  const { changes, findings } = planMigration(workspace).plan;
  expect(changes).toEqual([]);
  expect(findings).toMatchObject([{ file: 'src/door.ts', outcome: 'error', reason: 'invalid-output' }]);
});
