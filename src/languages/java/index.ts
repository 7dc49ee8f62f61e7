import type { Language } from '../language';
import { loadParser, withTree } from './parser';
import { readJava } from './reader';
import { javaReferences } from './references';
import { JavaWriter } from './writer';

export async function loadJava(): Promise<Language> {
  await loadParser();
  return {
    read: readJava,
    validate: (_path, text) => withTree(text, () => undefined),
    references: javaReferences,
    write: (file, operations) => new JavaWriter(file).write(operations),
  };
}
