// Reads where XML, templates and components can name a setter or a property. Their syntax is too loose for a parser.
import { addTo } from '../../../model/collections';
import type { LanguageId, Span } from '../../../model/source';
import { readScript } from './code';
import { createEmptyReading, type Reading, readWords, WORD } from './reading';

interface Piece extends Span {
  text: string;
}

interface Tag extends Piece {
  attributes: { name: Piece; value: Piece }[];
}

/** A comment, a scriptlet, a script or a tag. One that is never closed still matches, which keeps the search linear. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<%--[^]*?(?:--%>|$)|<%[^]*?(?:%>|$)|(<script\b[^<>]*>)([^]*?)(?:<\/script>|$)|<\/?([\w:.-]+)(?:"[^"]*"|'[^']*'|[^<>"'])*>?/g;
const ATTRIBUTE = /([^\s<>="']+)(?:(\s*=\s*["'])((?<=")[^"]*|[^']*).?)?/g;
/** For Java, `${shop.repo}`, `#{…}`, `*{…}` and `<% … %>`. For TypeScript, `{{ shop.repo }}` and `@if (…)`. */
const EXPRESSIONS: Record<LanguageId, RegExp> = {
  java: /(?<=[$#*{])\{[^{}]*\}|<%[^]*?(?:%>|$)/g,
  typescript: /\{[^{}]*\}|@\w+ ?\([^{@]*/g,
};
const PROPERTY_PATH = /^[\w$.[\]-]+$/;

const pieceAt = (start: number, text: string): Piece => ({ start, end: start + text.length, text });

function splitMarkup(text: string): { tags: Tag[]; texts: Piece[]; scripts: Piece[] } {
  const tags: Tag[] = [];
  const texts: Piece[] = [];
  const scripts: Piece[] = [];
  let position = 0;
  for (const { 0: whole, 1: scriptTag, 2: script = '', 3: name, index } of text.matchAll(MARKUP)) {
    texts.push(pieceAt(position, text.slice(position, index)));
    position = index + whole.length;
    if (/^<%(?!--)/.test(whole)) texts.push(pieceAt(index, whole));
    if (scriptTag) scripts.push(pieceAt(index + scriptTag.length, script));
    if (!name || whole.startsWith('</')) continue;
    const tag = pieceAt(index + 1, name);
    const attributes = [...text.slice(tag.end, position).matchAll(ATTRIBUTE)].map(
      ({ 1: key = '', 2: equals = '', 3: value = '', index: at }) => ({
        name: pieceAt(tag.end + at, key),
        value: pieceAt(tag.end + at + key.length + equals.length, value),
      }),
    );
    tags.push({ ...tag, attributes });
  }
  return { tags, texts: [...texts, pieceAt(position, text.slice(position))], scripts };
}

/** Records each part of `a.b[0].c`. Spring also takes `is-on-ref` for the property `isOn`. */
function readPropertyPath({ properties }: Reading, { text, start }: Piece): void {
  if (!PROPERTY_PATH.test(text)) return;
  const camelCase = text.replace(/-ref$/, '').replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  for (const word of camelCase.match(WORD) ?? []) addTo(properties, word, start);
}

/** Words of the XML format itself. The `class` in `<bean class="shop.Cart">` is not a property of `Cart`. */
const VOCABULARY =
  /^(id|name|class|className|type|value|ref|parent|scope|key|bean|beans|property|list|set|map|entry|description)$/;
const NAMES_PROPERTY = /^(name|property|propertyName|field|path)$/;
const QUALIFIED_CLASS = /^(?:\w+\.)+[A-Z][\w$]*$/;

export function readXml(text: string): Reading {
  const reading = createEmptyReading();
  const { tags, texts } = splitMarkup(text);
  const readCode = (piece: Piece): void => {
    for (const { 0: word, index } of piece.text.matchAll(WORD)) addTo(reading.words, word, piece.start + index);
  };
  for (const tag of tags) {
    readCode(tag);
    if (!VOCABULARY.test(tag.text)) readPropertyPath(reading, tag);
    // Tomcat and JavaFX set a property for each attribute of an element that names a class:
    //   <Valve className="shop.AuditValve" prefix="audit"/>
    //   <CartView title="Cart"/>
    const namesClass = /^[A-Z]/.test(tag.text) || tag.attributes.some(({ value }) => QUALIFIED_CLASS.test(value.text));
    for (const { name, value } of tag.attributes.filter((attribute) => !/^(xmlns|xsi)\b/.test(attribute.name.text))) {
      const localName = pieceAt(name.start, name.text.slice(name.text.indexOf(':') + 1));
      readCode(value);
      if (name.text.includes(':') || (namesClass && !VOCABULARY.test(name.text))) readPropertyPath(reading, localName);
      if (NAMES_PROPERTY.test(name.text)) readPropertyPath(reading, value);
      if (name.text === 'id' || (name.text === 'name' && namesClass)) reading.beans.ids.push(value.text);
      if (name.text === 'parent') reading.beans.parents.add(value.text);
    }
  }
  for (const piece of texts) {
    const content = pieceAt(piece.start + piece.text.search(/\S|$/), piece.text.trim());
    const isProse = /\s/.test(content.text) && !/<\?import|CDATA|#\{/.test(content.text);
    if (!isProse) readCode(content);
    if (/^\w+$/.test(content.text)) readPropertyPath(reading, content);
  }
  return reading;
}

/** `(click)`, `th:field`, `v-if` and their like, as opposed to the attributes of plain HTML. */
const DIRECTIVE = /[:([*@#.]|^(v|ng|data-th)-|^data-bind$/;

/** Between the tags of plain HTML, only expressions such as `{{ a }}` are code. In other templates all text may be. */
export function readTemplate(text: string, language: LanguageId, isHtml: boolean): Reading {
  const reading = createEmptyReading();
  const { tags, texts, scripts } = splitMarkup(text);
  const readExpressions = (piece: Piece): void => {
    for (const { 0: found, index } of piece.text.matchAll(EXPRESSIONS[language])) {
      readWords(reading, text, pieceAt(piece.start + index, found));
      // Thymeleaf's `*{name}` is a property of the selected object.
      if (piece.text[index - 1] === '*')
        readPropertyPath(reading, pieceAt(piece.start + index + 1, found.slice(1, -1)));
    }
  };
  for (const tag of tags) {
    for (const { name, value } of tag.attributes) {
      const isCode = DIRECTIVE.test(name.text) || tag.text.includes(':');
      if (isCode) readWords(reading, text, value);
      if (isCode) readPropertyPath(reading, value);
      readExpressions(value);
    }
  }
  for (const piece of texts) {
    if (isHtml) readExpressions(piece);
    else readWords(reading, text, piece);
  }
  for (const script of scripts) {
    if (language === 'java') readExpressions(script);
    else readMemberCalls(reading, script);
  }
  return reading;
}

/** In a page's script, `shop.setRepo()` counts. A bare `setRepo()` is a function of the script itself. */
function readMemberCalls({ words }: Reading, { text, start }: Piece): void {
  for (const { 0: word, index } of text.matchAll(WORD)) if (text[index - 1] === '.') addTo(words, word, start + index);
}

/** Code can stand anywhere in a component, so only its comments are left out. */
export function readComponent(text: string): Reading {
  const reading = createEmptyReading();
  const code = text.replace(/<!--[^]*?(?:-->|$)/g, (comment) => ' '.repeat(comment.length));
  readWords(reading, code, { start: 0, end: code.length });
  for (const script of splitMarkup(code).scripts) readScript(reading, script.text, script.start);
  return reading;
}
