import { escapeRegExp } from '../model/names';
import type { LanguageId } from '../model/source';

const BLOCK_TAGS = /<\/?(?:p|br|ul|ol|li|pre|h\d|table|tr|dl|dt|dd|div|blockquote|caption|hr)\b[^<>]*>/gi;
const INLINE_TAGS = /<\/?(?:a|b|i|u|em|strong|code|tt|span|sup|sub|td|th|thead|tbody|var|cite|samp|kbd)\b[^<>]*>/gi;
const INLINE_MARKUP = /\{@(\w+)\s*((?:[^{}]|\{[^{}]*\})*)\}/;
const ENTITIES: Record<string, string> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
  nbsp: ' ',
  mdash: '—',
  ndash: '–',
};

/** The lead text first, then each block tag. */
const sectionsOf = (doc: string): string[] =>
  doc
    .replace(/^\/\*\*+|\*+\/$/g, '')
    .replace(/^[ \t]*\*+ ?/gm, '')
    .split(/^[ \t]*(?=@[a-z]\w*(?:\s|$))/m)
    .flatMap((section, index) => (index === 0 && /^\s*@[a-z]/.test(section) ? ['', section.trimStart()] : section));

function fromHtml(text: string): string {
  return text
    .replace(BLOCK_TAGS, '\n\n')
    .replace(INLINE_TAGS, '')
    .replace(/&(?:#x([\da-f]{1,5})|#(\d{1,6})|(\w+));/gi, (whole, hex, decimal, name) =>
      name
        ? (Object.hasOwn(ENTITIES, name) && ENTITIES[name]) || whole
        : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
    );
}

function fromInlineTag(tag: string, content: string): string {
  if (!tag.startsWith('link') && tag !== 'value') return content;
  const [, target = '', label] = /^([^\s(|]*(?:\([^)]*\))?)[\s|]*([^]*)$/.exec(content) ?? [];
  return label || target.replace(/^#/, '').replace('#', '.');
}

/** Plain text, with a blank line between paragraphs. */
function plain(text: string, language: LanguageId): string | undefined {
  const pieces = text.split(INLINE_MARKUP).map((piece, index, all) => {
    if (index % 3 === 0) return language === 'java' ? fromHtml(piece) : piece;
    return index % 3 === 1 ? '' : fromInlineTag(all[index - 1] ?? '', piece);
  });
  const paragraphs = pieces
    .join('')
    .split(/\r?\n\s*\n/)
    .map((paragraph) => paragraph.replace(/\s+/g, ' ').trim());
  return paragraphs.filter(Boolean).join('\n\n') || undefined;
}

export function leadText(doc: string | undefined, language: LanguageId): string | undefined {
  return doc && plain(sectionsOf(doc)[0] ?? '', language);
}

export function parameterText(doc: string | undefined, name: string, language: LanguageId): string | undefined {
  const tag = new RegExp(`^@param\\s+(?:\\{[^{}]*\\}\\s*)?${escapeRegExp(name)}(?:\\s+-)?(?:\\s|$)`);
  const section = doc && sectionsOf(doc).find((candidate) => tag.test(candidate));
  return section ? plain(section.replace(tag, ''), language) : undefined;
}
