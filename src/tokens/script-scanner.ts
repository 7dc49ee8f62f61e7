// Adds to the scanner what only TypeScript and JavaScript have: templates, regular expressions and JSX.
import { isLineBreak, spansLines } from '../model/lines';
import { Scanner, type Token } from './scanner';

const BEFORE_OPERAND = new Set(
  'await case default delete do else in instanceof of return throw typeof void yield'.split(' '),
);
const BEFORE_CONDITION = new Set(['if', 'for', 'while', 'with', 'await']);

export class ScriptScanner extends Scanner {
  /** The braces that start a template's `${}`. */
  private readonly placeholders = new Set<Token | undefined>();
  /** The indexes of each `!`, `++` and `--` that ends an operand. The slash in `count++ / 2` is a division. */
  private readonly postfixes = new Set<number>();
  /** The indexes of each `)` that ends a condition. The slash in `if (ok) /a/.test(b)` starts a regular expression. */
  private readonly conditionEnds = new Set<number>();

  protected override readOther(character: string): void {
    const next = this.text[this.offset + 1];
    if (character === '`') this.readTemplate(this.offset + 1);
    else if (character === '#' && next === '!' && this.offset === 0) this.addComment(this.findLineEnd());
    else if (character === '/' && next !== '/' && next !== '*' && this.expectsOperand()) this.readRegExp();
    else if (character === '!') this.readUnary(1);
    else if ((character === '+' || character === '-') && next === character) this.readUnary(2);
    else super.readOther(character);
  }

  protected override readString(quote: string): void {
    this.readQuoted(quote);
  }

  protected override closeBracket(bracket: string): void {
    const opener = this.open.at(-1);
    // Until it is closed, a bracket's `closer` is its own index.
    if (bracket === ')' && opener && this.isKeyword(opener.closer - 1, BEFORE_CONDITION))
      this.conditionEnds.add(this.tokens.length);
    super.closeBracket(bracket);
    if (bracket === '}' && this.placeholders.delete(opener)) this.readTemplate(this.offset);
  }

  /** Where an operand may start, a slash is no division and `<` no comparison. */
  protected expectsOperand(): boolean {
    const index = this.tokens.length - 1;
    const last = this.tokens[index];
    if (!last) return true;
    if (last.kind !== 'mark') return this.isKeyword(index, BEFORE_OPERAND);
    if (last.text === ')') return this.conditionEnds.has(index);
    return last.text !== ']' && !this.postfixes.has(index);
  }

  private isKeyword(index: number, keywords: Set<string>): boolean {
    return keywords.has(this.tokens[index]?.text ?? '') && this.tokens[index - 1]?.text !== '.';
  }

  private readUnary(length: number): void {
    const followsOperand = !this.expectsOperand() && !spansLines(this.text, this.tokens.at(-1)?.end ?? 0, this.offset);
    if (followsOperand) this.postfixes.add(this.tokens.length);
    this.addToken('mark', this.offset + length);
  }

  /** Reads a template literal up to its end, or through the `${` of its next placeholder. */
  private readTemplate(from: number): void {
    const { text } = this;
    let end = from;
    while (end < text.length && text[end] !== '`' && !text.startsWith('${', end)) end += text[end] === '\\' ? 2 : 1;
    this.isSound &&= end < text.length;
    this.addToken('literal', end + 1);
    if (text[end] !== '$') return;
    super.readOther('{');
    this.placeholders.add(this.open.at(-1));
  }

  private readRegExp(): void {
    const { text } = this;
    let end = this.offset + 1;
    for (let inClass = false; end < text.length && !isLineBreak(text[end]); end++) {
      if (text[end] === '/' && !inClass) break;
      if (text[end] === '\\') end++;
      else if (text[end] === '[' || text[end] === ']') inClass = text[end] === '[';
    }
    this.isSound &&= text[end] === '/';
    this.addToken('literal', end + 1);
  }
}

/** An element that is open, at the depth of brackets where it started. */
interface Element {
  depth: number;
  /** The index of its `<`. */
  start: number;
  part: 'start-tag' | 'children' | 'end-tag';
  /** How many lists of type arguments are open in its tag. */
  angles: number;
}

export class JsxScanner extends ScriptScanner {
  private readonly elements: Element[] = [];
  private readonly endTags = new Set(this.text.match(/<\/\s*[\p{L}\d_$]*/gu)?.map((tag) => tag.slice(2).trim()));

  protected override step(): void {
    const element = this.currentElement();
    if (element?.part === 'children') this.readChildren(element);
    else super.step();
    if (this.offset >= this.text.length && this.elements.length > 0) this.isSound = false;
  }

  protected override readOther(character: string): void {
    const element = this.currentElement();
    if (element) this.readInTag(element, character);
    else if (character === '<' && this.startsElement()) this.startElement();
    else super.readOther(character);
  }

  /** Undefined inside the braces of an expression. */
  private currentElement(): Element | undefined {
    const element = this.elements.at(-1);
    return element?.depth === this.open.length ? element : undefined;
  }

  private startsElement(): boolean {
    const isShift = this.text[this.offset - 1] === '<';
    return !isShift && this.expectsOperand();
  }

  private startElement(): void {
    this.elements.push({ depth: this.open.length, start: this.tokens.length, part: 'start-tag', angles: 0 });
    this.addToken('mark', this.offset + 1);
  }

  private readInTag(element: Element, character: string): void {
    const { text, offset } = this;
    const startsComment = character === '/' && (text[offset + 1] === '/' || text[offset + 1] === '*');
    if (character === '"' || character === "'") this.addToken('literal', this.findEndOf(character, offset + 1));
    else if (character === '/' && !startsComment) {
      element.part = 'end-tag';
      this.addToken('mark', offset + 1);
    } else if (character === '>' && element.angles === 0) {
      // If the file has no `</T>`, then `<T>` was a list of type parameters, as in `type Same = <T>(a: T) => T`.
      const hasChildren = element.part === 'start-tag' && this.endTags.has(this.tokens[element.start + 1]?.text ?? '');
      const endsElement = element.part === 'end-tag';
      if (hasChildren) element.part = 'children';
      else this.elements.pop();
      // An element is an operand, like a literal.
      this.addToken(endsElement ? 'literal' : 'mark', offset + 1);
    } else {
      element.angles += Number(character === '<') - Number(character === '>');
      super.readOther(character);
    }
  }

  private readChildren(element: Element): void {
    const { text } = this;
    let end = this.offset;
    while (end < text.length && !'<{>}'.includes(text.charAt(end))) end++;
    if (end > this.offset) this.addToken('literal', end);
    else if (text.startsWith('</', end)) {
      element.part = 'end-tag';
      this.addToken('mark', end + 2);
    } else if (text[end] === '<') this.startElement();
    else if (text[end] === '{') super.readOther('{');
    else {
      // Text cannot hold `>` or `}`, so this was a list of type parameters.
      this.isSound = false;
      this.elements.pop();
    }
  }
}
