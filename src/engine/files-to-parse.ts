// Chooses the files to parse, and tells what was wrong with them.
import type { Finding } from '../model/finding';
import type { SourceFile } from '../model/source';
import type { Options } from '../options/options';
import { Injections } from '../profiles/injections';
import { relativePath } from '../project/files/paths';
import type { Project } from '../project/project';
import { createFindingMaker, reportFileProblem } from './findings';
import type { Progress } from './plan';
import type { Part, Workspace } from './workspace';

const ANY_SETTER = /\b(set|with)(?![a-z]{2})/;

/** The targets whose text can matter. The others are parsed only if one of these leads to them. */
export function selectFilesToParse({ project, targets }: Part, options: Options): string[] {
  const { sources, index } = project;
  const coversAll = options.allSetters || options.classes.length > 0;
  // A factory's parameters are annotated like fields, but nothing there can move.
  const marked = index.findFilesAnnotatedWith(new Injections(project, options).markers(), 'memberAnnotations');
  return targets.filter((path) => {
    if (marked.has(path)) return true;
    const { text, problem } = sources.documents.get(path) ?? { text: '' };
    return (!!problem && !text) || (coversAll && ANY_SETTER.test(text));
  });
}

export function parseAll(project: Project, paths: string[], progress?: Progress): SourceFile[] {
  return paths.flatMap((path, index) => {
    progress?.('Parsing', index, paths.length);
    return project.sources.file(path) ?? [];
  });
}

/** The problems of the targets that mattered, and of folders that could not be listed. */
export function listReadErrors({ root, parts, unreadable }: Workspace): Finding[] {
  const files = parts.flatMap(({ project, targets }) => {
    const toFinding = createFindingMaker(project);
    const isTarget = new Set(targets);
    return project.sources
      .problems()
      .flatMap(([path, problem]) => (isTarget.has(path) ? toFinding(reportFileProblem(path, problem), 'read') : []));
  });
  const folders = [...unreadable].map(([path, message]): Finding => ({
    file: relativePath(root, path),
    line: 1,
    column: 1,
    step: 'read',
    outcome: 'error',
    reason: 'unreadable-file',
    message,
  }));
  return [...files, ...folders];
}
