// How the injection of a TypeScript field is to reach an accessor.
import type { Annotation, Field, Member } from './source';

/** The build records no type for a setter, so this decorator is told the field's: by an argument or by metadata. */
export interface TypeHint {
  decorator: Annotation;
  as: 'argument' | 'metadata';
}

/** A new set-only accessor that assigns the field, which stays. */
export interface NewSetAccessor {
  field: Field;
  name: string;
  parameterName: string;
  /** Its parameter takes `typeof this.field`, so that the compiler's metadata does not name the type. */
  hidesType: boolean;
  visibility: 'protected' | 'public';
  isMarkedOverride: boolean;
  /** The member that it follows. */
  after: Member;
  typeHint?: TypeHint;
}

/** The field itself becomes a getter and a setter, or an auto-accessor. */
export interface AccessorChange {
  field: Field;
  /** The field that a getter and a setter use. Absent for an auto-accessor, which has storage of its own. */
  backingName?: string;
  /** The optional backing field must be declared to take `undefined`. */
  widensBacking?: boolean;
  typeHint?: TypeHint;
}
