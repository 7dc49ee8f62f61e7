// Reports the injected fields of Kotlin, Groovy and Scala files, which the tool does not migrate.
import { extname } from 'node:path';
import { unique } from '../model/collections';
import { adviceOf, type Finding } from '../model/finding';
import { createPositionFinder } from '../model/lines';
import type { Options } from '../options/options';
import { activeProfiles } from '../profiles';
import type { Reach } from '../project/builds/reach';
import { readDocument } from '../project/files/documents';
import { relativePath, withinAny } from '../project/files/paths';
import { admittedBy } from '../project/files/selection';
import { findAnnotatedFields } from '../project/index/unparsed/annotated-fields';
import { OTHER_LANGUAGES } from '../project/index/unparsed/kinds';

interface Run {
  root: string;
  options: Options;
}

/** The Kotlin, Groovy and Scala files that the run would migrate if they were Java. */
export function selectOtherLanguageFiles(files: string[], run: Run & { paths: string[] }, reach: Reach): string[] {
  return files
    .filter((path) => OTHER_LANGUAGES.has(extname(path)))
    .filter(withinAny(run.paths))
    .filter(admittedBy(run.options, run.root))
    .filter((path) => !reach.isData(path) && !reach.isSparedTest(path));
}

/** A note for each field. `check` gives a warning and not an error, because `apply` could not make an error go away. */
export function reportOtherLanguageFields(
  paths: string[],
  { root, options }: Run,
  step: 'move-annotations' | 'check',
): Finding[] {
  const isWanted = step === 'check' ? options.rules['field-injection'] !== 'off' : options.steps.includes(step);
  if (!isWanted || options.only.length > 0) return [];
  const outcome = step === 'check' ? 'warning' : 'note';
  const markers = listSetterMarkers(options);
  return paths.flatMap((path) => {
    const { text } = readDocument(path);
    if (!markers.some((marker) => text.includes(marker))) return [];
    const language = OTHER_LANGUAGES.get(extname(path));
    const positionOf = createPositionFinder(text);
    return findAnnotatedFields(text, markers, language === 'Groovy').map(({ name, offset }): Finding => ({
      file: relativePath(root, path),
      ...positionOf(offset),
      member: name,
      step,
      outcome,
      reason: 'other-language',
      message: `This ${language} field is injected, and the tool does not migrate ${language}. ${adviceOf('other-language', outcome)}`,
    }));
  });
}

/** The annotations that the run would move to a setter in Java. */
const listSetterMarkers = (options: Options): string[] =>
  unique(
    activeProfiles(options)
      .filter(({ language, form }) => language === 'java' && form.kind === 'setter')
      .flatMap(({ markers }) => markers),
  );
