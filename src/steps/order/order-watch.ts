// One way in which it can show that a field is injected after a point that it used to come before.
import type { Field, Member } from '../../model/source';

/** It is shown a class's points from the last to the first. */
export interface OrderWatch {
  /** This point could be injected ahead of the setters of the fields that are shown from now on. */
  addLaterPoint(point: Member): void;
  /** A sentence on what would notice, if anything would. */
  describeConflict(field: Field): string | undefined;
}
