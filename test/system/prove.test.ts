import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, read, readTree, scratch, type Tree } from '../support/files';
import { jars } from '../support/maven';
import { BIN, cli, runLong, succeedLong } from '../support/processes';

const INJECT = 'jakarta.inject:jakarta.inject-api:2.0.1';

/** Proves, and then holds the command to what `apply` writes from the list. */
async function proved(tree: Tree, run: string, ...flags: string[]) {
  const directory = scratch(tree);
  const { status, stdout, stderr } = await runLong(directory, process.execPath, [
    BIN,
    'prove',
    '--json',
    '--run',
    run,
    ...flags,
  ]);
  expect(status, stderr).toBe(0);
  expect(readTree(directory)).toMatchObject(tree);
  expect(cli(directory, 'apply', ...flags).status).toBe(0);
  await succeedLong(directory, 'sh', ['-c', run]);
  const { proof, summary } = JSON.parse(stdout);
  return { ...proof, summary, leave: JSON.parse(read(directory, 'field-to-setter.config.json')).leave };
}

const numbers = (count: number) => Array.from({ length: count }, (_, index) => index);

/** Fifty classes with ten injected fields each. */
const services = (folder: string) =>
  Object.fromEntries(
    numbers(50).map((index) => [
      `${folder}/shop/Service${index}.java`,
      `package shop;\n\nimport jakarta.inject.Inject;\n\npublic class Service${index} {\n${numbers(10)
        .map((field) => `    @Inject\n    private Runnable task${field};\n`)
        .join('\n')}}\n`,
    ]),
  );

test('tsc: a type that is taken from a setter, in a build that goes by modification times', async () => {
  const builder = (index: number) => `import { PluginAttribute } from './plugins';

export class Builder${index} {
  @PluginAttribute() port?: number;

  setPort(port: number): void {
    this.port = port;
  }
}
`;
  const compilerOptions = { strict: true, experimentalDecorators: true, outDir: 'dist', types: [], lib: ['es5'] };
  const { leave, runs, summary } = await proved(
    {
      'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
      'src/plugins.ts': 'export const PluginAttribute = (): any => () => {};\n',
      ...Object.fromEntries(numbers(8).map((index) => [`src/builder${index}.ts`, builder(index)])),
      'src/result.ts': `import { Builder5 } from './builder5';

export const result: ReturnType<Exclude<Builder5[keyof Builder5], number | undefined>> = undefined;
`,
    },
    `node ${join(CHECKOUT, 'node_modules/typescript/bin/tsc')} --build`,
  );
  expect(leave).toEqual([
    {
      member: 'Builder5.setPort',
      file: 'src/builder5.ts',
      steps: ['chain-setters'],
      reason: expect.stringContaining("src/result.ts(3,14): error TS2322: Type 'undefined' is not assignable"),
    },
  ]);
  expect(summary).toMatchObject({ moved: 8, chained: 7 });
  expect(runs).toBe(8);
});

test('javac: a subclass that the build generates, among 500 changes', async () => {
  const [inject] = await jars([INJECT]);
  const heir = 'package shop; class Heir extends Service31 { int setTask7(Runnable task) { return 0; } }';
  const { leave, runs, summary } = await proved(
    {
      ...services('src'),
      '.gitignore': 'out\n',
      'build.sh': `mkdir -p out && echo '${heir}' > out/Heir.java
javac -J-XX:TieredStopAtLevel=1 -cp ${inject} -d out src/shop/*.java out/Heir.java\n`,
    },
    'sh build.sh',
  );
  expect(leave).toMatchObject([{ member: 'shop.Service31.task7', reason: expect.stringContaining('cannot override') }]);
  expect(summary.moved).toBe(499);
  expect(runs).toBe(8);
});

test("Maven: a test that reads a field's annotation by reflection, among 500 changes", async () => {
  const artifact = (tag: string, coordinates: string) => {
    const [group, name, version] = coordinates.split(':');
    return `<${tag}><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version></${tag}>`;
  };
  const plugins = ['resources-plugin:3.3.1', 'compiler-plugin:3.13.0', 'surefire-plugin:3.5.2'];
  const { leave, runs, summary } = await proved(
    {
      'pom.xml': `<project><modelVersion>4.0.0</modelVersion><groupId>shop</groupId><artifactId>shop</artifactId><version>1</version>
<properties><maven.compiler.release>17</maven.compiler.release><argLine>-XX:TieredStopAtLevel=1</argLine></properties>
<dependencies>${artifact('dependency', INJECT)}${artifact('dependency', 'junit:junit:4.13.2')}</dependencies>
<build><plugins>${plugins.map((plugin) => artifact('plugin', `org.apache.maven.plugins:maven-${plugin}`)).join('')}</plugins></build>
</project>`,
      '.mvn/jvm.config': '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC',
      ...services('src/main/java'),
      'src/test/java/shop/Service17Test.java': `package shop;

public class Service17Test {
    @org.junit.Test
    public void isWired() throws Exception {
        org.junit.Assert.assertTrue(Service17.class.getDeclaredField("task" + 4).isAnnotationPresent(jakarta.inject.Inject.class));
    }
}
`,
    },
    'mvn -q -B test',
  );
  expect(leave).toMatchObject([{ member: 'shop.Service17.task4', reason: expect.stringContaining('Service17Test') }]);
  expect(summary.moved).toBe(499);
  expect(runs).toBe(12);
});
