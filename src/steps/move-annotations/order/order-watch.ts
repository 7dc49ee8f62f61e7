// The interface of the checks that tell whether a field may be injected later than it is today.
import type { Field, Member } from '../../../model/source';

/**
 * Looks for one kind of code that depends on the order of injection. The caller goes through a class's injection points
 * from the last to the first, so the watch knows the later points when it is asked about a field.
 */
export interface OrderWatch {
  /** Records a point that could be injected ahead of the setters of the fields that are declared before it. */
  addLaterPoint(point: Member): void;
  /** A sentence that names the code that would notice if those points came before the field, if there is such code. */
  describeConflict(field: Field): string | undefined;
}
