import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { unpacked } from '../test/support/maven';
import { packages } from '../test/support/npm';

const JAVA_JARS = [
  'org.apache.logging.log4j:log4j-core:2.26.1',
  'org.apache.logging.log4j:log4j-core:3.0.0-beta3',
  'org.apache.logging.log4j:log4j-api:2.26.1',
  'com.google.guava:guava:33.3.1-jre',
  'org.apache.commons:commons-lang3:3.17.0',
  'org.apache.commons:commons-collections4:4.4',
];

const INVERSIFY_PACKAGES = [
  'sprotty@1.4.0',
  'sprotty-elk@1.4.0',
  '@eclipse-glsp/client@2.5.0',
  '@eclipse-glsp/server@2.5.0',
];

export const filesIn = (directory: string, pattern: RegExp) =>
  readdirSync(directory, { recursive: true, encoding: 'utf8' }).filter((name) => pattern.test(name));

function write(path: string, text: string) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, 'latin1');
}

export async function javaTree(directory: string) {
  for (const coordinates of JAVA_JARS) {
    cpSync(await unpacked(`${coordinates}:sources`), join(directory, coordinates.split(':').slice(1).join('-')), {
      recursive: true,
    });
  }
  return directory;
}

export async function typeScriptTree(directory: string) {
  const modules = await packages(INVERSIFY_PACKAGES);
  for (const name of INVERSIFY_PACKAGES.map((specifier) => specifier.replace(/@[^@]+$/, ''))) {
    for (const entry of ['src', 'package.json'])
      cpSync(join(modules, name, entry), join(directory, basename(name), entry), { recursive: true });
  }
  return directory;
}

/** Copies in which every top-level class has a name of its own. Annotations keep theirs, so they still inject. */
export function multiplied(source: string, directory: string, copies: number) {
  const files = filesIn(source, /\.java$/).map((name) => ({ name, text: readFileSync(join(source, name), 'latin1') }));
  const annotations = new Set(files.flatMap(({ text }) => text.match(/(?<=@)[A-Z]\w*/g) ?? []));
  const classes = new Set(files.map(({ name }) => basename(name, '.java')).filter((name) => !annotations.has(name)));
  for (let copy = 0; copy < copies; copy++) {
    const rename = (text: string) =>
      text.replace(/\b[A-Z]\w*/g, (word) => (classes.has(word) ? `${word}${copy}` : word));
    for (const { name, text } of files) write(join(directory, String(copy), rename(name)), rename(text));
  }
  return directory;
}

/** Half of the fields have a setter, and every third a default. */
export function wideClass(directory: string, fields: number) {
  const members = Array.from({ length: fields }, (_, index) => {
    const type = ['int', 'String', 'boolean', 'long', 'String'][index % 5];
    const initializer = index % 3 === 0 ? ` = ${{ String: '"a"', boolean: 'true' }[type] ?? 1}` : '';
    const setter = `\n    public void setValue${index}(${type} value${index}) {\n        this.value${index} = value${index};\n    }\n`;
    return `\n    @PluginBuilderAttribute\n    private ${type} value${index}${initializer};\n${index % 2 === 0 ? setter : ''}`;
  });
  write(
    join(directory, 'Wide.java'),
    `import org.apache.logging.log4j.plugins.PluginBuilderAttribute;\n\npublic class Wide {${members.join('')}}\n`,
  );
  return directory;
}
