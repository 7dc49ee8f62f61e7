import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';

const execute = promisify(execFile);

export const CACHE = resolve(__dirname, '../../.cache');

/** Fills a folder of the cache once. It appears whole or not at all, also when tests run side by side. */
export async function cached(name: string, key: unknown, fill: (directory: string) => Promise<unknown>) {
  const directory = join(
    CACHE,
    `${name}-${createHash('sha256').update(JSON.stringify(key)).digest('hex').slice(0, 10)}`,
  );
  if (existsSync(directory)) return directory;
  mkdirSync(CACHE, { recursive: true });
  const partial = mkdtempSync(`${directory}.partial-`);
  try {
    await fill(partial);
    if (!existsSync(directory)) renameSync(partial, directory);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return directory;
}

function dependency(coordinates: string, transitive: boolean) {
  const [group, artifact, version, classifier] = coordinates.split(':');
  const exclusions = '<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>';
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>
    ${classifier ? `<classifier>${classifier}</classifier>` : ''}${transitive ? '' : exclusions}</dependency>`;
}

/** The jars of `group:artifact:version[:classifier]` from Maven Central. */
export async function jars(coordinates: string[], transitive = true) {
  const directory = await cached('jars', [coordinates, transitive], async (partial) => {
    const dependencies = coordinates.map((entry) => dependency(entry, transitive)).join('');
    writeFileSync(
      join(partial, 'pom.xml'),
      `<project><modelVersion>4.0.0</modelVersion><groupId>test</groupId><artifactId>test</artifactId>
        <version>1</version><dependencies>${dependencies}</dependencies></project>`,
    );
    const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies';
    await execute('mvn', ['--batch-mode', '--quiet', goal, '-DoutputDirectory=.', '-Dmdep.prependGroupId'], {
      cwd: partial,
    }).catch((error) => {
      throw new Error(`Maven could not fetch ${coordinates.join(', ')}: ${error.stdout || error.message}`);
    });
  });
  return readdirSync(directory).flatMap((name) => (name.endsWith('.jar') ? join(directory, name) : []));
}

/** A jar's contents, unpacked in the cache. Copy them before changing them. */
export function unpacked(coordinates: string) {
  return cached('unpacked', coordinates, async (partial) => {
    const [jar] = await jars([coordinates], false);
    await execute('jar', ['xf', jar], { cwd: partial });
  });
}
