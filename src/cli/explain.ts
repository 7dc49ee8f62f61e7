// The `explain` command.
import { UsageError } from '../model/errors';
import { isReasonId } from '../reasons';
import { explanationOf, reasonList } from '../review/show/explanations';
import { stdout } from './output';
import { EXIT } from './shared';

export function explain(reason: string | undefined): number {
  if (reason !== undefined && !isReasonId(reason)) {
    throw new UsageError(`"${reason}" is not a reason. "field-to-setter explain" lists them.`);
  }
  stdout.write(reason ? explanationOf(reason) : reasonList());
  return EXIT.done;
}
