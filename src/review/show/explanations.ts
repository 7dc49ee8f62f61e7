// The table of reasons as text, for `explain` and the manual.
import { type Reason, REASON_IDS, type ReasonId, reasonOf } from '../../reasons';
import { type Example, EXAMPLES } from '../../reasons/examples';

const TITLES: Record<Reason['kind'], string> = {
  left: 'Other reasons for leaving a field or a setter',
  note: 'Notes on a change',
  rule: 'Rules of `check`',
  error: 'Errors in a file',
  change: 'Changes',
};

/** How the terminal or the page shows one file of an example. */
type ShowFile = (name: string, diff: string) => string;

const showAsText: ShowFile = (name, diff) => `${name}:${diff}`;

const showAsMarkdown: ShowFile = (name, diff) => `\`${name}\`:\n\n\`\`\`diff${diff}\n\`\`\``;

function showExample({ framework, files, isDoneByHand }: Example, showFile: ShowFile): string[] {
  const afterwards = isDoneByHand ? 'nothing is left to move' : 'it moves';
  return [
    `In this ${framework} example, the field stays before the change, and ${afterwards} after it.`,
    ...Object.entries(files).map(([name, diff]) => showFile(name, diff)),
  ];
}

function paragraphs(id: ReasonId, showFile: ShowFile): string[] {
  const { summary, why, fix, risk } = reasonOf(id);
  const example = EXAMPLES[id];
  return [
    ...(example ? [summary, ...showExample(example, showFile), why] : [`${summary} ${why}`]),
    ...(fix ? [`What to do: ${fix}`] : []),
    ...(risk ? [`With --best-effort it moves anyway. ${risk}`] : []),
  ];
}

export const explanationOf = (id: ReasonId): string => `${[id, ...paragraphs(id, showAsText)].join('\n\n')}\n`;

export function reasonList(): string {
  const width = Math.max(...REASON_IDS.map((id) => id.length));
  return REASON_IDS.map((id) => `${id.padEnd(width)}  ${reasonOf(id).summary}\n`).join('');
}

/** The text of docs/reasons.md. */
export function reasonsPage(): string {
  const commonIds = REASON_IDS.filter((id) => id in EXAMPLES);
  const otherIds = REASON_IDS.filter((id) => !(id in EXAMPLES));
  const showEntry = (id: ReasonId): string[] => [`### ${id}`, ...paragraphs(id, showAsMarkdown)];
  const page = [
    '# Reasons',
    'Every finding has one of these ids, and `field-to-setter explain <id>` prints its entry. ' +
      'The examples leave out their imports. `npm run generate` writes this page from the table of reasons.',
    '## Common reasons for leaving a field',
    ...commonIds.flatMap(showEntry),
    ...Object.entries(TITLES).flatMap(([kind, title]) => [
      `## ${title}`,
      ...otherIds.filter((id) => reasonOf(id).kind === kind).flatMap(showEntry),
    ]),
  ].join('\n\n');
  // Outside code, a bare @Name would be a mention on a code host.
  const codeOrBareWord = /```[^]*?```|`[^`]*`|((?<![\w-])(?:--?|@)[A-Za-z][\w-]*)/g;
  return `${page.replace(codeOrBareWord, (whole, word) => (word ? `\`${word}\`` : whole))}\n`;
}
