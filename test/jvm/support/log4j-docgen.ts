// Runs the real log4j-docgen processor, and reads the settings that it documents.
import { delimiter, join } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import { once } from '../../../src/model/collections';
import { read, scratch } from '../../support/files';
import { jars } from '../../support/maven';
import { compile, java, probes } from './java';

const docgenJars = () => jars(['org.apache.logging.log4j:log4j-docgen:0.9.0']);

/** Returns the folder that holds plugins.xml. */
async function runProcessor(sources: string, classPath: string[]) {
  const directory = scratch();
  const processor = await docgenJars();
  const options = {
    descriptorFilePath: join(directory, 'plugins.xml'),
    groupId: 'test',
    artifactId: 'test',
    'typeFilter.excludePattern': 'java\\..+',
  };
  await compile(sources, classPath, [
    ...['-proc:only', '-processorpath', processor.join(delimiter)],
    ...Object.entries(options).map(([key, value]) => `-Alog4j.docgen.${key}=${value}`),
  ]);
  return directory;
}

/**
 * The description of each attribute, under `plugin attribute`. Elements are left out: of two with one type, the
 * processor keeps either.
 */
export async function documentedSettings(sources: string, classPath: string[]) {
  const descriptor = join(await runProcessor(sources, classPath), 'plugins.xml');
  const settings: Record<string, string> = {};
  for (const plugin of DomUtils.getElementsByTagName('plugin', parseDocument(read(descriptor), { xmlMode: true }))) {
    for (const setting of DomUtils.getElementsByTagName('attribute', plugin.children)) {
      // The processor joins the descriptions of several members in no fixed order.
      const lines = DomUtils.textContent(setting).trim().split('\n').sort();
      settings[`${plugin.attribs.name} ${setting.attribs.name}`] = lines.join('\n').trim();
    }
  }
  return settings;
}

const schemaWriter = once(async () => probes('docgen', await docgenJars()));

/** The names of the attributes that the XML schema from log4j-docgen allows. */
export async function attributesInSchema(sources: string, classPath: string[]) {
  const directory = await runProcessor(sources, classPath);
  await java([...(await docgenJars()), await schemaWriter()], ['Docgen'], directory);
  const schema = parseDocument(read(directory, 'schema.xsd'), { xmlMode: true });
  return DomUtils.getElementsByTagName('attribute', schema)
    .map(({ attribs }) => attribs.name)
    .sort();
}
