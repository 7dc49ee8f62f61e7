import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apply, migrate } from '../../src';
import { CHECKOUT, read, readTree, scratch, writeTree } from '../support/files';
import { succeedLong } from '../support/processes';

const FOLDER = join(CHECKOUT, 'test/jvm/java/quarkus');
const ANSWER = 'path=true provider=1 method=1 Hello Bye Hello limit=7 motto sent=1 calls=[listCalls]1 spring=7true';

/** The beans in a package, and under a URL, of that name. */
const copyBeansTo = (copy: string) =>
  Object.fromEntries(
    Object.entries(readTree(join(FOLDER, 'beans'))).map(([file, text]) => [
      `src/main/java/${copy}/${file}`,
      text.replaceAll('COPY', copy),
    ]),
  );

async function migrateCopy(cwd: string, copy: string, options = {}) {
  const plan = await migrate({ cwd, paths: [`src/main/java/${copy}`], ...options });
  apply(plan);
  const others = plan.findings.filter(({ outcome }) => outcome !== 'changed');
  return others.map((finding) => `${finding.class}.${finding.member} ${finding.reason}`);
}

// Starting Quarkus takes most of the time, so the copies run side by side in one application.
test('Quarkus gives setters what it gave the fields, also after its advice is followed', async () => {
  const copies = ['before', 'after', 'advised'];
  const cwd = scratch(Object.assign(readTree(join(FOLDER, 'project')), ...copies.map(copyBeansTo)));
  const left = ['MethodFilter.uri served-on-fields-only'];
  expect(await migrateCopy(cwd, 'after')).toEqual(left);
  expect(await migrateCopy(cwd, 'after', { profile: ['default', 'jsr330'] })).toEqual(left);

  const filter = 'src/main/java/advised/MethodFilter.java';
  writeTree(cwd, { [filter]: read(cwd, filter).replace('@Context', '@jakarta.inject.Inject') });
  expect(await migrateCopy(cwd, 'advised')).toEqual([]);
  expect(read(cwd, filter)).toContain('void setUri(');
  expect(read(cwd, 'src/main/java/after/Shop.java')).toContain('setHello(@Location("hello") Template hello)');

  await succeedLong(cwd, 'mvn', ['--batch-mode', '--quiet', 'test', `-Dcopies=${copies.join()}`]);
  expect(copies.map((copy) => read(cwd, `${copy}.txt`))).toEqual([ANSWER, ANSWER, ANSWER]);
});
