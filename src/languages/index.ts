// Tells a file's language by its name, and loads that language's reader and writer.
import type { LanguageId } from '../model/source';
import type { Language } from './language';

export function languageOf(path: string): LanguageId | undefined {
  if (path.endsWith('.java')) return 'java';
  const isScript = /\.([cm]?[jt]s|[jt]sx)$/.test(path);
  const isDeclarationFile = /\.d(\.\w+)?\.[cm]?ts$/.test(path);
  return isScript && !isDeclarationFile ? 'typescript' : undefined;
}

/** A parser is loaded only for a language that is present. */
export async function loadLanguage(id: LanguageId): Promise<Language> {
  return id === 'java' ? (await import('./java')).loadJava() : (await import('./typescript')).typescript;
}
