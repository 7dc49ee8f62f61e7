import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Report } from '../../src';
import { CHECKOUT, readTree, scratch } from '../support/files';
import { jars } from '../support/maven';
import { jscodeshift, report, succeedLong } from '../support/processes';
import { java, probes, sourcesOf } from './support/java';
import { rewriteLiterally } from './support/literal-rewrite';
import { buildCore, injectionBaseline, LOG4J3 } from './support/log4j';

async function migrated(...flags: string[]) {
  const sources = await sourcesOf(LOG4J3);
  const outcome: Report = report(sources, 'apply', ...flags);
  return { sources, outcome, classPath: await buildCore(sources) };
}

let before: string[];
let after: Awaited<ReturnType<typeof migrated>>;
let baseline: Awaited<ReturnType<typeof injectionBaseline>>;

beforeAll(async () => {
  [before, after] = await Promise.all([sourcesOf(LOG4J3).then(buildCore), migrated()]);
  baseline = await injectionBaseline(before);
});

test('moves all but the fields with a constraint and a default', () => {
  // The 235 fields with a @Plugin… annotation, and two with @Inject.
  expect(after.outcome.summary).toMatchObject({ fields: 237, moved: 229 });
  const left = after.outcome.findings.filter(({ outcome }) => outcome === 'left' || outcome === 'error');
  expect(left.map(({ reason }) => reason)).toEqual(Array(8).fill('constraint-with-default'));
});

test('the container injects every builder as before', async () => {
  const lines = baseline.results.trim().split('\n');
  const injected = lines.filter((line) => !line.includes('\tfails with'));
  const classesIn = (results: string[]) => new Set(results.map((line) => line.split(' ')[0]));
  console.log(`${lines.length} injections into ${classesIn(lines).size} classes, ${injected.length} of them accepted`);
  expect(classesIn(injected)).toEqual(classesIn(lines));
  expect(classesIn(lines).size).toBeGreaterThan(35);
  expect(await baseline.differencesOf(after.classPath)).toEqual([]);
});

test('the comparison catches the literal rewrite', async () => {
  const found = await baseline.differencesOf(await buildCore(await rewriteLiterally(await sourcesOf(LOG4J3))));
  console.log(
    `The literal rewrite: ${found.length} differences in ${new Set(found.map(({ scenario }) => scenario.split(' ')[0])).size} classes`,
  );
  const http = found.find(({ scenario }) => /\.HttpAppender\$Builder .* required only/.test(scenario));
  expect(http?.before).toContain('verifyHostname=true');
  expect(http?.after).toContain('verifyHostname=false');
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
    expect(outcome.summary.moved).toBe(229);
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
