// Creates Log4j's plugins from real configurations, and records the objects and what they write.
import { join } from 'node:path';
import { once } from '../../../src/model/collections';
import { CHECKOUT, scratch } from '../../support/files';
import { differences, java, probes } from './java';
import { log4j3Jars } from './log4j';

const CASES = join(CHECKOUT, 'test/jvm/java/built/cases.xml');

const program = once(async () => probes('built', await log4j3Jars()));

async function buildPlugins(classPath: string[]) {
  // Log4j looks its own host up. With a file of hosts, no name server is asked.
  const directory = scratch({ hosts: '127.0.0.1 localhost\n' });
  const args = ['-Djdk.net.hosts.file=hosts', '-Dfile.encoding=UTF-8', 'BuildAll', CASES];
  return java([...classPath, await program()], args, directory);
}

export async function builtBaseline(before: string[]) {
  const results = await buildPlugins(before);
  return { results, differencesOf: async (after: string[]) => differences(results, await buildPlugins(after)) };
}
