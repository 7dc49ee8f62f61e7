// Splits Java, and the languages that spell comments and literals like it, into tokens in one pass.
import { isLineBreak } from '../model/lines';
import { NAME_CHARACTER } from '../model/names';
import type { Span } from '../model/syntax';

export interface Token extends Span {
  /** A `word` is a name or a keyword, and a `mark` is punctuation. */
  kind: 'word' | 'literal' | 'mark';
  text: string;
  /** The index of the bracket that closes this one. For any other token, its own index. */
  closer: number;
  /** How many brackets are open around it. */
  depth: number;
}

export interface Scan {
  tokens: Token[];
  comments: Span[];
  /** False when a bracket, comment or literal does not end as it should, so that code may have been taken for text. */
  isSound: boolean;
}

const IS_NAME_CHARACTER = new RegExp(NAME_CHARACTER);
const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

function isNameCharacter(code: number): boolean {
  if (code > 0x7f) return IS_NAME_CHARACTER.test(String.fromCharCode(code));
  const isLetter = (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a);
  return isLetter || isDigit(code) || code === 0x5f || code === 0x24;
}

const isSpace = (code: number): boolean => code <= 0x20 || (code > 0x7f && /\s/.test(String.fromCharCode(code)));

/** Reads the inside of comments and strings as code too, so that no code can be mistaken for either and skipped. */
export class PlainScanner {
  protected readonly tokens: Token[] = [];
  protected readonly comments: Span[] = [];
  protected readonly open: Token[] = [];
  protected offset = 0;
  protected isSound = true;

  constructor(protected readonly text: string) {}

  scan(): Scan {
    while (this.offset < this.text.length) this.step();
    return { tokens: this.tokens, comments: this.comments, isSound: this.isSound && this.open.length === 0 };
  }

  protected step(): void {
    const code = this.text.charCodeAt(this.offset);
    if (isSpace(code)) this.offset++;
    else if (isNameCharacter(code)) this.readWord(isDigit(code));
    else this.readOther(this.text.charAt(this.offset));
  }

  protected readOther(character: string): void {
    const { text, offset } = this;
    if (character === '(' || character === '[' || character === '{') this.open.push(this.addToken('mark', offset + 1));
    else if (character === ')' || character === ']' || character === '}') this.closeBracket(character);
    else if (character === '=' && text[offset + 1] === '>') this.addToken('mark', offset + 2);
    else if (character === '.' && text.startsWith('...', offset)) this.addToken('mark', offset + 3);
    else this.addToken('mark', offset + 1);
  }

  protected addToken(kind: Token['kind'], end: number): Token {
    const start = this.offset;
    const text = this.text.slice(start, end);
    const token = { kind, text, start, end: start + text.length, closer: this.tokens.length, depth: this.open.length };
    this.tokens.push(token);
    this.offset = token.end;
    return token;
  }

  protected closeBracket(bracket: string): void {
    const opener = this.open.pop();
    if (opener) opener.closer = this.tokens.length;
    if (opener?.text !== OPENERS[bracket]) this.isSound = false;
    this.addToken('mark', this.offset + 1);
  }

  private readWord(isNumber: boolean): void {
    const { text } = this;
    let end = this.offset + 1;
    while (end < text.length && (isNameCharacter(text.charCodeAt(end)) || (isNumber && text[end] === '.'))) end++;
    this.addToken(isNumber ? 'literal' : 'word', end);
  }
}

export class Scanner extends PlainScanner {
  protected override readOther(character: string): void {
    const { text, offset } = this;
    if (character === '"' || character === "'") this.readString(character);
    else if (character === '/' && text[offset + 1] === '/') this.addComment(this.findLineEnd());
    else if (character === '/' && text[offset + 1] === '*') this.addComment(this.findEndOf('*/', offset + 2));
    else super.readOther(character);
  }

  protected readString(quote: string): void {
    const triple = quote.repeat(3);
    this.readQuoted(this.text.startsWith(triple, this.offset) ? triple : quote);
  }

  /** Only a literal in triple quotes may hold a line break. */
  protected readQuoted(quotes: string): void {
    const { text } = this;
    let end = this.offset + quotes.length;
    while (end < text.length && !text.startsWith(quotes, end) && (quotes.length > 1 || !isLineBreak(text[end]))) {
      if (text[end] === '\\') end += text.startsWith('\r\n', end + 1) ? 2 : 1;
      end++;
    }
    const isClosed = text.startsWith(quotes, end);
    this.isSound &&= isClosed;
    this.addToken('literal', isClosed ? end + quotes.length : end);
  }

  protected findEndOf(terminator: string, from: number): number {
    const at = this.text.indexOf(terminator, from);
    this.isSound &&= at >= 0;
    return at >= 0 ? at + terminator.length : this.text.length;
  }

  protected findLineEnd(): number {
    let end = this.offset;
    while (end < this.text.length && !isLineBreak(this.text[end])) end++;
    return end;
  }

  protected addComment(end: number): void {
    this.comments.push({ start: this.offset, end });
    this.offset = end;
  }
}
