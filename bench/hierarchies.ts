// Projects whose classes tempt the search for subclasses and ancestors into more than linear time, each at any size.
import { JAVA, lines, type Shape } from './shapes';

type Files = Record<string, string>;

const filesOf = (count: number, file: (index: number) => [name: string, text: string]): Files =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => file(index)));

const VIEW = {
  'package.json': '{"dependencies":{"inversify":"6.2.2"}}',
  'src/view.ts': "import { inject } from 'inversify';\nexport class View {\n  @inject('type') type!: string;\n}\n",
};

/** One `var` with a class for each name. Each extends the one before it, and names three others. */
function declareChainOfClasses(size: number, first: string, separator: string): string {
  const variables = Array.from({ length: size }, (_, n) => {
    const base = n === 0 ? first : `c${n - 1}`;
    const others = `c${(n * 3) % size},c${(n * 5 + 1) % size}`;
    return `c${n}=(()=>{class e extends ${base}{size=${n};m(){return c${(n * 7) % size}}}return e.f=()=>new e(${others}),e})()`;
  });
  return `var ${variables.join(separator)};\n`;
}

const MIXINS = ['Dated', 'Searchable', 'Viewable', 'Settable'];
const MODELS = 30;

/** TypeDI services and Objection models, where every file has a default export. */
const writeDefaultExports = (size: number): Files => ({
  'package.json': '{"dependencies":{"typedi":"0.10.0","objection":"3.0.0"}}',
  'tsconfig.json': '{"compilerOptions":{"experimentalDecorators":true}}',
  'Model.ts': 'export default class Model {}',
  'Repo.ts': 'export default class Repo {}',
  ...filesOf(MIXINS.length, (n) => [`${MIXINS[n]}.ts`, 'export default (Base) => class extends Base {};']),
  ...filesOf(MODELS, (n) => [
    `Model${n}.ts`,
    `import { mixin } from 'objection';\nimport Model from './Model';
${MIXINS.map((name) => `import ${name} from './${name}';`).join('\n')}
export default class Model${n} extends mixin(Model, [${MIXINS.join(', ')}]) {}`,
  ]),
  ...filesOf(size, (n) => [
    `format${n}.ts`,
    `import next from './format${(n + 1) % size}';\nexport default (text: string): string => text && next(text.slice(1));`,
  ]),
  ...filesOf(size, (n) => [
    `Service${n}.ts`,
    `import { Inject } from 'typedi';\nimport Repo from './Repo';\nimport Model from './Model${n % MODELS}';
export default class Service${n} {\n  @Inject() private repo: Repo;\n  run() { return [this.repo, Model]; }\n}`,
  ]),
});

export const HIERARCHIES: Record<string, Shape> = {
  'services beside default-exported mixins': { size: 80, files: writeDefaultExports },
  'classes in a committed bundle': {
    size: 200,
    files: (size) => ({ ...VIEW, 'docs/main.min.js': declareChainOfClasses(size, 'Object', ',') }),
  },
  'heirs in one `var` that is not minified': {
    size: 200,
    files: (size) => ({
      ...VIEW,
      'src/heirs.js': `import { View } from './view';\n${declareChainOfClasses(size, 'View', ',\n')}`,
    }),
  },
  'Spring beans that extend one another': {
    size: 40,
    files: (size) => ({
      'pom.xml': JAVA['pom.xml'],
      ...filesOf(size, (n) => [
        `p/B${n}.java`,
        `package p;\nimport org.springframework.beans.factory.annotation.Autowired;
@org.springframework.stereotype.Component\npublic class B${n} ${n > 0 ? `extends B${n - 1} ` : ''}{
${lines(2, (field) => `    @Autowired private Runnable task${n}x${field};`)}
    @jakarta.annotation.PostConstruct void init${n}() { task${n}x0.run(); }\n}\n`,
      ]),
    }),
  },
};
