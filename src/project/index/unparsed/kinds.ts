// Which files the tool does not parse although they can use a class.
import { basename, extname } from 'node:path';
import type { LanguageId } from '../../../model/source';

/** A `component` is a template with a script of its own, as in Vue. */
export type UnparsedKind = 'jvm-source' | 'xml' | 'template' | 'component';

const EXTENSIONS: Record<LanguageId, Partial<Record<UnparsedKind, string[]>>> = {
  java: {
    'jvm-source': ['.kt', '.kts', '.groovy', '.gradle', '.scala', '.sc'],
    xml: ['.xml', '.fxml'],
    template: ['.jsp', '.jspx', '.jspf', '.tag', '.tagx', '.gsp', '.xhtml', '.html', '.htm', '.ftl', '.ftlh', '.vm'],
  },
  typescript: {
    component: ['.vue', '.svelte', '.astro'],
    template: ['.html', '.htm'],
  },
};

/** The languages, by extension, whose classes have injected fields as Java's do. Scripts have none. */
export const OTHER_LANGUAGES: ReadonlyMap<string, string> = new Map([
  ['.kt', 'Kotlin'],
  ['.groovy', 'Groovy'],
  ['.scala', 'Scala'],
]);

/** Undefined for a file that cannot use a class of that language. */
export function unparsedKindOf(path: string, language: LanguageId): UnparsedKind | undefined {
  if (basename(path) === 'pom.xml') return undefined;
  const extension = extname(path);
  const kinds = EXTENSIONS[language];
  return (Object.keys(kinds) as UnparsedKind[]).find((kind) => kinds[kind]?.includes(extension));
}

export const isUnparsedFile = (path: string): boolean =>
  !!(unparsedKindOf(path, 'java') ?? unparsedKindOf(path, 'typescript'));
