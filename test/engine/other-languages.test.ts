import { expect, test } from 'vitest';
import { findAnnotatedFields } from '../../src/project/index/unparsed/annotated-fields';
import { read, scratch } from '../support/files';
import { pom, PROPERTY } from '../support/maven-cases';
import { cli, report } from '../support/processes';

const namesIn = (text: string, isGroovy = false) =>
  findAnnotatedFields(text, ['Inject', 'Autowired', 'Value'], isGroovy).map(({ name }) => name);

test('Kotlin has injected properties, which its constructors, setters and comments are not', () => {
  const text = `class A @Inject constructor(@Value("\\\${a}") private val no1: Int, @field:Inject var a: B) {
    @Inject lateinit var b: B
    @Autowired @Qualifier("x") @JvmField
    internal var c: B? = null
    @field:[Inject Named("x")] lateinit var d: B
    @javax.inject.Inject @Autowired private lateinit var \`in\`: B
    @set:Inject lateinit var no2: B
    var no3: B? = null
        @Inject set
    @Inject fun no4(b: B) { val text = "@Inject var no5" }
    // @Inject lateinit var no6: B
    @InjectMocks lateinit var no7: B
  }`;
  expect(namesIn(text)).toEqual(['a', 'b', 'c', 'd', 'in']);
});

test('Scala has injected variables', () => {
  const text = 'class A @Inject() (val no: B) {\n @Inject private[shop] var a: B = _\n @Inject def set(b: B) = ()\n}';
  expect(namesIn(text)).toEqual(['a']);
});

test('Groovy has injected fields, with a type or without', () => {
  const text = `class A {
    @Autowired B a
    void run() {}
    @Autowired(required = false)
    private Map<String,
        List<B>> b = new HashMap()
    @Value('\${c}') def c; @Inject B[] d
    @Autowired A(@Value('\${no}') int no1) {}
    @Autowired
    void setNo2(B b) {}
  }`;
  expect(namesIn(text, true)).toEqual(['a', 'b', 'c', 'd']);
});

const KOTLIN = 'class Cart {\n    @Autowired\n    lateinit var repo: Repo\n}\n';
const TREE = {
  'pom.xml': pom('a:a:1', PROPERTY),
  'src/main/java/Shop.java': `import org.springframework.beans.factory.annotation.Autowired;
class Shop {
    @Autowired private Runnable task;
}
`,
  'src/main/kotlin/Cart.kt': KOTLIN,
  'src/main/groovy/Till.groovy': 'class Till { @Autowired Repo repo }',
  'src/test/kotlin/CartTest.kt': KOTLIN,
};

test('the summary and both reports count them apart, and check warns of them without failing', () => {
  const cwd = scratch(TREE);
  const headline =
    'moved 1 of 1 fields (1 file changed); 2 more injected fields in Groovy and Kotlin were not migrated';
  const { stdout, stderr } = cli(cwd, 'diff', '--json', '--html', 'page.html');
  expect(JSON.parse(stdout).summary).toMatchObject({ fields: 1, moved: 1, otherLanguageFields: 2 });
  expect(stderr).toContain(headline);
  expect(read(cwd, 'page.html')).toContain(headline);
  expect(read(cwd, 'page.html')).toContain('src/main/kotlin/Cart.kt');

  cli(cwd, 'apply', '--force');
  const check = cli(cwd, 'check');
  expect(check.status).toBe(0);
  expect(check.stdout).toContain('src/main/kotlin/Cart.kt:3:18 warning other-language');
  expect(check.stdout).toContain('0 errors, 2 warnings');
});

test.each([
  [['src/main/kotlin'], 1],
  [['--tests'], 3],
  [['--exclude', '**/*.{kt,groovy}'], undefined],
])('%j selects them as it does Java files', (args, count) => {
  expect(report(scratch(TREE), 'diff', ...args).summary.otherLanguageFields).toBe(count);
});
