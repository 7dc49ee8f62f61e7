// Makes the full descriptor of a workspace.
import { listReadErrors } from '../engine/files-to-parse';
import type { Workspace } from '../engine/workspace';
import { UsageError } from '../model/errors';
import type { Descriptor } from './descriptor';
import { withDetails } from './details/details';
import { joined } from './merge';
import { surfaceOf } from './surface';

/** A descriptor with a plugin missing would pass for the truth, so a file that cannot be read is an error. */
export function describeFully(workspace: Workspace): Descriptor {
  const parts = workspace.parts.map((part) => withDetails(surfaceOf(part, workspace.options), part.project));
  const errors = listReadErrors(workspace).map(({ file, line, message }) => `${file}:${line}: ${message}`);
  if (errors.length > 0) throw new UsageError(errors.join('\n'));
  return joined(parts);
}
