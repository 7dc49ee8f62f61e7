// Forms of setters on which the conventions and Log4j 2's annotation processor disagree.
import { expect, test } from 'vitest';
import type { Report } from '../../src';
import { mapTexts, readTree, scratch } from '../support/files';
import { fixtures } from '../support/fixtures';
import { jars } from '../support/maven';
import { report } from '../support/processes';
import { tryToCompile } from './support/java';

const FORMS = {
  ...Object.assign(
    {},
    ...fixtures('log4j2').flatMap(({ name, input }) => (name.startsWith('processor-') ? input : [])),
  ),
  // The processor runs only in a module that has a plugin.
  'With.java': `import org.apache.logging.log4j.core.config.plugins.*;
    @Plugin(name = "With", category = "Core")
    public class With {
      @PluginBuilderAttribute private int width;
      public With withWidth(int width) { this.width = width; return this; }
    }`,
};

const pomImporting = (version: string) => `<project>
  <dependencyManagement><dependencies><dependency>
    <groupId>org.apache.logging.log4j</groupId><artifactId>log4j-bom</artifactId><version>${version}</version>
    <type>pom</type><scope>import</scope>
  </dependency></dependencies></dependencyManagement>
  <dependencies><dependency>
    <groupId>org.apache.logging.log4j</groupId><artifactId>log4j-core</artifactId>
  </dependency></dependencies>
</project>`;

async function rejectedByProcessor(sources: string, version: string) {
  const classPath = await jars([`org.apache.logging.log4j:log4j-core:${version}`, 'org.projectlombok:lombok:1.18.36']);
  const { status, stderr } = await tryToCompile(sources, classPath, [
    '-Alog4j.graalvm.groupId=test',
    '-Alog4j.graalvm.artifactId=test',
  ]);
  const fields = [...stderr.matchAll(/The field `(\w+)` does not have a public setter/g)].map(([, field]) => field);
  if (status !== 0 && fields.length === 0) throw new Error(stderr);
  return fields.sort();
}

const findingsOfCheck = (sources: string) => (report(sources, 'check') as Report).findings;
const reportedByCheck = (sources: string) => findingsOfCheck(sources).map(({ member }) => member);

test.each([
  ['2.25.4', ['depth', 'size', 'xPos']],
  ['2.26.1', ['depth', 'size', 'width', 'xPos']],
])('under %s, check reports what the processor rejects, and apply or its advice mends it', async (version, mended) => {
  const sources = scratch({ ...FORMS, 'pom.xml': pomImporting(version) });
  const unmended = ['_size', 'issuer', 'name', 'onClass', 'onSetter', 'returnType', 'wildcard'];
  const expected = [...unmended, ...mended].sort();
  expect(await rejectedByProcessor(sources, version)).toEqual(expected);
  // A misnamed setter is reported at the setter.
  expect(
    reportedByCheck(sources)
      .map((member) => member?.replace('withWidth', 'width'))
      .sort(),
  ).toEqual(expected);

  report(sources, 'apply');
  expect(await rejectedByProcessor(sources, version)).toEqual(unmended);
  expect(reportedByCheck(sources).sort()).toEqual(unmended);
  const SUPPRESSION = '@SuppressWarnings("log4j.public.setter")';
  for (const { message } of findingsOfCheck(sources)) expect(message).toContain(`${SUPPRESSION} on the field`);

  const declaration = new RegExp(`private \\w+ (${unmended.join('|')});`, 'g');
  const advised = scratch(mapTexts(readTree(sources), (text) => text.replace(declaration, `${SUPPRESSION} $&`)));
  expect(await rejectedByProcessor(advised, version)).toEqual([]);
  expect(reportedByCheck(advised)).toEqual([]);
});

test('before 2.25 no processor checks setters, and the conventions are enough', async () => {
  const sources = scratch({ ...FORMS, 'pom.xml': pomImporting('2.24.1') });
  expect(await rejectedByProcessor(sources, '2.24.1')).toEqual([]);
  expect(reportedByCheck(sources)).toEqual(['issuer']);
});
