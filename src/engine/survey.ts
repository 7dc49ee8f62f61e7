// Chooses the files to parse, and tells what was wrong with them or seen in them.
import { compareText, groupBy } from '../model/collections';
import type { Finding } from '../model/finding';
import type { SourceFile } from '../model/source';
import type { Options } from '../options/options';
import { profileOffering } from '../profiles';
import { mayMove } from '../profiles/decorator-places';
import { Injections } from '../profiles/injections';
import { isProducerField } from '../profiles/libraries/producer-fields';
import { relativePath } from '../project/files/paths';
import type { Project } from '../project/project';
import { findingMaker, problemReport } from './findings';
import type { Progress, SeenAnnotation } from './plan';
import type { Part, Workspace } from './workspace';

const ANY_SETTER = /\b(set|with)(?![a-z]{2})/;

/** The targets whose text can matter. The others are parsed only if one of these leads to them. */
export function candidatesOf({ project, targets }: Part, options: Options): string[] {
  const { sources, index } = project;
  const coversAll = options.allSetters || options.classes.length > 0;
  // A factory's parameters are annotated like fields, but nothing there can move.
  const marked = index.annotatedWith(new Injections(project, options).markers(), 'memberAnnotations');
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
export function readErrors({ root, parts, unreadable }: Workspace): Finding[] {
  const files = parts.flatMap(({ project, targets }) => {
    const toFinding = findingMaker(project);
    const isTarget = new Set(targets);
    return project.sources
      .problems()
      .flatMap(([path, problem]) => (isTarget.has(path) ? toFinding(problemReport(path, problem), 'read') : []));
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

const NEVER_INJECTS = new Set(['Override', 'Deprecated', 'SuppressWarnings', 'interface']);
const SURVEY_LIMIT = 200;

/** What fields are annotated with, for a run that found nothing. A sample of the files is enough for that. */
export function seenAnnotations({ parts }: Workspace): SeenAnnotation[] {
  const seen = parts.flatMap(({ project, targets }) => {
    const names = project.index.annotationNames().filter((name) => !NEVER_INJECTS.has(name));
    const annotated = project.index.annotatedWith(names, 'memberAnnotations');
    const sample = targets.filter((path) => annotated.has(path)).slice(0, SURVEY_LIMIT);
    const fields = project.files(sample).flatMap((file) => file.classes.flatMap((owner) => owner.fields));
    const consumers = fields.filter((field) => !isProducerField(field, project));
    return consumers.flatMap((field) =>
      field.annotations.flatMap((annotation) => {
        const origin = project.originOf(annotation, field);
        const profile = profileOffering(origin, project);
        if (!profile && field.file.language === 'typescript' && !mayMove(annotation, field, project)) return [];
        const [module] = origin.modules;
        const declared =
          field.file.language === 'java'
            ? `--annotations ${module ? `${module}.` : ''}${origin.name}`
            : `--decorators ${origin.name}`;
        return { name: origin.name, flag: profile ? `--profile ${profile.id}` : declared };
      }),
    );
  });
  return [
    ...groupBy(
      seen.filter(({ name }) => /^[\p{L}\d_$]+$/u.test(name) && !NEVER_INJECTS.has(name)),
      ({ name, flag }) => `${name} ${flag}`,
    ).values(),
  ]
    .flatMap(([first, ...others]) => (first ? { ...first, count: others.length + 1 } : []))
    .sort((a, b) => b.count - a.count || compareText(a.name, b.name));
}
