// The changes that a step can ask for, before a writer turns them into text.
import type { AccessorChange, NewSetAccessor } from './accessor-change';
import type { AnnotationDraft } from './annotation-draft';
import type { Guard } from './body';
import type { ConstructorChange } from './constructor-change';
import type { Annotation, Declaration, Field, Import, Member, Method, SourceFile, Span } from './source';

/** What a chaining setter returns. */
export interface SelfReturn {
  type: string;
  expression: string;
  /** The expression is a cast that javac cannot check. */
  unchecked?: boolean;
}

export interface NewSetter {
  field: Field;
  name: string;
  parameterName: string;
  /** Absent when the field's type has no name that could be written. */
  parameterType?: string;
  /** Public when absent; empty for package-private. */
  visibility?: string;
  guard?: Guard;
  /** The lines of its doc comment, without the comment's marks. */
  doc?: string[];
  /** Absent for a void setter. */
  returns?: SelfReturn;
  onMethod: AnnotationDraft[];
  onParameter: AnnotationDraft[];
  /** The member it follows, such as an overload. Without one it follows the last setter. */
  after?: Member;
  /** Java: the member that it goes ahead of instead. */
  before?: Member;
}

/** Where in its class a method goes. */
export type MemberPlace = { after: Member } | { before: Member };

/** An annotation that a declaration must have, with this argument. An existing one is amended. */
export interface AnnotationSetting {
  on: Declaration;
  module: string;
  name: string;
  /** A constant's type is in the annotation's package. */
  argument?: { key: string } & ({ strings: string[] } | { constant: { type: string; name: string } });
}

/** A decision of a step. The file's writer turns it into edits. */
export type Operation = { file: SourceFile } & (
  | { kind: 'remove-annotations'; annotations: readonly Annotation[] }
  | { kind: 'rewrite-annotation'; draft: AnnotationDraft }
  | { kind: 'annotate-parameter'; method: Method; drafts: AnnotationDraft[] }
  | { kind: 'annotate'; declaration: Declaration; drafts: AnnotationDraft[] }
  | { kind: 'drop-readonly'; field: Field }
  | { kind: 'import-as-type'; entry: Import }
  | { kind: 'make-public'; method: Method }
  | { kind: 'prepend-doc'; method: Method; lines: string[] }
  | { kind: 'guard'; method: Method; statement: Span; parameterName: string; guard: Guard }
  | { kind: 'add-setter'; setter: NewSetter }
  | { kind: 'add-getter'; field: Field; name: string; visibility?: string; after?: Member; drafts: AnnotationDraft[] }
  | ({ kind: 'add-set-accessor'; drafts: AnnotationDraft[] } & NewSetAccessor)
  | ({ kind: 'to-accessors'; drafts: AnnotationDraft[] } & AccessorChange)
  | ({ kind: 'add-to-constructor' } & ConstructorChange)
  | { kind: 'make-final'; field: Field }
  | { kind: 'set-annotation'; setting: AnnotationSetting }
  | { kind: 'move-method'; method: Method; place: MemberPlace; operationsWithin: Operation[] }
  | { kind: 'rename-parameter'; method: Method; name: string }
  | { kind: 'rename'; span: Span; name: string }
  | { kind: 'add-forwarder'; method: Method; target: string; after: Method }
  | { kind: 'chain'; method: Method; returns: SelfReturn }
);

export type OperationOf<Kind extends Operation['kind']> = Extract<Operation, { kind: Kind }>;
