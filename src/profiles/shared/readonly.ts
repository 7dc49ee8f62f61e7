// Finds the code that would stop compiling if a TypeScript field lost its `readonly`.
import type { ReadonlyUse } from '../../model/class-uses';
import { unique } from '../../model/collections';
import { isPublic } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import { escapeRegExp } from '../../model/names';
import { GAP } from '../../model/patterns';
import type { Field, SourceFile } from '../../model/source';
import type { Project } from '../../project/project';
import { placeOf } from './places';

const EXPECTS_ERROR = { containing: '@ts-expect-error' };

export function findReadonlyHazards(field: Field, project: Project): Remark[] {
  if (!field.modifiers.has('readonly')) return [];
  const detail = findNarrowing(field, project) ?? findExpectedError(field, project);
  return detail ? [{ reason: 'readonly-property', detail }] : [];
}

/** `const canLog = this.log !== undefined; if (canLog) this.log.info()` compiles only for a `readonly` field. */
function findNarrowing(field: Field, project: Project): string | undefined {
  if (!field.optional && !/\||^unknown$/.test(field.type?.text ?? '')) return undefined;
  const { hierarchy, index, sources } = project;
  const line = hierarchy.listInheritanceLine(field.owner);
  const users = isPublic(field) ? line.flatMap(({ name }) => (name ? index.listFilesMentioning(name) : [])) : [];
  const access = new RegExp(`\\.${GAP}${escapeRegExp(field.name)}`);
  const candidates = unique([...line.map(({ file }) => file.path), ...users]).filter((path) =>
    access.test(sources.text(path)),
  );
  const place = locateReadonlyUse('narrows', field, candidates, project);
  return place && `A condition in a constant at ${place} narrows its type.`;
}

function findExpectedError(field: Field, project: Project): string | undefined {
  // Assigning a field that is not public is an error either way.
  if (!isPublic(field)) return undefined;
  const candidates = project.index
    .listFilesMatching(EXPECTS_ERROR)
    .filter((path) => project.sources.text(path).includes(field.name));
  const place = locateReadonlyUse('expects-error', field, candidates, project);
  return place && `@ts-expect-error at ${place} expects that it cannot be assigned.`;
}

function locateReadonlyUse(
  kind: ReadonlyUse['kind'],
  field: Field,
  paths: string[],
  project: Project,
): string | undefined {
  for (const file of project.files(paths)) {
    const use = project.sources.language.uses
      ?.readonlyUses(file)
      .find(
        (found) => found.kind === kind && found.property === field.name && mayMeanField(found, file, field, project),
      );
    if (use) return placeOf({ file, start: use.start }, project);
  }
  return undefined;
}

function mayMeanField({ subjects, start }: ReadonlyUse, file: SourceFile, { owner }: Field, project: Project): boolean {
  const line = project.hierarchy.listInheritanceLine(owner);
  const classes = subjects.map((subject) => project.receivers.classOfExpression(subject, file, start));
  if (classes.some(Boolean)) return line.some((holder) => classes.includes(holder));
  // The object's class cannot be told, so any file that knows the class may mean it.
  return line.some((holder) => holder.file === file || file.imports.some(({ local }) => local === holder.name));
}
