import { describe, expect, test } from 'vitest';
import { mapTexts } from '../support/files';
import { jars } from '../support/maven';
import { migrated, only, type Programs, programsIn, resultsOf } from './support/programs';

/** The last release of its line that does not sort injected methods, and one that does. */
const UNSORTED = '6.0.11';
const SORTED = '6.2.11';

const LOMBOK = 'org.projectlombok:lombok:1.18.42';

const springJars = (version: string) =>
  jars([
    ...['context', 'jdbc'].map((name) => `org.springframework:spring-${name}:${version}`),
    'jakarta.annotation:jakarta.annotation-api:2.1.1',
    'jakarta.inject:jakarta.inject-api:2.0.1',
    LOMBOK,
  ]);

const pomWith = (version: string) =>
  `<project><properties><maven.compiler.parameters>true</maven.compiler.parameters></properties><dependencies><dependency>
  <groupId>org.springframework</groupId><artifactId>spring-context</artifactId><version>${version}</version>
  </dependency></dependencies></project>`;

function onSpring(version: string, programs: Programs): Programs {
  const builds = Object.keys(programs).map((file) => [`${file.split('/')[0]}/pom.xml`, pomWith(version)]);
  return { ...programs, ...Object.fromEntries(builds) };
}

const NAMES =
  `url target pool vat parent source config name client cache store limit port host user owner mapper timeout
  region clock`.split(/\s+/);

/** Each program once for each name, since the order of reflection depends on the names. */
function withManyNames(...templates: string[]): Programs {
  const sources = programsIn('order');
  const copies = templates.flatMap((template) =>
    NAMES.map((name, index) => {
      const names = { FIRST: `${name}Value`, SECOND: NAMES[(index + 7) % NAMES.length], THIRD: `${name}Rest` };
      const text = sources[`${template}/Main.java`]
        .replace(`package ${template}`, `package ${template}${index}`)
        .replace(/(FIRST|SECOND|THIRD)(_UPPER)?/g, (_, key: keyof typeof names, upper) =>
          upper ? names[key][0].toUpperCase() + names[key].slice(1) : names[key],
        );
      return [`${template}${index}/Main.java`, text];
    }),
  );
  return Object.fromEntries(copies);
}

/** For each template, the different results of its copies. */
async function distinctResults(programs: Programs, version: string) {
  const distinct: Record<string, string[]> = {};
  for (const [copy, result] of Object.entries(await resultsOf(programs, await springJars(version)))) {
    const template = copy.replace(/\d+$/, '');
    distinct[template] = [...new Set([...(distinct[template] ?? []), result])];
  }
  return distinct;
}

/** Those of the first copies, without notes on the build. */
const firstRemarks = (remarks: string[]) => remarks.filter((remark) => /^[a-z]+0 /.test(remark));

const IN_ANY_SPRING = {
  alarms: ['[called, passed, texts texts, stocked true] idle'],
  blind: ['warm true'],
  constructed: ['started'],
  template: ['[Pool[url=early], found null, jdbc:url, [vat 20, ping 1]]'],
};

const STAYING_IN_ANY_ORDER = [
  ...['CalledLambda', 'PassedLambda', 'Shop'].map((bean) => `alarms0 ${bean}.urlValue injection-order`),
  'blind0 Api.urlValue injection-order',
  'blind0 Api.name static-holder',
  'constructed0 Front.urlValue injection-order',
  ...['OwnProducer', 'ReadsTooEarly', 'ThroughLibrary', 'Prices'].map(
    (bean) => `template0 ${bean}.urlValue injection-order`,
  ),
];

describe('whatever the members are called, code that runs during injection sees what it saw', () => {
  test('on a Spring that sorts, where the form keeps the order', async () => {
    const expected = {
      ...IN_ANY_SPRING,
      sorted: ['[A, B, C, D, started true, A, B, C, 1 2 0, A, stocked true, size 4]'],
      unsorting: ['123 3 true'],
    };
    const before = onSpring(SORTED, withManyNames(...Object.keys(expected)));
    const { programs: after, remarks } = await migrated(before);
    expect(firstRemarks(remarks)).toEqual([
      'blind0 Api.urlValue injection-order',
      'blind0 Api.name static-holder',
      'sorted0 Partly.urlValue injection-order',
      'sorted0 Partly.name suppressed',
    ]);
    expect(await distinctResults(before, SORTED)).toEqual(expected);
    expect(await distinctResults(after, SORTED)).toEqual(expected);
    const once = only(after, ...Object.keys(expected).map((template) => `${template}0`));
    expect((await migrated(once)).programs).toEqual(once);
  });

  test('on a Spring that does not, where the fields that show their order stay', async () => {
    const before = onSpring(UNSORTED, withManyNames(...Object.keys(IN_ANY_SPRING)));
    const { programs: after, remarks } = await migrated(before);
    expect(firstRemarks(remarks)).toEqual(STAYING_IN_ANY_ORDER);
    expect(await distinctResults(before, UNSORTED)).toEqual(IN_ANY_SPRING);
    expect(await distinctResults(after, UNSORTED)).toEqual(IN_ANY_SPRING);
    const once = only(after, ...Object.keys(IN_ANY_SPRING).map((template) => `${template}0`));
    expect((await migrated(once)).programs).toEqual(once);

    const forced = await distinctResults((await migrated(before, { bestEffort: true })).programs, UNSORTED);
    for (const [template, results] of Object.entries(IN_ANY_SPRING)) expect(forced[template]).not.toEqual(results);
  });

  test('on a Spring that sorts, where the build does not tell, and with @DependsOn as advised', async () => {
    const advised = mapTexts(withManyNames('blind'), (text) => text.replace('/* ADVICE */', '@DependsOn("holder")'));
    const { programs: after, remarks } = await migrated({ ...advised, ...withManyNames('unsorting') });
    expect(firstRemarks(remarks)).toEqual(['blind0 Api.urlValue static-holder']);
    expect(await distinctResults(after, SORTED)).toEqual({ blind: ['warm true'], unsorting: ['123 3 true'] });
  });
});

test.each([SORTED, UNSORTED])(
  'on Spring %s a setter that cannot take the injection stays as it is',
  async (version) => {
    const expected = {
      bridged: 'size 3',
      kept: '[code bean, xml bean, default, null, bean, 7, bean, inner, factory true, true]',
      resources: '[archive, plain, archive, settings, plain, archive]',
    };
    const before = onSpring(version, programsIn('setters'));
    const { programs: after, remarks } = await migrated(before);
    expect(remarks).toEqual([
      'bridged Shop.shelf suppressed',
      'resources BelowGeneric.plain setter-name-unsafe',
      'resources WithLogic.settings setter-has-logic',
    ]);
    const libraries = await springJars(version);
    expect(await resultsOf(before, libraries)).toEqual(expected);
    expect(await resultsOf(after, libraries)).toEqual(expected);
  },
);

test('Jersey, Guice and Weld: code that only seems to see the injection does not hold a field back', async () => {
  const expected = { logger: 'Shop the label', namesake: 'configured true', parameter: 'time true' };
  const before = programsIn('alarms');
  const { programs: after, remarks } = await migrated(before);
  expect(remarks).toEqual(['logger Shop.label injection-point-read']);
  const libraries = await jars([
    'org.jboss.weld.se:weld-se-core:5.1.6.Final',
    'org.glassfish.jersey.core:jersey-server:3.1.10',
    'org.glassfish.jersey.inject:jersey-hk2:3.1.10',
    'com.google.inject:guice:6.0.0',
    LOMBOK,
  ]);
  expect(await resultsOf(before, libraries)).toEqual(expected);
  expect(await resultsOf(after, libraries)).toEqual(expected);
});
