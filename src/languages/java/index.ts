import type { Language } from '../language';
import { loadParser } from './parser';
import { readJava, validateJava } from './reader';
import { javaReferences } from './references';
import { JavaWriter } from './writer';

export async function loadJava(): Promise<Language> {
  await loadParser();
  return {
    read: readJava,
    validate: (_path, text) => validateJava(text),
    references: javaReferences,
    write: (file, operations) => new JavaWriter(file).write(operations),
  };
}
