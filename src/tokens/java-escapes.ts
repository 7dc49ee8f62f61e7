// Reads Java's `\u` escapes as the compiler does, before anything else, while every offset stays as it is.
import { applyEdits, countUpTo, type Edit, replace } from '../model/edit';
import { NAME_CHARACTER } from '../model/names';
import type { Span } from '../model/syntax';
import { Scanner, type Token } from './scanner';

/** A token with its escapes translated. Spaces after it make up its length. */
type Translation = Edit & { written: string };

interface Escape {
  /** In the translated text. */
  start: number;
  character: string;
  written: string;
  /** How much shorter the text is after this and all earlier escapes. */
  shift: number;
}

/** Two backslashes are matched so that the second starts no escape. */
const ESCAPE = /\\\\|\\u+([0-9a-fA-F]{4})/g;
const WORD_AND_SPACES = new RegExp(`(${NAME_CHARACTER}+)( *)`, 'g');
const END_OF_FILE = '\x1a';

export class JavaEscapes {
  /** The translated text, which is as long as the source. Comments and literals keep their harmless escapes. */
  readonly text: string;
  private readonly translations: Translation[];
  private readonly escaped = new Map<string, string>();
  private readonly padding = new Map<string, number>();

  constructor(source: string) {
    const body = source.endsWith(END_OF_FILE) ? `${source.slice(0, -1)} ` : source;
    this.translations = body.includes('\\u') ? listTranslations(body) : [];
    const padded = this.translations.map((token) => replace(token, token.text.padEnd(token.written.length)));
    this.text = applyEdits(body, padded);
    for (const { text, written } of this.translations) {
      this.padding.set(text, written.length - text.length);
      for (const escape of translateEscapes(written).escapes) this.escaped.set(escape.character, escape.written);
    }
  }

  /** Converts an edit of `text` to an edit of the source. A letter that the source escapes is escaped in new text too. */
  toSource(edit: Edit): Edit {
    if (this.translations.length === 0) return edit;
    const text = edit.text
      .replace(
        WORD_AND_SPACES,
        (_, word: string, spaces: string) => word + spaces.slice(this.measurePadding(word, spaces)),
      )
      .replace(/[^\0-\x7f]/g, (character) => this.escaped.get(character) ?? character);
    return { start: this.moveOutOfToken(edit.start), end: this.moveOutOfToken(edit.end), text };
  }

  private measurePadding(word: string, spaces: string): number {
    const length = this.padding.get(word) ?? 0;
    return spaces.length >= length ? length : 0;
  }

  private moveOutOfToken(offset: number): number {
    const token = this.translations[countUpTo(this.translations, offset - 1) - 1];
    return Math.max(offset, token?.end ?? 0);
  }
}

function translateEscapes(source: string): { translated: string; escapes: Escape[] } {
  const escapes: Escape[] = [];
  let shift = 0;
  const translated = source.replace(ESCAPE, (written, digits: string | undefined, offset: number) => {
    if (!digits) return written;
    const character = String.fromCharCode(parseInt(digits, 16));
    escapes.push({ start: offset - shift, character, written, shift: (shift += written.length - 1) });
    return character;
  });
  return { translated, escapes };
}

function listTranslations(source: string): Translation[] {
  const { translated, escapes } = translateEscapes(source);
  const { tokens, comments } = new Scanner(translated).scan();
  const toSourceOffset = (offset: number): number => offset + (escapes[countUpTo(escapes, offset - 1) - 1]?.shift ?? 0);
  const translations: Translation[] = [];
  let doneUpTo = 0;
  for (const escape of escapes) {
    if (escape.start < doneUpTo) continue;
    const piece = findPieceToTranslate(escape, tokens, comments);
    if (!piece) continue;
    const span = { start: toSourceOffset(piece.start), end: toSourceOffset(piece.end) };
    const written = source.slice(span.start, span.end);
    translations.push({ ...span, text: translated.slice(piece.start, piece.end), written });
    doneUpTo = piece.end;
  }
  return translations;
}

/** The token, comment or white space that holds the escape. Undefined if the parser reads the escape correctly as it is. */
function findPieceToTranslate(
  { start, character, written }: Escape,
  tokens: Token[],
  comments: Span[],
): Span | undefined {
  const comment = comments[countUpTo(comments, start) - 1];
  if (comment && start < comment.end) return '*/'.includes(character) ? comment : undefined;
  let index = countUpTo(tokens, start) - 1;
  const token = tokens[index];
  if (!token || token.end <= start) return { start, end: start + 1 };
  if (/^["']/.test(token.text)) return `"'\\`.includes(character) || written.includes('uu') ? token : undefined;
  // Spaces must not split an operator of several marks.
  const isFollowedByMark = (at: number): boolean =>
    tokens[at + 1]?.kind === 'mark' && tokens[at + 1]?.start === tokens[at]?.end;
  while (token.kind === 'mark' && isFollowedByMark(index)) index++;
  return { start: token.start, end: tokens[index]?.end ?? token.end };
}
