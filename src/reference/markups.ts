/** The few constructs that the manual needs. All but `text` and `listing` take what is already markup. */
export interface Markup {
  extension: string;
  /** One line that renders as exactly this text. */
  text(plain: string): string;
  code(markup: string): string;
  link(label: string, page: string): string;
  heading(level: number, markup: string): string;
  table(header: string[], rows: string[][]): string;
  listing(language: string, lines: string): string;
}

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
const reference = (character: string): string => `&#${character.codePointAt(0)};`;

export const markdown: Markup = {
  extension: 'md',
  text: (plain) =>
    oneLine(plain)
      .replace(/[\\`*_[\]<>&|~$#]|^[-+=:]|(?<=^\d+)[.)]/g, '\\$&')
      // These would become links or mentions.
      .replace(/@|:(?=\/\/)|(?<=\bwww)\./g, '\\$&'),
  code: (markup) => (markup.includes('\\') ? `<code>${markup}</code>` : `\`${markup}\``),
  link: (label, page) => `[${label}](${page}.md)`,
  heading: (level, markup) => `${'#'.repeat(level)} ${markup}`,
  table: (header, rows) =>
    [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
  listing: (language, lines) => `\`\`\`${language}\n${lines}\`\`\``,
};

export const asciidoc: Markup = {
  extension: 'adoc',
  // Character references are the one escape that works in every context.
  text: (plain) =>
    oneLine(plain).replace(
      /^[^\p{L}]|^\p{L}(?=\w*[.:)] )|[\\`*_#^~+|{}[\]<>&@']|:(?! )|;(?=;)|\((?=\(|C\)|R\)|TM\))|-(?=-)|\.(?=\.\.)/gu,
      reference,
    ),
  code: (markup) => `\`\`${markup}\`\``,
  link: (label, page) => `xref:${page}.adoc[${label}]`,
  heading: (level, markup) => `${'='.repeat(level)} ${markup}`,
  table: (header, rows) =>
    [
      `[cols="${header.length}*",options="header"]`,
      '|===',
      ...[header, ...rows].map((cells) => cells.map((cell) => `|${cell}`).join('\n') + '\n'),
      '|===',
    ].join('\n'),
  listing: (language, lines) => `[source,${language}]\n----\n${lines}----`,
};
