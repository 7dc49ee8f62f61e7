import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { planMigration } from '../../src/engine/engine';
import { openWorkspace } from '../../src/engine/workspace';
import { resolveRequest } from '../../src/options/resolve';
import { type Change, changesOf } from '../../src/prove/changes';
import { type Clue, clueReader, strongestClue, suspectsIn } from '../../src/prove/clues';
import { scratch } from '../support/files';

const builder = (name: string) =>
  `export class ${name} {\n  @PluginAttribute() host?: string;\n  @PluginAttribute() port?: number;\n}\n`;

let changes: Change[];
let read: (output: string) => Clue[];
let lineOfSetPort: number;

beforeAll(async () => {
  const cwd = scratch({
    'mail/src/index.ts': builder('Mail'),
    'web/src/index.ts': builder('Web'),
    'Shop.java': 'import jakarta.inject.Inject;\nclass Shop {\n  @Inject Till till;\n  @Inject Bank bank;\n}\n',
  });
  const workspace = await openWorkspace(await resolveRequest({ cwd }));
  const migration = planMigration(workspace);
  const texts = new Map(migration.plan.changes.map(({ path, after }) => [path, after]));
  changes = changesOf(migration, workspace);
  read = (output) => clueReader(changes, 'Compiled Shop.java in 12 ms')(output, texts);
  const lines = texts.get(join(cwd, 'web/src/index.ts'))!.split('\n');
  lineOfSetPort = lines.findIndex((line) => line.includes('setPort')) + 1;
});

const names = (list: Change[]) => list.map(({ entry }) => entry.member);

test.each([
  ['web/src/index.ts(LINE,11): error TS1239: Unable to resolve', [['Web.port']], ['Web.host', 'Web.port']],
  ['\x1b[96mweb\\src\\index.ts\x1b[0m:\x1b[93mLINE\x1b[0m:3 - error', [['Web.port']], ['Web.host', 'Web.port']],
  ['    at Object.<anonymous> (/ci/mail/src/index.js:900:1)', [], ['Mail.host', 'Mail.port']],
  ['[ERROR] /ci/Shop.java:[900,5] setBank(Bank) clashes', [['Shop.bank']], ['Shop.till', 'Shop.bank']],
  ['[ERROR] ShopTest.isWired:12 expected true', [], ['Shop.till', 'Shop.bank']],
  ['FAIL mail/src/index.spec.ts', [], ['Mail.host', 'Mail.port']],
  ['[WARNING] Shop.java uses till\nError: Web.host is undefined', [['Web.host']], ['Web.host', 'Web.port']],
  ['Compiled Shop.java in 345 ms\nBUILD FAILED', [], []],
])('%j points at %j, else at %j', (output, exact, likely) => {
  const suspects = suspectsIn(read(output.replace('LINE', String(lineOfSetPort))));
  expect([suspects.exact.map(names), names(suspects.likely)]).toEqual([exact, likely]);
});

test('the line that blames a change is the error that says most about it', () => {
  const output = 'Running ShopTest\nError: 1 test failed\nError: ShopTest found no bank\nWarning: Shop.bank is unused';
  expect(strongestClue(read(output), changes)).toMatchObject({
    text: 'Error: ShopTest found no bank',
    change: { entry: { member: 'Shop.bank' } },
  });
});
