import { beforeAll, expect, test } from 'vitest';
import { jars } from '../support/maven';
import { migrated, only, programsIn, resultsOf } from './support/programs';

const SPRING = [
  ...['context', 'webmvc', 'test', 'orm'].map((name) => `org.springframework:spring-${name}:6.2.11`),
  'org.springframework.boot:spring-boot:3.5.6',
  'org.springframework.security:spring-security-config:6.4.11',
  'org.springframework.integration:spring-integration-core:6.4.8',
  'org.springframework.cloud:spring-cloud-commons:4.2.1',
  'jakarta.servlet:jakarta.servlet-api:6.0.0',
  'jakarta.annotation:jakarta.annotation-api:2.1.1',
  'jakarta.ejb:jakarta.ejb-api:4.0.1',
  'org.hibernate.orm:hibernate-core:6.6.29.Final',
  'com.h2database:h2:2.3.232',
  'com.fasterxml.jackson.core:jackson-databind:2.18.2',
  'commons-beanutils:commons-beanutils:1.9.4',
  'org.mockito:mockito-core:5.14.2',
  'org.apache.groovy:groovy:4.0.24',
  'org.projectlombok:lombok:1.18.42',
];

const programs = programsIn('spring');
const profile = ['default', 'jpa'];

let libraries: string[];
let before: Record<string, string>;

beforeAll(async () => {
  libraries = await jars(SPRING);
  before = await resultsOf(programs, libraries);
});

test('the programs show what they are meant to', () => {
  expect(before).toEqual({
    advice: '[transaction, secured, later, cached, managed, false]',
    byname: 'hello-you, hello-there',
    companions: '[balanced, 2001-04-03, PT5M, balanced, balanced, [7], true]',
    entities: expect.stringMatching(/^\[\{"id":1,"login":"someone","motto":"hello","deleted":false\}.* admin unknown/),
    escapes:
      '[argument, stored, getter, Main.Printed(printed=printed), template, outer, default, injected, lambda, reference, anonymous, helped, fixed]',
    groovy_heir: 'host local',
    inherited: '[true, true, label, label, top, middle, bottom]',
    introspected: 'set true',
    json_bean: '100 20 10',
    mockbean: '0 calls',
    mocked: 'main/spare',
    properties: 'internal internal internal',
    qualified: 'archive archive',
    requests: 'costs 200',
    xml: 'on true',
  });
});

test('each gives what it gave before', async () => {
  const { programs: after, remarks } = await migrated(programs, { profile });
  expect(await resultsOf(after, libraries)).toEqual(before);
  expect(remarks.filter((remark) => !/^(groovy_heir|xml) /.test(remark))).toEqual([
    ...[
      'AsArgument.argument',
      'Stored.stored',
      'ByLombok.getter',
      'Printed.printed',
      'Template.template',
      'Outer.outer',
      'ByDefaultMethod.name',
      'InjectedDefault.injected',
      'InLambda.lambda',
      'InReference.reference',
      'InAnonymous.anonymous',
      'InHelper.helped',
    ].map((field) => `escapes ${field} injection-order`),
    'inherited Worker.label setter-name-unsafe',
    'introspected Flags.setIsTest wire-name',
    'qualified ByBoth.store injection-order',
  ]);
  expect((await migrated(after, { profile })).programs).toEqual(after);
});

test('public and chained setters do what their notes warn of, and a qualified one stays void', async () => {
  const exposed = only(programs, 'advice', 'byname', 'entities', 'introspected', 'qualified', 'requests');
  const options = { profile, setterVisibility: 'public', chain: 'always', allSetters: true } as const;
  const { programs: after, remarks } = await migrated(exposed, options);
  expect(await resultsOf(after, libraries)).toEqual({
    advice: expect.stringContaining('copied'),
    byname: 'another bean-you, no endpoint',
    entities: expect.stringContaining('"passwordHash":"secret"'),
    introspected: 'set false',
    qualified: before.qualified,
    requests: 'costs 2',
  });
  expect(remarks).toEqual(
    expect.arrayContaining([
      'advice InTransaction.text setters-public',
      'byname Greeter.greeting setters-public',
      'entities Stored.id getter-added',
      'introspected Flags.setIsTest setters-chained',
      'qualified BySetter.setStore method-qualifier',
      'requests Booking.rate setter-exposed',
    ]),
  );
});
