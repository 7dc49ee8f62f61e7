import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { migrate } from '../../src';
import { scratch } from '../support/files';
import { POM_WITH_PARAMETERS } from '../support/fixtures';
import { cli, repository } from '../support/processes';
import { JAVA, TS } from '../support/samples';

const named = (name: string) => JAVA.replaceAll(/\bBuilder\b/g, name);
const MAIN = 'src/main/java/Main.java';
const FIRST = 'src/test/java/a/FirstTest.java';
const SECOND = 'src/test/java/b/SecondTest.java';
const DATA = 'src/test/resources/Data.java';
const TREE = {
  'pom.xml': POM_WITH_PARAMETERS,
  [MAIN]: named('Main'),
  [FIRST]: named('FirstTest'),
  [SECOND]: named('SecondTest'),
  [DATA]: named('Data'),
};

describe('the files that change', () => {
  const cwd = scratch(TREE);
  test.each([
    [{}, [MAIN], 2],
    [{ paths: ['src'] }, [MAIN], 2],
    [{ include: ['**/*.java'] }, [MAIN], 2],
    [{ paths: ['.', FIRST] }, [MAIN, FIRST], 1],
    [{ paths: ['src/test'] }, [FIRST, SECOND], 0],
    [{ cwd: join(cwd, 'src/test/java/b') }, [SECOND], 0],
    [{ include: ['src/test/java/a/**'] }, [FIRST], 0],
    [{ include: ['src/test/'] }, [FIRST, SECOND], 0],
    [{ tests: true }, [MAIN, FIRST, SECOND], 0],
    [{ paths: [DATA] }, [DATA], 0],
  ])('(%#) with %j', async (request, changed, stay) => {
    const { changes, findings, fields } = await migrate({ cwd, ...request });
    expect(changes.map(({ file }) => file)).toEqual(changed);
    expect(fields).toBe(changed.length);
    expect(findings.filter(({ outcome }) => outcome !== 'changed')).toMatchObject(
      stay ? [{ reason: 'test-code', outcome: 'note', fields: stay }] : [],
    );
  });
});

test('only a Java build has test code', async () => {
  const { changes } = await migrate({
    cwd: scratch({ [FIRST]: JAVA, 'web/pom.xml': POM_WITH_PARAMETERS, 'web/src/test/a.ts': TS }),
  });
  expect(changes).toHaveLength(2);
});

test('calls and overrides in test code follow a rename, and its own field stays', async () => {
  const door = JAVA.replaceAll('follow', 'isOpen').replace('setFollow', 'setIsOpen');
  const fake = `class Fake extends Builder {
    @PluginBuilderAttribute
    private int size;

    @Override
    public Builder setIsOpen(boolean isOpen) {
        return super.setIsOpen(isOpen);
    }

    static Builder open() {
        return new Builder().setIsOpen(true);
    }
}
`;
  const tree = { 'pom.xml': POM_WITH_PARAMETERS, 'src/main/java/Builder.java': door, 'src/test/java/Fake.java': fake };
  const { changes } = await migrate({ cwd: scratch(tree), compat: 'none' });
  expect(changes[1].after).toBe(fake.replaceAll('setIsOpen', 'setOpen'));
});

test('check is silent about test code and data, even where they do not parse', () => {
  const cwd = scratch({ ...TREE, [MAIN]: 'class Main {}', [SECOND]: `${JAVA} }`, [DATA]: `${JAVA} }` });
  const { status, stdout, stderr } = cli(cwd, 'check');
  expect([status, stdout + stderr]).toEqual([0, expect.not.stringMatching(/Test|Data|@Plugin/)]);
  expect(cli(cwd, 'check', '--tests', '--exclude', SECOND)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('FirstTest'),
  });
});

test('verify agrees with a commit that was made inside test code', () => {
  const top = repository(TREE);
  expect(cli(join(top, 'src/test/java'), 'commit')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('moved 2 of 2'),
  });
  expect(cli(top, 'verify').status).toBe(0);
});
