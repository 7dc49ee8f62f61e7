// Puts Java's reader and writer behind the interface that both languages share.
import type { SourceFile } from '../../model/source';
import { JavaEscapes } from '../../tokens/java-escapes';
import type { Language } from '../language';
import { loadParser, withTree } from './parser';
import { readJava } from './reader';
import { javaReferences } from './references';
import { JavaWriter } from './writer';

export async function loadJava(): Promise<Language> {
  await loadParser();
  const escapesOf = new WeakMap<SourceFile, JavaEscapes>();
  return {
    read(path, source) {
      const escapes = new JavaEscapes(source);
      const file = readJava(path, escapes.text);
      escapesOf.set(file, escapes);
      return file;
    },
    validate: (_path, source) => withTree(new JavaEscapes(source).text, () => undefined),
    references: javaReferences,
    write: (file, operations) =>
      new JavaWriter(file).write(operations).map((edit) => escapesOf.get(file)?.toSource(edit) ?? edit),
  };
}
