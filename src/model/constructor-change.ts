// What a Java constructor is to be given.
import type { AnnotationDraft } from './annotation-draft';
import type { ClassModel, Field, Method } from './source';

/** It has the name and the type of the field that it is assigned to. */
export interface ConstructorParameter {
  field: Field;
  drafts: AnnotationDraft[];
}

export interface ConstructorChange {
  owner: ClassModel;
  /** The constructor to extend. Without it a new one is written. */
  existing?: Method;
  /** For the constructor itself. */
  drafts: AnnotationDraft[];
  /** In the order of their fields. */
  parameters: ConstructorParameter[];
}
