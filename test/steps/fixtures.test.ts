import { basename, dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { apply, migrate, type Options } from '../../src';
import { languageOf, loadLanguage } from '../../src/languages';
import { STEP_IDS } from '../../src/model/finding';
import { mapTexts, readTree, scratch, writeTree } from '../support/files';
import { type Fixture, fixtures, withBuild } from '../support/fixtures';

function open(fixture: Fixture, tree = fixture.input) {
  const root = scratch(withBuild(fixture, tree));
  return {
    async run(options: Options = {}) {
      const plan = await migrate({ cwd: root, root, paths: fixture.paths, ...fixture.options, ...options });
      apply(plan);
      return plan;
    },
    texts: () => Object.fromEntries(Object.entries(readTree(root)).filter(([file]) => file in tree)),
  };
}

/** These speak to a tool about one member, and are repeated on each member that it becomes. */
const DIRECTIVE = /@internal|@ts-|-disable-|-ignore\b| ignore next/;

/** Without the names that a rename updates in them. */
async function commentsOf(file: string, text: string) {
  const language = await loadLanguage(languageOf(file)!);
  return language
    .read(file, text)
    .comments.map(({ start, end }) => text.slice(start, end).replace(/(set|with)Is(?=[A-Z])|(@param) \w+/g, '$1$2'))
    .filter((comment) => !DIRECTIVE.test(comment) || comment.includes('field-to-setter'));
}

/** `UPDATE_FIXTURES=1 npm test` writes what the tool gives, for you to read before committing. */
function update(fixture: Fixture, texts: Record<string, string>) {
  for (const [file, text] of Object.entries(texts).filter(([name, actual]) => actual !== fixture.output[name])) {
    writeTree(dirname(fixture.outputPath(file)), { [basename(fixture.outputPath(file))]: text });
    fixture.output[file] = text;
  }
}

describe.each(fixtures())('$topic/$name', (fixture) => {
  test('gives the expected bytes and reasons, and a second run changes nothing', async () => {
    const project = open(fixture);
    const { findings, changes } = await project.run();
    if (process.env.UPDATE_FIXTURES) update(fixture, project.texts());

    const reasons = findings
      .filter(({ outcome }) => outcome !== 'changed')
      .map(({ member, file, reason }) => `${member ?? basename(file)} ${reason}`);
    expect(reasons.sort()).toEqual(fixture.expect.toSorted());
    expect(project.texts()).toEqual(fixture.output);
    for (const { file, before, after } of changes) {
      const [kept, now] = [await commentsOf(file, before), await commentsOf(file, after)];
      // A doc comment may be new, or gain a first paragraph. Any other comment stays as it is.
      const isDoc = (comment: string) => comment.startsWith('/**');
      const words = (comment: string) => comment.replace(/[\s*/]+/g, ' ');
      expect(now.filter((comment) => !isDoc(comment)).sort()).toEqual(kept.filter((comment) => !isDoc(comment)).sort());
      expect(kept.filter((old) => !now.some((comment) => words(comment).endsWith(words(old))))).toEqual([]);
    }
    expect((await project.run()).changes).toEqual([]);
  });

  test('gives the same bytes one step at a time', async () => {
    const project = open(fixture);
    for (const step of fixture.options?.steps ?? STEP_IDS) await project.run({ steps: [step] });
    expect(project.texts()).toEqual(fixture.output);
  });

  test('keeps CRLF and a byte-order mark', async () => {
    const forWindows = (text: string, file: string) =>
      languageOf(file) ? `\ufeff${text.replaceAll('\n', '\r\n')}` : text;
    const project = open(fixture, mapTexts(fixture.input, forWindows));
    await project.run();
    expect(project.texts()).toEqual(mapTexts(fixture.output, forWindows));
  });
});
