import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached, execute } from './cache';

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
