import { beforeAll, expect, test } from 'vitest';
import { apply, migrate } from '../../src';
import { scratch } from '../support/files';
import { combined, fixtures } from '../support/fixtures';
import { jars } from '../support/maven';
import { containerResults, differences, java, probes } from './support/java';

const FRAMEWORKS = [
  'org.springframework:spring-context:6.2.11',
  'org.springframework.boot:spring-boot:3.5.6',
  'com.google.inject:guice:6.0.0',
  'com.google.inject.extensions:guice-persist:6.0.0',
  'org.jboss.weld.se:weld-se-core:5.1.6.Final',
  'com.sun.xml.ws:jaxws-rt:4.0.3',
  'org.hibernate.orm:hibernate-core:6.6.29.Final',
  'com.h2database:h2:2.3.232',
  'org.glassfish.jaxb:jaxb-runtime:4.0.5',
  'org.projectlombok:lombok:1.18.42',
  'jakarta.annotation:jakarta.annotation-api:2.1.1',
  'jakarta.validation:jakarta.validation-api:3.0.2',
  'com.fasterxml.jackson.core:jackson-databind:2.18.2',
];

const cases = fixtures('spring', 'guice', 'cdi', 'jaxws', 'jpa', 'jaxb').filter(({ fragment }) => !fragment);
const named = (...names: string[]) => cases.filter(({ topic, name }) => names.includes(`${topic}/${name}`));

let libraries: string[];
let probe: string;

beforeAll(async () => {
  libraries = await jars(FRAMEWORKS);
  probe = await probes('containers', libraries);
});

const resultsOf = (sources: string, options?: string[]) => containerResults(sources, probe, libraries, options);

test('Spring, Guice, Weld, JAX-WS, Hibernate and JAXB give what they gave before', async () => {
  const [before, after] = await Promise.all([
    resultsOf(scratch(combined(cases, 'input'))),
    resultsOf(scratch(combined(cases, 'output'))),
  ]);
  expect(before.trim().split('\n')).toHaveLength(cases.length);
  expect(before).not.toContain('fails with');
  for (const sample of [
    'Service.second=the second',
    'Service.lazy=proxy of the second',
    'Late.seen=fast',
    'Service.seen=colour',
    'jaxws.contract\t[greet]',
    '"STREET_NAME" CHARACTER VARYING(40)',
    '<customer-name>name<',
    'Order.name=namename',
  ]) {
    expect(before).toContain(sample);
  }
  expect(differences(before, after)).toEqual([]);
});

test("what is left for a container's sake does differ when it is moved all the same", async () => {
  const expected = {
    'cdi/member-name': 'Service.colour=setColour',
    'cdi/passivation': 'WELD-001413',
    'guice/intercepted': 'Service.traced=null',
    'guice/transactional': 'Service.name=null',
    'jaxws/operations-public': '[greet, setRegion]',
    'spring/bound-public': 'Settings.home=/',
    'spring/copied-by-lombok': 'UnsatisfiedDependencyException',
    'spring/member-name': 'Service.label=no field',
  };
  const tree = combined(named(...Object.keys(expected)), 'input');
  const moved = scratch(tree);
  for (const name of Object.keys(expected)) {
    const [{ options }] = named(name);
    apply(await migrate({ cwd: moved, root: name, paths: [name], ...options, bestEffort: true }));
  }
  const found = differences(...(await Promise.all([resultsOf(scratch(tree)), resultsOf(moved)])));
  expect(found.map(({ after }) => after)).toEqual(Object.values(expected).map((text) => expect.stringContaining(text)));
});

test('without -parameters Spring finds a bean by the name of a field, but not of a parameter', async () => {
  const beans = named('spring/beans');
  expect(await resultsOf(scratch(combined(beans, 'input')), [])).not.toContain('fails with');
  expect(await resultsOf(scratch(combined(beans, 'output')), [])).toContain('expected single matching bean');
});

test('JavaBeans does not see a setter that chains, and a rename changes the JSON key', async () => {
  const output = await java([await probes('beans', libraries), ...libraries], ['Beans']);
  expect(output).toBe('property plain\nUnrecognizedPropertyException\n');
});
