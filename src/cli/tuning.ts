import type { Part, Workspace } from '../engine/workspace';

/**
 * V8's defaults suit a long-lived process. A flag invalidates stored compiled code, so these are set only after
 * the parsers are loaded, and only where there is something to gain from them.
 */
export async function tuneEngine({ parts }: Workspace): Promise<void> {
  const files = parts.reduce((sum, { project }) => sum + project.sources.documents.size, 0);
  const flags = [
    // Node waits at exit for the optimizer, which needs longer for the Java lexer than a short run takes.
    ...(parts.some(isLittleJava) ? ['--wasm-tier-up-filter=0'] : []),
    // With inlining, the optimizer is still busy with the parser when a run of a second is over.
    ...(files > 50 ? ['--no-turbo-inlining'] : []),
    // Otherwise the heap of a huge tree grows to twice what is in use.
    ...(files > 10_000 ? ['--heap-growing-percent=25'] : []),
  ];
  if (flags.length > 0) flags.forEach((await import('node:v8')).setFlagsFromString);
}

const isLittleJava = ({ project, targets }: Part): boolean =>
  project.index.language === 'java' &&
  targets.length <= 50 &&
  targets.reduce((sum, path) => sum + project.sources.text(path).length, 0) < 200_000;
