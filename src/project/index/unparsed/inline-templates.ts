// Finds the calls in templates that a source file holds as strings.
import { addTo, perRecord } from '../../../model/collections';
import type { SourceFile } from '../../../model/source';
import { syntaxOf, type Token, tokenize } from '../../../tokens';
import { type Mentions, WORD } from './reading';

/** A string is taken for a template if it has a tag, `{{`, `#{`, `${`, or a bound attribute such as `(click)="`. */
const TEMPLATE = /<[a-zA-Z]|\{\{|[#$]\{|[)\]]=\\?["']/;

export const findInlineTemplateCalls = perRecord((file: SourceFile): Mentions => {
  const calls: Mentions = new Map();
  const { tokens } = tokenize(file.text, syntaxOf(file));
  for (const [index, { kind, text, start }] of tokens.entries()) {
    if (kind !== 'literal' || !(TEMPLATE.test(text) || isTemplateProperty(tokens, index))) continue;
    for (const { 0: word, index: at } of text.matchAll(WORD)) {
      const isMemberOrCall = text[at - 1] === '.' || text[at + word.length] === '(';
      if (isMemberOrCall) addTo(calls, word, start + at);
    }
  }
  return calls;
});

/** `template: '…'`, or one of Angular's host bindings, such as `'(click)': '…'`. */
const isTemplateProperty = (tokens: Token[], index: number): boolean =>
  tokens[index - 1]?.text === ':' && /^template$|^["'][([]/.test(tokens[index - 2]?.text ?? '');
