// An annotation as a step wants it written.
import type { Annotation } from './source';

/** Where an annotation takes a configuration name: as its first argument, or under a key. */
export type NameSlot = 'first' | { key: string };

export interface AnnotationDraft {
  source: Annotation;
  /** Another annotation to write in its place. Without a module, it comes from where the source does. */
  renameTo?: { name: string; module?: string };
  pin?: { name: string; slot: NameSlot };
  /** Java: further elements, each with its value as code. */
  settings?: [key: string, value: string][];
  /** Hide the first argument's type from the type checker. */
  untyped?: boolean;
}
