// The parts of a summary that say what the count of moved fields leaves out.
import { extname } from 'node:path';
import type { Remedy } from '../../engine/plan';
import { unique } from '../../model/collections';
import type { Finding } from '../../model/finding';
import { OTHER_LANGUAGES } from '../../project/index/unparsed/kinds';
import { plural, printable } from './text';

/** For the end of the headline. Empty where no other language has an injected field. */
export function describeOtherLanguages(findings: Finding[]): string {
  const fields = findings.filter(({ reason }) => reason === 'other-language');
  if (fields.length === 0) return '';
  const languages = unique(fields.flatMap(({ file }) => OTHER_LANGUAGES.get(extname(file)) ?? [])).sort();
  const list = new Intl.ListFormat('en-GB').format(languages);
  return `; ${plural(fields.length, 'more injected field')} in ${list} ${fields.length === 1 ? 'was' : 'were'} not migrated`;
}

/** The summary's last line, if there is a remedy. No full stop follows the flag or line, so that it can be copied. */
export function describeRemedy(remedy: Remedy | undefined): string[] {
  if (!remedy) return [];
  const { fields, stayed, advice } = remedy;
  return [printable(`One change would move ${fields} of the ${plural(stayed, 'field')} that stayed. ${advice}`)];
}
