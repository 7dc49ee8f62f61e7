import { describe, expect, test } from 'vitest';
import { apply, check, migrate, type Options } from '../../../src';
import { collectReachable } from '../../../src/model/collections';
import { createComponentFinder } from '../../../src/model/graph-components';
import { readTree, scratch } from '../../support/files';

type Tree = Record<string, string>;

const AUTOWIRED = 'import org.springframework.beans.factory.annotation.*;';
const INJECT = 'import jakarta.inject.Inject;';
const JPA = 'import jakarta.persistence.*;';

function pom(name: string, ...dependencies: string[]) {
  const listed = dependencies.map((entry) => {
    const [group, artifact] = entry.split(':');
    return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>1</version></dependency>`;
  });
  return `<project><groupId>own</groupId><artifactId>${name}</artifactId><version>1</version>
    <dependencies>${listed.join('')}</dependencies></project>`;
}

const modules = (...names: string[]) =>
  `<project><modules>${names.map((name) => `<module>${name}</module>`).join('')}</modules></project>`;

async function run(tree: Tree, options: Options = { parameterNames: 'kept' }) {
  const root = scratch(tree);
  const plan = await migrate({ cwd: root, root, ...options });
  apply(plan);
  const remarks = plan.findings.filter(({ outcome }) => outcome !== 'changed');
  return {
    text: Object.values(readTree(root)).join('\n'),
    reasons: remarks.map(({ member, reason }) => `${member} ${reason}`),
    messages: remarks.map(({ message }) => message),
    broken: async () =>
      (await check({ cwd: root, root, ...options })).map(({ member, reason }) => `${member} ${reason}`),
  };
}

describe('the form', () => {
  const tree = {
    'Shop.java': `${AUTOWIRED}
      public class Shop {
        @Value("a") private String host;
        @Value("b") private String path;
        public void setHost(String host) { this.host = host; }
      }`,
  };

  test.each([
    [{}, 'public void setHost', 'protected void setPath', []],
    [{ allSetters: true }, 'public void setHost', 'protected void setPath', []],
    [{ setterVisibility: 'public' }, 'public void setHost', 'public void setPath', ['path setters-public']],
    [
      { chain: 'always' },
      'public Shop setHost',
      'protected Shop setPath',
      ['path setters-chained', 'setHost binary-break'],
    ],
  ] as const)('with %j, check accepts what apply writes', async (options, existing, added, notes) => {
    const { text, reasons, broken } = await run(tree, options);
    expect(text).toContain(existing);
    expect(text).toContain(added);
    expect(reasons).toEqual(notes);
    expect(await broken()).toEqual([]);
  });

  test('check asks a bean for a public or chained setter only under the options', async () => {
    const root = scratch(tree);
    const rules = async (options: Options) =>
      (await check({ cwd: root, root, rules: { 'field-injection': 'off' }, ...options })).map(({ reason }) => reason);
    expect(await rules({})).toEqual([]);
    expect(await rules({ setterVisibility: 'public', chain: 'always' })).toEqual(
      expect.arrayContaining(['missing-setter', 'setter-not-chained']),
    );
  });

  test('a setter that Lombok chains goes on chaining', async () => {
    const bean = `${AUTOWIRED} @lombok.Setter @lombok.experimental.Accessors(chain = true) class A { @Value("a") String a; }`;
    expect((await run({ 'A.java': bean })).text).toContain('public A setA(');
  });

  test.each([
    ['the fields', 'private void help() {}', ['setA', 'help']],
    [
      'the constructors',
      'A() {}\nA(int n) {}\nvoid work() {}\nprivate void setUp(int n) {}',
      ['A', 'A', 'setA', 'work', 'setUp'],
    ],
    ['the getters', 'void work() {}\nint getB() { return b; }\nvoid rest() {}', ['work', 'getB', 'setA', 'rest']],
    [
      'the setters and their getters',
      'A() {}\nvoid setB(int b) { this.b = b; }\nint getB() { return b; }\nvoid setStatus(int n) {}',
      ['A', 'setB', 'getB', 'setA', 'setStatus'],
    ],
  ])('new setters follow %s', async (_, members, order) => {
    const { text } = await run({ 'A.java': `${AUTOWIRED}\nclass A {\n@Value("a") String a;\nint b;\n${members}\n}` });
    expect(text.match(/(?<![@\w])\w+(?=\()/g)).toEqual(order);
  });

  test.each([
    ['class A implements java.io.Serializable, org.springframework.core.Ordered', 'setA'],
    ['class A implements com.acme.Widget', 'injectA'],
    ['abstract class A implements org.springframework.core.Ordered', 'injectA'],
    ['class B extends com.acme.Base {} class A extends B', 'injectA'],
    ['class B { void setA(Object o) {} } class A extends B', 'injectA'],
    ['@lombok.Setter class B { String a; } @lombok.Setter class A extends B', 'injectA'],
  ])('in %s the setter is %s', async (header, name) => {
    const { text, reasons } = await run({ 'A.java': `${AUTOWIRED} ${header} { @Value("a") String a; }` });
    expect(text).toContain(`protected void ${name}(String a)`);
    expect(reasons).toEqual([]);
  });
});

describe('who injects', () => {
  const bean = (header: string) => `${INJECT} ${header} { @Inject Runnable task; }`;
  const source = 'src/main/java/Shop.java';
  const LEFT = ['task unknown-container'];

  test.each([
    ['class Shop', [], []],
    ['@lombok.Getter @jakarta.ws.rs.Path("a") @io.swagger.v3.oas.annotations.Hidden class Shop', [], []],
    ['class Shop extends jakarta.servlet.http.HttpServlet', [], []],
    ['class Shop extends org.apache.maven.plugin.AbstractMojo', [], []],
    ['@com.acme.Page class Shop', [], LEFT],
    ['class Shop extends com.acme.Page', [], LEFT],
    ['@com.acme.Page @interface Own {} @Own class Sub extends Shop {} class Shop', [], LEFT],
    ['@com.acme.Page @jakarta.enterprise.context.Dependent class Shop', [], []],
    ['@com.acme.Page class Shop', ['com.google.inject:guice'], []],
    ['class Shop extends android.app.Activity', ['com.google.dagger:dagger'], []],
    ['class Shop', ['org.apache.sling:org.apache.sling.models.api'], LEFT],
    ['class Shop extends org.apache.wicket.Page', ['org.springframework:spring-context'], LEFT],
  ])('%s with %j', async (header, dependencies, reasons) => {
    expect((await run({ 'pom.xml': pom('shop', ...dependencies), [source]: bean(header) })).reasons).toEqual(reasons);
  });

  test('the reason names what is unknown, and --profile jsr330 overrides it', async () => {
    const tree = { [source]: bean('import com.acme.web.Page; @Page class Shop') };
    expect((await run(tree)).messages).toEqual([expect.stringContaining('@Page is from com.acme.web')]);
    for (const profile of [['jsr330'], ['default', 'jsr330']])
      expect((await run(tree, { profile })).text).toContain('void setTask(');
  });

  // Only Spring needs the parameter's name, which these builds drop.
  test.each([
    ['a module beside it', [], []],
    ['a module that depends on it', ['own:shop'], ['task parameter-names-dropped']],
  ])("Spring's rules come with %s or not", async (_, dependencies, reasons) => {
    const tree = {
      'pom.xml': modules('shop', 'app'),
      'shop/pom.xml': pom('shop'),
      [`shop/${source}`]: bean('import org.springframework.util.StringUtils; class Shop'),
      'app/pom.xml': pom('app', ...dependencies),
      'app/src/main/java/App.java': 'import org.springframework.stereotype.Component; @Component class App {}',
    };
    expect((await run(tree, {})).reasons).toEqual(reasons);
  });
});

describe('Jakarta and MicroProfile', () => {
  const withFields = (fields: string, ...dependencies: string[]) => ({
    'pom.xml': pom('shop', ...dependencies),
    'src/main/java/Shop.java': `package shop; ${JPA} import org.eclipse.microprofile.config.inject.ConfigProperty;
      class Shop {\n${fields}\n}`,
  });

  test('check counts them', async () => {
    const root = scratch(
      withFields(`@PersistenceContext A a; @PersistenceUnit B b; @jakarta.ejb.EJB C c;
        @jakarta.ws.rs.core.Context D d; @ConfigProperty(name = "e") E e; @ConfigProperty(name = "f") final F f;`),
    );
    expect((await check({ cwd: root, root })).map(({ member }) => member)).toEqual([...'abcde']);
  });

  test('the @Inject that Quarkus implies is written out', async () => {
    const fields = '@ConfigProperty(name = "size") int size;\n@PersistenceContext EntityManager entities;';
    const { text, reasons } = await run(withFields(fields, 'io.quarkus:quarkus-arc'));
    expect(text).toContain('import jakarta.inject.Inject;');
    expect(text).toMatch(/@Inject\s+protected void setSize\(@ConfigProperty\(name = "size"\) int size\)/);
    expect(reasons).toEqual(['entities served-on-fields-only']);
    expect((await run(withFields(fields))).reasons).toEqual(['size inject-missing']);
  });
});

describe('mapped classes', () => {
  const profile = ['jpa'];
  const entity = (members: string, annotations = '') =>
    `${JPA} ${annotations} @Entity class A { @Id Long id; ${members} }`;
  const JACKSON = 'com.fasterxml.jackson.core:jackson-databind';
  const DETECT = 'import com.fasterxml.jackson.annotation.JsonAutoDetect; @JsonAutoDetect';

  test('every field of a group names the one that blocks it, with the reason', async () => {
    const { messages } = await run(
      { 'A.java': entity('int b; int c; int getC() { return c + 1; } int d;') },
      { profile },
    );
    const waiting = 'It can only move together with A.c, which stays (getter-has-logic): getC does more';
    expect(messages.filter((message) => message.startsWith(waiting))).toHaveLength(3);
  });

  test('a dependency that brings Jackson is enough to hide the setters from it', async () => {
    const tree = { 'pom.xml': pom('a', 'org.springframework.boot:spring-boot-starter-web'), 'A.java': entity('') };
    expect((await run(tree, { profile })).text).toContain('(setterVisibility = JsonAutoDetect.Visibility.PUBLIC_ONLY)');
  });

  test.each([
    [entity('', `${DETECT}(setterVisibility = JsonAutoDetect.Visibility.NONE)`), []],
    [entity('', `${DETECT}(getterVisibility = JsonAutoDetect.Visibility.ANY)`), ['id json-would-change']],
    [entity('String URL; public String getURL() { return URL; }'), ['id json-would-change', 'URL json-would-change']],
  ])('%s', async (text, reasons) => {
    expect((await run({ 'pom.xml': pom('a', JACKSON), 'A.java': text }, { profile })).reasons).toEqual(reasons);
  });

  test('a new accessor fits what the class inherits, or is not written', async () => {
    const header = (supertype: string) =>
      `${JPA} @MappedSuperclass abstract class A implements ${supertype} { @Id Long id; }`;
    const seen = await run({ 'A.java': `${header('Keyed')} interface Keyed { Long getId(); }` }, { profile });
    expect(seen.text).toContain('public Long getId()');
    expect((await run({ 'A.java': header('com.acme.Keyed') }, { profile })).reasons).toEqual(['id setter-name-unsafe']);
  });

  test('they stay when only another module has Jackson', async () => {
    const tree = {
      'pom.xml': modules('model', 'web'),
      'model/pom.xml': pom('model'),
      'model/src/main/java/A.java': entity(''),
      'web/pom.xml': pom('web', 'own:model', 'org.springframework.boot:spring-boot-starter-web'),
      'web/src/main/java/Web.java': 'class Web {}',
    };
    expect((await run(tree, { profile })).reasons).toEqual(['id json-would-change']);
  });
});

describe('order', () => {
  const prices = (more = '') =>
    `class Prices { @Value("1") int vat; ${more} @Autowired Catalog catalog; int rate() { return vat; } }`;
  const catalog = (members: string) => `class Catalog { @Autowired Prices prices; ${members} }`;
  const START = '@jakarta.annotation.PostConstruct void start()';

  test.each([
    ['a call', prices() + catalog(`${START} { prices.rate(); }`)],
    ['the field itself', prices() + catalog(`${START} { int seen = prices.vat; }`)],
    ["Lombok's getter", `@lombok.Getter ${prices()}` + catalog(`${START} { prices.getVat(); }`)],
    ['a constructor', `${prices()} class Catalog { Catalog(Prices prices) { prices.rate(); } }`],
    [
      "Lombok's constructor",
      `${prices()} @lombok.RequiredArgsConstructor class Catalog { final Prices prices; ${START} { prices.rate(); } }`,
    ],
    [
      'a list',
      `${prices()} class Catalog { @Autowired java.util.List<Prices> all; ${START} { all.forEach(Prices::rate); } }`,
    ],
    [
      'a helper object',
      `${prices() + catalog(`${START} { new Help(prices).go(); }`)} class Help { Prices p; Help(Prices p) { this.p = p; } void go() { p.rate(); } }`,
    ],
    ['a lookup', `${prices()} class Catalog { Context c; ${START} { c.getBean(Prices.class).rate(); } }`],
    [
      'a producer',
      `${prices()} class Catalog {} class Beans { @org.springframework.context.annotation.Bean Catalog make(Prices p) { p.rate(); return new Catalog(); } }`,
    ],
    [
      "a library's interface",
      `${prices().replace('{', 'implements Runnable { public void run() { rate(); }')} class Catalog { @Autowired Runnable r; ${START} { r.run(); } }`,
    ],
    ["a record's constructor", `${prices()} record Catalog(Prices prices) { Catalog { prices.rate(); } }`],
    ["a record's callback", `${prices()} record Catalog(Prices prices) { ${START} { prices.rate(); } }`],
    ['a concatenation', `@lombok.ToString ${prices()}` + catalog(`${START} { String line = "with " + prices; }`)],
    ['a log message', `@lombok.ToString ${prices()}` + catalog(`${START} { log.info("with {}", this.prices); }`)],
    ["an expression's call", `${prices()} class Catalog { Catalog(@Value("#{prices.rate()}") int rate) {} }`],
    [
      "an expression's property, on a bean with a name of its own",
      `@lombok.Getter @Service("taxes") ${prices()} class Catalog { @Value("#{@taxes.vat}") int rate; }`,
    ],
    [
      'a bean that must come first',
      `${prices()} @DependsOn({"loader"}) class Catalog {} class Loader { Loader(Prices prices) { prices.rate(); } }`,
    ],
  ])('a cycle that reads the field through %s', async (_, classes) => {
    expect((await run({ 'A.java': AUTOWIRED + classes })).reasons).toEqual(['vat injection-order']);
  });

  test.each([
    ['nothing runs at start-up', prices() + catalog('void later() { prices.rate(); }')],
    [
      'the injection is lazy',
      prices('@org.springframework.context.annotation.Lazy') + catalog(`${START} { prices.rate(); }`),
    ],
    [
      'there is no cycle',
      `class Prices { @Value("1") int vat; @Value("2") int other; int rate() { return vat; } }${catalog(`${START} { prices.rate(); }`)}`,
    ],
    [
      'the bean calls back only once it is ready',
      prices(`${START} { catalog.later(); }`) + catalog('void later() { prices.rate(); }'),
    ],
    ['an expression reads another member', `${prices()} class Catalog { @Value("#{prices.currency}") String unit; }`],
    ['the printed bean has no toString', prices() + catalog(`${START} { String line = "with " + prices; }`)],
  ])('all move when %s', async (_, classes) => {
    expect((await run({ 'A.java': AUTOWIRED + classes })).reasons).toEqual([]);
  });

  test('an injected method can hand out the object through a helper', async () => {
    const bean =
      'class A { @Value("1") int vat; @Autowired void join(Club c) { c.add(self()); } A self() { return this; } }';
    expect((await run({ 'A.java': AUTOWIRED + bean })).reasons).toEqual(['vat injection-order']);
  });

  test("a default that a constructor sets through an interface's method gets a guard", async () => {
    const bean = `interface Resets { void put(String zone); default void reset() { put("UTC"); } }
      class A implements Resets { @Value("#{null}") String zone; A() { reset(); } public void put(String z) { zone = z; } }`;
    expect((await run({ 'A.java': AUTOWIRED + bean })).text).toContain('if (zone != null)');
  });

  test('a setter that only replaces a lambda does not run it', async () => {
    const bean = `class A { @Value("1") int vat; Runnable job = () -> System.out.print(vat);
      @Autowired void setJob(Runnable job) { this.job = job; } }`;
    expect((await run({ 'A.java': AUTOWIRED + bean })).reasons).toEqual([]);
  });

  test('a producer in test sources counts for its own class', async () => {
    const config = `class A { @Value("1") int size; @Autowired Pool pool;
      @org.springframework.context.annotation.Bean Pool make() { return new Pool(size); } } record Pool(int size) {}`;
    const tree = { 'pom.xml': pom('a'), 'src/test/java/A.java': AUTOWIRED + config };
    expect((await run(tree, { tests: true, parameterNames: 'kept' })).reasons).toEqual(['size injection-order']);
  });

  test('the reason names the path', async () => {
    const { messages } = await run({ 'A.java': AUTOWIRED + prices() + catalog(`${START} { prices.rate(); }`) });
    expect(messages).toEqual([expect.stringContaining('Injecting catalog can run Catalog.start -> Prices.rate')]);
  });

  test('the reason names a function in a field, and describes an initializer', async () => {
    const { messages } = await run({
      'A.java': `${AUTOWIRED} class A { @Value("1") int vat; Runnable job = () -> System.out.print(vat);
        @Autowired void start(Clock clock) { job.run(); } }`,
      'b.ts': `class B { @PluginAttribute() private unit?: string; private label = () => this.unit;
        setSize(@PluginAttribute() size: number): this { console.log(size, this.label()); return this; } }`,
    });
    expect(messages).toEqual([
      expect.stringContaining('A.start uses the field in what A is constructed with,'),
      expect.stringContaining('B.setSize uses the field in B.label,'),
    ]);
  });

  test('a component is the nodes that reach each other, in any graph of three nodes or a long ring', () => {
    const nodes = [0, 1, 2];
    for (let edges = 0; edges < 2 ** 9; edges++) {
      const next = (from: number) => nodes.filter((to) => edges & (1 << (from * 3 + to)));
      const reaches = (from: number, to: number) => collectReachable([from], next).includes(to);
      const componentOf = createComponentFinder(next);
      for (const node of nodes)
        expect(componentOf(node).toSorted()).toEqual(
          nodes.filter((other) => reaches(node, other) && reaches(other, node)),
        );
    }
    expect(createComponentFinder((node: number) => [(node + 1) % 50_000])(0)).toHaveLength(50_000);
  });
});
