// Projects in the shapes that tempt a scan or a look-up into quadratic time, each at any size.

export interface Shape {
  /** A size at which the shape's own work outweighs the start of the process. Ten times that stays within the limits. */
  size: number;
  /** The project's files. At least one field of them moves. */
  files(size: number): Record<string, string>;
}

export const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

export const JAVA = {
  'pom.xml': `<project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>a</artifactId><version>1</version>
<properties><maven.compiler.parameters>true</maven.compiler.parameters></properties></project>`,
  'B.java': `package p;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;
public class B {
    @PluginBuilderAttribute private boolean isOn;
    public B setIsOn(boolean isOn) { this.isOn = isOn; return this; }
}`,
};

const TYPESCRIPT = {
  'attributes.ts':
    'export const PluginBuilderAttribute = (): any => () => {}, PluginAttribute = PluginBuilderAttribute;',
  'b.ts': `import { PluginBuilderAttribute } from './attributes';
export class B {
  @PluginBuilderAttribute() private isOn?: boolean;
  setIsOn(isOn: boolean): this { this.isOn = isOn; return this; }
}`,
};

const inJava = (members: string) => ({ ...JAVA, 'U.java': `package p;\nclass U {\n${members}\n}\n` });
const inTypeScript = (code: string) => ({ ...TYPESCRIPT, 'u.ts': `import { B } from './b';\n${code}\n` });

export const SHAPES: Record<string, Shape> = {
  'characters of a hex string': {
    size: 400_000,
    files: (size) => ({ ...TYPESCRIPT, 'data.ts': `export default { bytecode: "${'ab01'.repeat(size / 4)}" };` }),
  },
  'constructor calls in one statement': {
    size: 10_000,
    files: (size) => inJava(`Object all = java.util.List.of(${lines(size, (n) => `new Point(${n}, 2),`)} null);`),
  },
  'Java locals in one method': {
    size: 1000,
    files: (size) => inJava(`void f() {\n${lines(size, (n) => `B b${n} = new B(); b${n}.setIsOn(true);`)}\n}`),
  },
  'TypeScript locals in one function': {
    size: 1000,
    files: (size) =>
      inTypeScript(`function f() {\n${lines(size, (n) => `const b${n} = new B(); b${n}.setIsOn(true);`)}\n}`),
  },
  'Java calls in one chain': {
    size: 200,
    files: (size) => inJava(`B b = new B()\n${lines(size, () => '.setIsOn(true)')};`),
  },
  'TypeScript calls in one chain': {
    size: 200,
    files: (size) => inTypeScript(`new B()\n${lines(size, () => '.setIsOn(true)')};`),
  },
  'Java comment lines that say "class"': {
    size: 10_000,
    files: (size) => inJava(`${lines(size, (n) => `// class C${n} extends B`)}\nB b = new B().setIsOn(true);`),
  },
  'TypeScript comment lines that say "class"': {
    size: 10_000,
    files: (size) => inTypeScript(`${lines(size, (n) => `// class C${n} extends B`)}\nnew B().setIsOn(true);`),
  },
  'lines of `export *`': {
    size: 2000,
    files: (size) => ({
      ...TYPESCRIPT,
      ...Object.fromEntries(Array.from({ length: size }, (_, n) => [`parts/${n}.ts`, `export class C${n} {}`])),
      'all.ts': `${lines(size, (n) => `export * from './parts/${n}';`)}\nexport * from './b';`,
      'u.ts': "import { B } from './all';\nexport class U extends B {}\nnew B().setIsOn(true);",
    }),
  },
  'functions that list their argument': {
    size: 1000,
    files: (size) => ({
      'a.ts': `import { inject } from 'inversify';\nclass A { @inject('a') a!: string; }
${lines(size, (n) => `function list${n}(value: object) { return Object.keys(value); }\nlist${n}(new Date());`)}`,
    }),
  },
  'anonymous subclasses in one file': {
    size: 500,
    files: (size) => inJava(lines(size, (n) => `B b${n} = new B() { void f() { setIsOn(true); } };`)),
  },
};
