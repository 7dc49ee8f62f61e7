// Keeps the steps out of a Java build's test sources, and counts the fields that stay there.
import type { Finding } from '../model/finding';
import type { Options } from '../options/options';
import { Injections } from '../profiles/injections';
import { selectFilesToParse } from './files-to-parse';
import { createFindingMaker } from './findings';
import type { Part } from './workspace';

/** Takes the test sources out of the targets. They are edited only to follow a change that starts elsewhere. */
export function withoutTestCode(part: Part): Part {
  const spared = new Set(part.sparedTests);
  return { ...part, targets: part.targets.filter((path) => !spared.has(path)) };
}

/** One note, at the first injected field of the test code. */
export function noteTestCode(part: Part, options: Options): Finding[] {
  if (!part.sparedTests?.length || !options.steps.includes('move-annotations')) return [];
  // A copy, so that a file which is parsed only to be counted is never reported as broken.
  const project = part.project.withTexts(new Map());
  const files = project.files(selectFilesToParse({ ...part, project, targets: part.sparedTests }, options));
  const injections = new Injections(project, options).inFiles(files);
  const [first] = injections;
  if (!first) return [];
  const fields = injections.length;
  const detail =
    fields === 1 ? '1 injected field in test sources stays.' : `${fields} injected fields in test sources stay.`;
  return [
    createFindingMaker(project)(
      { at: first.field, outcome: 'note', reason: 'test-code', detail, fields },
      'move-annotations',
    ),
  ];
}
