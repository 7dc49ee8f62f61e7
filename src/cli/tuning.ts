import type { Workspace } from '../engine/workspace';

/**
 * V8's defaults suit a long-lived process. A flag invalidates stored compiled code, so these are set only after
 * the parsers are loaded, and only where there is enough work to gain from them.
 */
export async function tuneEngine({ parts }: Workspace): Promise<void> {
  const files = parts.reduce((sum, { project }) => sum + project.sources.documents.size, 0);
  if (files <= 50) return;
  const { setFlagsFromString } = await import('node:v8');
  // With inlining, the optimizer is still busy with the parser when a run of a second is over.
  setFlagsFromString('--no-turbo-inlining');
  // Otherwise the heap of a huge tree grows to twice what is in use.
  if (files > 10_000) setFlagsFromString('--heap-growing-percent=25');
}
