import { join } from 'node:path';
import { encode } from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { migrate } from '../../../src';
import { scratch, writeTree } from '../../support/files';
import { compiler, ON, parent, pom, properties, PROPERTY, tag } from '../../support/maven-cases';
import { repository } from '../../support/processes';
import { JAVA } from '../../support/samples';

const SERVICE = `import org.springframework.beans.factory.annotation.Autowired;

public class Service {
    @Autowired
    private Runnable task;
}
`;
const KEEPS = pom('a:a:1', PROPERTY);
const DROPS = pom('a:a:1');
const REMOTE = pom('a:a:1', parent('corp:parent:7'));

describe('parameter names', () => {
  test.each([
    [KEEPS, undefined, 'moved', false],
    [DROPS, undefined, 'parameter-names-dropped', true],
    [REMOTE, undefined, 'parameter-names-unread', true],
    [REMOTE, 'kept', 'moved', false],
    [REMOTE, 'dropped', 'parameter-names-dropped', true],
    [undefined, 'kept', 'moved', false],
    [undefined, 'dropped', 'parameter-names-dropped', true],
  ] as const)(
    '(%#) decide for a bean, and whether Log4j gets the name written in',
    async (build, parameterNames, reason, isPinned) => {
      const cwd = scratch({
        ...(build && { 'pom.xml': build }),
        'src/Builder.java': JAVA,
        'src/Service.java': SERVICE,
      });
      const { changes, findings } = await migrate({ cwd, parameterNames });
      expect(findings.map((finding) => finding.reason)).toEqual(['moved', reason]);
      expect(changes[0].after).toContain(
        isPinned ? '(@PluginAttribute("follow") boolean' : '(@PluginAttribute boolean',
      );
    },
  );

  test('are decided for each module, and the message says what stands in the way', async () => {
    const builds = { a: KEEPS, b: REMOTE, c: pom('a:c:1', compiler(tag('version', '3.1'), ON)) };
    const tree = Object.entries(builds).flatMap(([name, build]) => [
      [`${name}/pom.xml`, build],
      [`${name}/src/Service.java`, `package ${name};\n${SERVICE}`],
    ]);
    const { findings } = await migrate({ cwd: scratch(Object.fromEntries(tree)) });
    expect(findings).toMatchObject([
      { reason: 'moved' },
      { message: expect.stringMatching(/corp:parent:7.*--parameter-names kept/) },
      { message: expect.stringContaining('maven-compiler-plugin 3.1') },
    ]);
  });

  test('that the user vouches for waive nothing else', async () => {
    const cwd = scratch({ 'pom.xml': REMOTE, 'Service.java': SERVICE.replace('private', 'private static') });
    const { changes, findings } = await migrate({ cwd, parameterNames: 'kept' });
    expect([changes, findings.map(({ outcome }) => outcome)]).toEqual([[], ['left']]);
  });

  test('come from a parent above the root, but from no file that git ignores', async () => {
    const module = { 'm/pom.xml': pom('a:m:1', parent('a:a:1')), 'm/Service.java': SERVICE };
    const above = await migrate({ cwd: join(repository({ ...module, 'pom.xml': KEEPS }), 'm'), root: '.' });
    expect(above.findings).toMatchObject([{ reason: 'moved' }]);

    const cwd = repository({ ...module, 'pom.xml': DROPS, '.gitignore': '.mvn' });
    writeTree(cwd, { '.mvn/maven.config': '-Dmaven.compiler.parameters' });
    expect((await migrate({ cwd })).findings).toMatchObject([{ reason: 'parameter-names-dropped' }]);
  });
});

describe('the source encoding', () => {
  const module = (name: string, declared: string, actual: string, text: string) => ({
    [`${name}/pom.xml`]: pom(`a:${name}:1`, properties({ 'project.build.sourceEncoding': declared })),
    [`${name}/Builder.java`]: encode(`package ${name};\n${JAVA}class Text { String s = "${text}"; }\n`, actual),
  });

  test("is each module's own", async () => {
    // The second byte of the first three is a backslash in a single-byte code page.
    const cwd = scratch({
      ...module('a', 'Shift_JIS', 'shift_jis', '表'),
      ...module('b', 'GBK', 'gbk', '乗'),
      ...module('c', 'Big5', 'big5', '功'),
      ...module('d', 'x-windows-949', 'cp949', '한'),
      ...module('e', 'UTF-8', 'latin1', 'é'),
      ...module('f', '${undefined}', 'latin1', 'ö'),
    });
    const { changes } = await migrate({ cwd });
    expect(changes.map(({ after }) => /s = "(.)"/.exec(after)?.[1]).join('')).toBe('表乗功한éö');
  });

  test('gives way to --encoding', async () => {
    const { changes } = await migrate({ cwd: scratch(module('a', 'ISO-8859-1', 'cp1251', 'я')), encoding: 'cp1251' });
    expect(changes[0].after).toContain('я');
  });
});
