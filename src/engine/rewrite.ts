// Turns the operations on one file into its new text, and checks that text.
import { applyEdits, countUpTo, type Edit, replace, sortEdits } from '../model/edit';
import { FileProblem, messageOf } from '../model/errors';
import type { Operation } from '../model/operations';
import type { SourceFile, Span } from '../model/source';
import { decode, encode } from '../project/files/encoding';
import type { Sources } from '../project/files/sources';

/** One file's new text. It throws a `FileProblem` unless that text parses and can be written in the file's encoding. */
export function rewrite(
  file: SourceFile,
  operations: Operation[],
  sources: Sources,
  utf8Only?: boolean,
): { text: string; edits: Edit[] } {
  const encoding = sources.documents.get(file.path)?.encoding;
  const legacy = encoding?.name === 'utf-8' ? undefined : encoding;
  if (legacy && utf8Only)
    throw new FileProblem('unsupported-encoding', 'The file is not UTF-8, and jscodeshift would damage it.');

  // The edits apply to the text as it is written. `file.text` has Java's Unicode escapes translated.
  const source = sources.text(file.path);
  let edits: Edit[];
  let text: string;
  try {
    edits = sortEdits(sources.language.write(file, operations));
    text = applyEdits(source, edits);
    sources.language.validate(file.path, applyEdits(source, [...edits, ...emptyUntouchedBodies(file, edits)]));
  } catch (error) {
    throw new FileProblem(
      'invalid-output',
      `The migrated text would not be valid (${messageOf(error)}), so the file is untouched.`,
    );
  }
  if (legacy && decode(encode(text, legacy), legacy.name).text !== text) {
    throw new FileProblem('unsupported-encoding', `The new code has a letter that ${legacy.name} lacks.`);
  }
  return { text, edits };
}

/**
 * Replaces each method body that no edit enters with `{}`, for the check of the output. Those bodies are most of a
 * file and have just been parsed, so parsing them again would only cost time.
 */
function emptyUntouchedBodies(file: SourceFile, sortedEdits: Edit[]): Edit[] {
  const isUntouched = (body: Span): boolean => {
    const lastEditBeforeEnd = sortedEdits[countUpTo(sortedEdits, body.end - 1) - 1];
    return (lastEditBeforeEnd?.end ?? 0) <= body.start;
  };
  return file.classes
    .filter(({ isLocal, outer }) => !isLocal && (!outer || file.language === 'java'))
    .flatMap(({ methods }) => methods.flatMap(({ bodySpan }) => bodySpan ?? []))
    .filter(isUntouched)
    .map((span) => replace(span, '{}'));
}
