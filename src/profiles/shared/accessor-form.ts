// What a profile says about a TypeScript container that injects through a `set` accessor.
import type { Answer } from '../../model/answer';
import type { Remark } from '../../model/finding';
import type { AnnotationDraft } from '../../model/operations';
import type { AnnotationUse, Injection } from './profile';

/** What holds for a set-only accessor, which has another name than the field that it assigns. */
export interface SetAccessorRules {
  /**
   * What becomes of a superclass's injection when a subclass injects the same field under another name: it is assigned
   * last, it is resolved and then overwritten, or it fares as it did under one name.
   */
  inheritedInjection: 'wins' | 'is-resolved' | 'is-unchanged';
  /** Whether the container finds the service by the field's name, which the decorator must then be told. */
  goesByFieldName?: Answer;
  hazards?: Remark[];
}

/** A TypeScript field's decorator moves to a set-only accessor, to the setter of a pair, or to an auto-accessor. */
export interface AccessorForm {
  kind: 'accessor';
  /** Present when a decorator without arguments goes by the recorded type: how it can be told that type instead. */
  takesTypeAs?: 'argument' | 'metadata';
  /** Undefined where the field can only become a pair. */
  setAccessorRules?(injection: Injection): SetAccessorRules | undefined;
  /** Whether its decorators compile and inject on an `accessor` field. */
  takesAutoAccessor?(injection: Injection): boolean;
  /** What stands against an accessor that takes the field's place. */
  hazards?(injection: Injection): Remark[];
  /** How to write a decorator on the setter, when that is not as it stands. */
  draft?(use: AnnotationUse, injection: Injection, setterTakesUndefined: boolean): AnnotationDraft;
}
