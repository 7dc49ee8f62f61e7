import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadLanguage } from '../../../src/languages';
import { applyEdits, insert, remove } from '../../../src/model/edit';
import { readTree } from '../../support/files';

/** The obvious rewrite: each attribute becomes `@PluginAttribute` on the parameter of its setter, and no more. */
export async function rewriteLiterally(directory: string) {
  const language = await loadLanguage('java');
  for (const [name, text] of Object.entries(readTree(directory))) {
    if (!name.endsWith('.java') || !text.includes('@PluginBuilderAttribute')) continue;
    const edits = language.read(name, text).classes.flatMap((owner) =>
      owner.fields.flatMap((field) => {
        const setter = owner.methods.find((method) => method.body()?.assignment?.field === field.name);
        if (!setter || !field.annotations.some((annotation) => annotation.name === 'PluginBuilderAttribute')) return [];
        const annotations = field.annotations.map(({ start, end }) => `${text.slice(start, end)} `).join('');
        const renamed = annotations.replace(
          '@PluginBuilderAttribute',
          '@org.apache.logging.log4j.plugins.PluginAttribute',
        );
        return [...field.annotations.map(remove), insert(setter.parameters[0].start, renamed)];
      }),
    );
    writeFileSync(join(directory, name), applyEdits(text, edits));
  }
  return directory;
}
