import { delimiter, dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Report } from '../../src';
import { once } from '../../src/model/collections';
import { CORE_BUILDERS } from '../../src/profiles/log4j/core-builder-table';
import { CHECKOUT, read, readTree, scratch } from '../support/files';
import { jars, unpacked } from '../support/maven';
import { cli, jscodeshift, report, succeedLong } from '../support/processes';
import { compile, differences, java, probes, sourcesOf } from './support/java';
import { rewriteLiterally } from './support/literal-rewrite';
import { buildCore, injectionBaseline, LOG4J3, log4j3Jars, log4jProbes } from './support/log4j';
import { builtBaseline } from './support/log4j-built';
import { documentedSettings } from './support/log4j-docgen';
import { onSkippingRuntime } from './support/log4j-runtime';

async function migrated(...flags: string[]) {
  const sources = await sourcesOf(LOG4J3);
  const outcome: Report = report(sources, 'apply', ...flags);
  return { sources, outcome, classPath: await buildCore(sources) };
}

let before: string[];
let after: Awaited<ReturnType<typeof migrated>>;
let literal: string[];
let baseline: Awaited<ReturnType<typeof injectionBaseline>>;
let built: Awaited<ReturnType<typeof builtBaseline>>;

beforeAll(async () => {
  [before, after] = await Promise.all([sourcesOf(LOG4J3).then(buildCore), migrated()]);
  [baseline, built, literal] = await Promise.all([
    injectionBaseline(before),
    builtBaseline(before),
    sourcesOf(LOG4J3).then(rewriteLiterally).then(buildCore),
  ]);
});

test('moves all but the host and the two ports', () => {
  // The 235 fields with a @Plugin… annotation, and two with @Inject.
  expect(after.outcome.summary).toMatchObject({ fields: 237, moved: 234 });
  const left = after.outcome.findings.filter(({ outcome }) => outcome === 'left' || outcome === 'error');
  expect(left.map(({ member, reason }) => `${member} ${reason}`)).toEqual(
    ['host', 'port', 'port'].map((member) => `${member} constraint-with-default`),
  );
});

test('the container injects every builder as before', async () => {
  const lines = baseline.results.trim().split('\n');
  const injected = lines.filter((line) => !line.includes('\tfails with'));
  const classesIn = (results: string[]) => new Set(results.map((line) => line.split(' ')[0]));
  expect(classesIn(injected)).toEqual(classesIn(lines));
  expect([lines.length, classesIn(lines).size]).toEqual([2554, 45]);
  expect(await baseline.differencesOf(after.classPath)).toEqual([]);
});

test('plugins from real configurations are the same objects, and write the same bytes', async () => {
  const lines = built.results.trim().split('\n');
  const writtenBy = (variant: string) => lines.find((line) => line.startsWith(`${variant} writes\t`));
  expect(lines.filter((line) => line.includes(' writes\t'))).toHaveLength(154);
  expect(lines.filter((line) => line.includes(' whole builds\t') && !/subject=|demo=/.test(line))).toEqual([]);
  expect(writtenBy('rfc5424 without Syslog.mdcId')).toContain('[Audit@18060 ');
  expect(writtenBy('tcp whole')).toContain('[context@18060 ');
  expect(writtenBy('http whole')).toContain('PUT [test] WARN secret');
  expect(writtenBy('html whole')).toContain('Demo.java:1');
  expect(await built.differencesOf(after.classPath)).toEqual([]);
});

test('the comparison of output catches a guard in a setter to which another builder passes null', async () => {
  const file = 'org/apache/logging/log4j/core/layout/Rfc5424Layout.java';
  const guarded = read(after.sources, file).replace(/setMdcId\([^)]*\) \{/, '$& if (mdcId == null) return this;');
  const layout = await compile(scratch({ [file]: guarded }), after.classPath);
  expect(await built.differencesOf([layout, ...after.classPath])).toContainEqual({
    scenario: 'rfc5424 without Syslog.mdcId writes',
    before: expect.stringContaining('[Audit@18060 '),
    after: expect.stringContaining('[mdc@18060 '),
  });
});

test('the comparison catches the literal rewrite', async () => {
  const found = await baseline.differencesOf(literal);
  expect([found.length, new Set(found.map(({ scenario }) => scenario.split(' ')[0])).size]).toEqual([2054, 39]);
  const http = found.find(({ scenario }) => /\.HttpAppender\$Builder .* required only/.test(scenario));
  expect(http?.before).toContain('verifyHostname=true');
  expect(http?.after).toContain('verifyHostname=false');
});

test('--best-effort moves every field, and differs only by rejecting a malformed port', async () => {
  const { outcome, classPath } = await migrated('--best-effort');
  expect(outcome.summary).toMatchObject({ fields: 237, moved: 237 });
  const announced = outcome.findings.filter((finding) => finding.outcome === 'may-differ');
  expect(announced.map(({ member }) => member)).toEqual(['host', 'port', 'port']);

  const found = await baseline.differencesOf(classPath);
  expect(found).toHaveLength(18);
  for (const difference of found) {
    expect(difference).toEqual({
      scenario: expect.stringMatching(/ attribute\|port\|(7x|\$\{unresolved\}|) /),
      before: expect.stringContaining('port=0'),
      after: 'fails with ConstraintValidationException',
    });
  }
});

/** A subclass of each builder that is made to be extended, compiled against the released jar. */
const outsideSubclasses = once(async () => {
  const [released, probe] = [await log4j3Jars(), await log4jProbes()];
  const source = await java([...released, probe], ['Subclasses', await unpacked(LOG4J3)]);
  const classes = await compile(scratch({ 'Mine.java': source }), [...released, probe]);
  return { classes, count: source.trim().split('\n').length };
});

async function outsideBaseline(libraries: string[]) {
  const { classes } = await outsideSubclasses();
  const { results, differencesOf } = await injectionBaseline([classes, ...libraries], [await unpacked(LOG4J3)]);
  return { results, differencesOf: (classPath: string[]) => differencesOf([classes, ...classPath]) };
}

const outsideOnReleased = once(async () => outsideBaseline(await log4j3Jars()));

const constrainedFieldsIn = ({ findings }: Report) =>
  findings.filter(({ reason }) => reason === 'constraint-before-default');

/** All that may differ is announced: a subclass's default does not stand in for a required value. */
function unannouncedIn(found: ReturnType<typeof differences>, outcome: Report) {
  return found.filter(({ scenario, after: result }) => {
    const isAnnounced = constrainedFieldsIn(outcome).some((note) => {
      const lacksValue = `nothing|without ${note.member}|attribute\\|${note.member}\\|.*`;
      return new RegExp(`^My${note.class?.split('.')[0]} new (${lacksValue}) `, 'i').test(scenario);
    });
    return !isAnnounced || result !== 'fails with ConstraintValidationException';
  });
}

test('subclasses that were compiled against the released jar keep their defaults', async () => {
  const { count } = await outsideSubclasses();
  const { results, differencesOf } = await outsideOnReleased();
  const lines = results.trim().split('\n');
  expect(lines.find((line) => /^MyAbstractFileAppender new required only/.test(line))).toContain('locking=true');
  const found = await differencesOf(after.classPath);
  expect([count, lines.length, found.length]).toEqual([23, 1620, 20]);
  expect(unannouncedIn(found, after.outcome)).toEqual([]);
  expect(await differencesOf(literal)).toContainEqual(
    expect.objectContaining({ after: expect.stringContaining('filePermissions=null') }),
  );
});

describe('--when-absent skips', () => {
  const SKIPS = ['--when-absent', 'skips'];
  let plain: typeof after;
  let patch: string;
  const outsideOnChanged = once(async () => outsideBaseline(await onSkippingRuntime(before)));

  beforeAll(async () => {
    patch = cli(await sourcesOf(LOG4J3), 'diff', ...SKIPS).stdout;
    plain = await migrated(...SKIPS);
  });

  test('moves the same fields, in a diff that loses lines and has no guard', () => {
    expect(plain.outcome.summary).toMatchObject({ fields: 237, moved: 234 });
    const [added = [], removed = []] = [/^\+(?!\+\+ ).*/gm, /^-(?!-- ).*/gm].map((lines) => patch.match(lines) ?? []);
    expect([added.length, removed.length]).toEqual([272, 487]);
    expect(added.filter((line) => line.includes('!= null'))).toEqual([]);
    expect(plain.outcome.findings.filter(({ reason }) => reason === 'runtime-must-skip')).toHaveLength(1);
  });

  test('with --compat none, setFollow gets @PluginAttribute', async () => {
    const { stdout } = cli(await sourcesOf(LOG4J3), 'diff', ...SKIPS, '--compat', 'none');
    expect(stdout).toMatch(/^\+ +public B setFollow\(@PluginAttribute\b/m);
  });

  test('on the changed runtime, everything is injected, built and written as before', async () => {
    const classPath = await onSkippingRuntime(plain.classPath);
    expect(await Promise.all([baseline.differencesOf(classPath), built.differencesOf(classPath)])).toEqual([[], []]);
  });

  test('on the released runtime it is wrong, as the report says', async () => {
    expect(await baseline.differencesOf(plain.classPath)).not.toEqual([]);
  });

  test("the change to the runtime by itself keeps a subclass's default where a setter was injected already", async () => {
    const found = differences((await outsideOnReleased()).results, (await outsideOnChanged()).results);
    const valuesIn = (result = ''): string[] => result.match(/[\w$]+\.\w+=[^,}]*/g) ?? [];
    const lost = found.flatMap(({ before: old, after: now }) =>
      valuesIn(old).filter((value) => !valuesIn(now).includes(value)),
    );
    expect([...new Set(lost)].sort()).toEqual([
      'AbstractAppender$Builder.layout=null',
      'AbstractFilterable$Builder.filter=null',
      'LoggerConfig$Builder.filter=null',
      'LoggerConfig$Builder.includeLocation=null',
      'LoggerConfig$Builder.level=null',
      'LoggerConfig$Builder.levelAndRefs=null',
    ]);
  });

  test('subclasses elsewhere notice only the constrained fields, and nothing once those are left', async () => {
    const { differencesOf } = await outsideOnChanged();
    const found = await differencesOf(await onSkippingRuntime(plain.classPath));
    expect(found).toHaveLength(20);
    expect(unannouncedIn(found, plain.outcome)).toEqual([]);

    const leave = constrainedFieldsIn(plain.outcome).map(({ file, member, class: name }) => ({
      member: `${dirname(file).replaceAll('/', '.')}.${name}.${member}`,
      reason: 'A subclass may supply its default.',
    }));
    const config = scratch({ 'config.json': JSON.stringify({ whenAbsent: 'skips', leave }) });
    const careful = await migrated('--config', join(config, 'config.json'), '--root', '.');
    expect([leave.length, careful.outcome.summary.moved]).toEqual([5, 229]);
    expect(await differencesOf(await onSkippingRuntime(careful.classPath))).toEqual([]);
  });
});

test("the table of log4j-core's builders is what the jar has", async () => {
  const printed = await java([...(await log4j3Jars()), await log4jProbes()], ['CoreBuilders', await unpacked(LOG4J3)]);
  const rows = Object.entries(CORE_BUILDERS).map(([name, { parent, attributes, elements, setters }]) =>
    [name, parent, attributes, elements, setters].map((cell = '') => cell.replace(/\s+/g, ' ')).join('\t'),
  );
  expect(rows).toEqual(printed.split('\n').filter(Boolean));
});

test('log4j-docgen finds the same names and descriptions', async () => {
  const [old, now] = await Promise.all([
    documentedSettings(await sourcesOf(LOG4J3), before.slice(1)),
    documentedSettings(after.sources, before.slice(1)),
  ]);
  expect(Object.keys(old).length).toBeGreaterThan(300);
  // Its setter is setMatchString, whose comment the processor did not connect with the field.
  expect(now).toEqual({ ...old, 'StringMatchFilter text': 'Sets the text to search in event messages.' });
});

test('a real configuration logs the same', async () => {
  const program = await probes('logging', before);
  const logWith = async (classPath: string[]) => {
    const directory = scratch({ 'appended.log': 'earlier\n', 'replaced.log': 'earlier\n' });
    const configuration = `-Dlog4j.configuration.location=${join(CHECKOUT, 'test/jvm/java/logging/log4j2.xml')}`;
    const output = await java([...classPath, program], ['-Dfile.encoding=UTF-8', configuration, 'Log'], directory);
    return { console: output.split('\n').filter((line) => !/^\d{4}-|^\s+at /.test(line)), ...readTree(directory) };
  };
  const expected = await logWith(before);
  expect(expected).toMatchObject({
    console: expect.arrayContaining(['INFO plain text with ***', 'audit: marked é']),
    'appended.log': expect.stringMatching(/^earlier\nINFO demo plain/),
    'replaced.log': 'plain text with secret\n',
    'route-a.log': expect.stringContaining('marked'),
    'rolling-1.log': expect.any(String),
  });
  expect(await logWith(after.classPath)).toEqual(expected);
});

test('a second run changes nothing', () => {
  expect(report(after.sources, 'diff').changedFiles).toEqual([]);
});

test('the steps one after another give the same bytes', async () => {
  const sources = await sourcesOf(LOG4J3);
  for (const step of ['strip-is-prefix', 'chain-setters', 'move-annotations'])
    report(sources, 'apply', '--steps', step);
  expect(readTree(sources, 'latin1')).toEqual(readTree(after.sources, 'latin1'));
});

test.each([1, 2])('jscodeshift with %i workers gives the same bytes as the command', async (workers) => {
  const sources = await sourcesOf(LOG4J3);
  const { stdout } = jscodeshift(sources, 'field-to-setter', '--extensions=java', `--cpus=${workers}`, '.');
  expect(stdout).toContain(`Spawning ${workers} workers`);
  expect(stdout).toContain('\n0 errors');
  expect(readTree(sources, 'latin1')).toEqual(readTree(after.sources, 'latin1'));
});

describe('binary compatibility', () => {
  async function breaksIn([classes, ...dependencies]: string[]) {
    const directory = scratch();
    await succeedLong(directory, 'jar', ['cf', 'old.jar', '-C', before[0], '.']);
    await succeedLong(directory, 'jar', ['cf', 'new.jar', '-C', classes, '.']);
    const tool = await jars(['com.github.siom79.japicmp:japicmp:0.23.1:jar-with-dependencies'], false);
    const classPath = dependencies.join(delimiter);
    const args = ['-o', 'old.jar', '-n', 'new.jar', '--old-classpath', classPath, '--new-classpath', classPath];
    const output = await java(
      tool,
      ['japicmp.JApiCmp', ...args, '--only-incompatible', '--ignore-missing-classes'],
      directory,
    );
    return output.split('\n').filter((line) => /! .*METHOD/.test(line) || /^[-*]{3}! /.test(line));
  }

  test('japicmp finds no break under --compat binary, and the injection is the same', async () => {
    const { classPath, outcome } = await migrated('--compat', 'binary');
    expect(outcome.summary.moved).toBe(234);
    expect(outcome.findings.filter(({ reason }) => reason === 'null-keeps-default')).toEqual([]);
    expect(await breaksIn(classPath)).toEqual([]);
    expect(await baseline.differencesOf(classPath)).toEqual([]);
  });

  test('japicmp finds just the breaks that the default level reports', async () => {
    const reported = after.outcome.findings
      .filter(({ reason }) => reason === 'binary-break')
      .map(({ member }) => member);
    const found = (await breaksIn(after.classPath)).flatMap((line) => /METHOD.* (\w+)\(/.exec(line)?.[1] ?? []);
    expect(reported).not.toEqual([]);
    expect(found.sort()).toEqual(reported.sort());
  });
});
