import type { Guard } from '../model/body';
import type { Remark } from '../model/finding';
import type { AnnotationDraft, NameSlot } from '../model/operations';
import type { Annotation, Field, LanguageId, Method, TypeRef } from '../model/source';
import type { Origin } from '../project/names';
import type { Project } from '../project/project';

/** `copied` goes to the setter's parameter and also stays on the field. */
export type Role = 'injects' | 'travels' | 'copied' | 'stays';

export interface AnnotationUse {
  annotation: Annotation;
  origin: Origin;
  /** Undefined for one that nothing knows. */
  role?: Role;
}

/** A field that a framework injects. */
export interface Injection {
  field: Field;
  profile: Profile;
  /** All of the field's annotations. */
  uses: AnnotationUse[];
  /** The first that injects. */
  main: AnnotationUse;
  project: Project;
}

/** The framework takes a name from the field today, and would take it from the setter. */
export interface Naming {
  source: Annotation;
  name: string;
  from: 'parameter' | 'setter' | 'both';
  /** Where the name can be written instead; absent when it cannot. */
  slot?: NameSlot;
}

/** What a setter must look like to receive exactly what the field did. */
export interface Delivery {
  onMethod: AnnotationDraft[];
  onParameter: AnnotationDraft[];
  /** The field's own type when absent. */
  parameterType?: TypeRef;
  guard?: Guard;
  naming?: Naming;
  /** Why behaviour would differ all the same. */
  hazards: Remark[];
  notes: Remark[];
  /** Fields that must move if this one does. */
  requires?: Field[];
}

/** Annotations go to a setter method or its parameter. */
export interface SetterForm {
  kind: 'setter';
  /** `calledTwice`: javac gives the setter a bridge method with the same annotations. */
  deliver(injection: Injection, calledTwice: boolean): Delivery;
  /** Whether the container also calls bridge methods. */
  callsBridges: boolean;
  /** Whether a setter is still injected when a subclass overrides it without annotations. */
  injectsOverridden: boolean;
  /** Whether an injected method is certain to run after the setters of the field's class. */
  runsAfterSetters(method: Method, injection: Injection): boolean;
  /** Whether the setter must be a void JavaBeans setter. */
  needsBeanSetter?(uses: AnnotationUse[]): boolean;
  /** The name that an injected setter takes from its method name, and would lose in a rename. */
  namingOf?(uses: AnnotationUse[], name: string): Naming | undefined;
}

/** The framework injects fields only, but expects each to have a public setter. */
export interface FieldsOnlyForm {
  kind: 'fields-only';
  reason: Remark;
}

export type Form = SetterForm | FieldsOnlyForm;

export interface Profile {
  id: string;
  title: string;
  language: LanguageId;
  byDefault: boolean;
  /** The simple names of the annotations that inject. Only files that use one are parsed. */
  markers(project: Project): string[];
  roleOf(origin: Origin, project: Project): Role | undefined;
  /** Decides between profiles that share annotations. Not asked when the user chose just one of them. */
  claims?(holder: Field | Method, uses: AnnotationUse[], project: Project): boolean;
  form: Form;
}

export const comesFrom = (origin: Origin, ...modules: string[]): boolean =>
  origin.modules.some((module) => modules.includes(module));

export const moving = ({ uses }: Injection): AnnotationUse[] => uses.filter(({ role }) => role && role !== 'stays');

export const draftOf = ({ annotation }: AnnotationUse): AnnotationDraft => ({ source: annotation });
