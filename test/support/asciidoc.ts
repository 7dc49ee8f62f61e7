import Asciidoctor from '@asciidoctor/core';

const asciidoctor = Asciidoctor();

export function renderAsciidoc(source: string) {
  const logger = asciidoctor.MemoryLogger.create();
  asciidoctor.LoggerManager.setLogger(logger);
  const html = String(asciidoctor.convert(source, { attributes: { showtitle: true, 'attribute-missing': 'warn' } }));
  return { html, warnings: logger.getMessages().map((message) => message.getText()) };
}
