// Opens a job: lists and reads its files, and gives each language its project.
import { basename, dirname, resolve } from 'node:path';
import { languageOf, loadLanguage } from '../languages';
import { groupBy } from '../model/collections';
import { UsageError } from '../model/errors';
import type { LanguageId } from '../model/source';
import type { Options } from '../options/options';
import type { Job } from '../options/resolve';
import { type Builds, buildsOf, NO_BUILDS } from '../project/builds/builds';
import { reachOf } from '../project/builds/reach';
import { isBundle } from '../project/files/bundles';
import { type Document, documentOf, readDocuments } from '../project/files/documents';
import { selectFiles } from '../project/files/selection';
import { Sources } from '../project/files/sources';
import { TextIndex } from '../project/index/text-index';
import { unparsedKindOf } from '../project/index/unparsed/kinds';
import { Project } from '../project/project';
import { selectOtherLanguageFiles } from './other-languages';
import type { Progress } from './plan';

/** The files of one language, and which of them may change. */
export interface Part {
  project: Project;
  targets: string[];
  /** The targets that are test code, and change only to follow the others. */
  sparedTests?: string[];
  /** Minified and bundled output, which is no part of the project. */
  bundles?: string[];
}

/** The project at one moment. A file that was parsed keeps its text, whatever is written later. */
export interface Workspace {
  root: string;
  options: Options;
  parts: Part[];
  /** The Kotlin, Groovy and Scala files in the paths. Their injected fields are only counted. */
  otherLanguageFiles: string[];
  /** The languages that have sources but no file that may change, and so no part. */
  unopened: LanguageId[];
  /** Folders that could not be listed, with the cause. */
  unreadable: Map<string, string>;
  /** Other parts of the project that could not be looked into, such as a submodule that is not checked out. */
  unseen: Map<string, string>;
}

export interface OpenSettings {
  /** Narrows the files that may change. */
  isTarget?: (path: string) => boolean;
  /** Texts that stand in for what is on disk. */
  overlay?: Map<string, string>;
  progress?: Progress;
}

export async function openWorkspace(
  { root, paths, options }: Job,
  { isTarget = () => true, overlay, progress }: OpenSettings = {},
): Promise<Workspace> {
  const selection = await selectFiles(root, paths, options);
  const builds = buildsOf(root, selection.files);
  const reach = reachOf({ root, paths, options }, builds);
  const isCode = (path: string): boolean => !reach.isData(path);
  const codePages = { given: options.encoding, ofBuild: builds.encodingOf };
  const sources = groupBy(selection.sources.filter(isCode), languageOf);
  const targetsByLanguage = groupBy(selection.targets.filter(isCode).filter(isTarget), languageOf);
  const overlaid = (document: Document): Document => {
    const text = overlay?.get(document.path);
    return text === undefined ? document : documentOf(document.path, text);
  };

  const named = new Set(paths);
  const isPassedOver = (document: Document): boolean => !named.has(document.path) && isBundle(document);

  const parts: Part[] = [];
  for (const [language, chosen] of targetsByLanguage) {
    if (!language) continue;
    const all = sources.get(language) ?? [];
    const read = readDocuments(all, codePages, (index) => progress?.('Reading', index, all.length)).map(overlaid);
    const bundles = new Set(read.filter(isPassedOver).map(({ path }) => path));
    const code = read.filter(({ path }) => !bundles.has(path));
    const targets = chosen.filter((path) => !bundles.has(path));
    const related = selection.unparsed.filter((path) => unparsedKindOf(path, language));
    const unparsed = readDocuments(related, codePages, () => undefined);
    const project = await openProject(root, language, code, unparsed, builds, progress);
    parts.push({ project, targets, sparedTests: targets.filter(reach.isSparedTest), bundles: [...bundles] });
  }
  const unopened = [...sources.keys()].flatMap((language) =>
    language && !targetsByLanguage.has(language) ? language : [],
  );
  const otherLanguageFiles = selectOtherLanguageFiles(selection.unparsed, { root, paths, options }, reach).filter(
    isTarget,
  );
  return {
    root,
    options,
    parts,
    otherLanguageFiles,
    unopened,
    unreadable: selection.unreadable,
    unseen: selection.unseen,
  };
}

/** One file that need not be on disk, with no project around it. */
export async function openText(path: string, text: string, options: Options): Promise<Workspace> {
  const language = languageOf(path);
  if (!language)
    throw new UsageError(`${basename(path)} is not the name of a TypeScript, JavaScript or Java source file`);
  const absolute = resolve(path);
  const project = await openProject(dirname(absolute), language, [documentOf(absolute, text)], [], NO_BUILDS);
  return {
    root: project.root,
    options,
    parts: [{ project, targets: [absolute] }],
    otherLanguageFiles: [],
    unopened: [],
    unreadable: new Map(),
    unseen: new Map(),
  };
}

async function openProject(
  root: string,
  language: LanguageId,
  code: Document[],
  others: Document[],
  builds: Builds,
  progress?: Progress,
): Promise<Project> {
  const byPath = (list: Document[]): Map<string, Document> =>
    new Map(list.map((document) => [document.path, document]));
  const [documents, unparsed] = [byPath(code), byPath(others)];
  const index = new TextIndex(language, documents, unparsed, (done) => progress?.('Scanning', done, documents.size));
  const mayNestTooDeep = (path: string): boolean => index.findFilesWithTrait('too-deep').has(path);
  const sources = new Sources(await loadLanguage(language), documents, unparsed, mayNestTooDeep);
  return new Project(root, sources, index, builds);
}
