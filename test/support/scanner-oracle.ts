import type { Language } from '../../src/languages/language';
import { listedSupertypes } from '../../src/model/declarations';
import { simpleName } from '../../src/model/names';
import { documentOf } from '../../src/project/files/documents';
import { TextIndex } from '../../src/project/index/text-index';

/** What the parser finds in a file, and the index would not lead to. */
export function missedByIndex(language: Language, path: string, text: string) {
  const file = language.read(path, text);
  const index = new TextIndex(file.language, new Map([[path, documentOf(path, text)]]));
  const missed: string[] = [];
  const need = (what: string, paths: Iterable<string>) => [...paths].includes(path) || missed.push(what);

  for (const owner of file.classes) {
    if (owner.name) need(`declares ${owner.name}`, index.listFilesDeclaring(owner.name));
    // The body of an enum's constant is found through its own file.
    const supertypes = owner.outer?.kind === 'enum' && !owner.name ? [] : listedSupertypes(owner);
    for (const { name } of supertypes.filter((type) => /^[\w$.]+$/.test(type.name))) {
      const spelling = file.language === 'java' ? name.split('.').slice(-2).join('.') : simpleName(name);
      need(`extends ${name}`, index.listFilesExtending(spelling, true));
    }
    const methods = owner.methods.filter(
      ({ kind, modifiers }) => !modifiers.has('static') && (kind !== 'constructor' || file.language === 'java'),
    );
    const annotated = [...owner.fields, ...methods, ...methods.flatMap(({ parameters }) => parameters)];
    for (const { name } of annotated.flatMap(({ annotations }) => annotations))
      need(`@${name}`, index.findFilesAnnotatedWith([simpleName(name)], 'memberAnnotations'));
  }
  for (const { exported } of file.exports)
    need(
      `exports ${exported}`,
      exported === '*' ? index.findFilesWithTrait('exports-all') : index.listFilesExporting(exported),
    );
  for (const { imported, local } of file.imports.filter((entry) => entry.local && entry.imported !== '*'))
    if (!index.listSpellings([imported]).includes(local)) missed.push(`imports ${imported} as ${local}`);
  if (file.packageName !== index.packageOf(path)) missed.push(`package ${file.packageName}`);
  for (const name of new Set(file.text.match(/\b(set|with)[A-Z]\w*/g)))
    if (language.references(file, name).length > 0) need(`uses ${name}`, index.listFilesMentioningSetter(name));
  return missed;
}
