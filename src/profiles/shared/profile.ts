// What a profile says about a framework: its annotations, and the form that a migrated field takes.
import type { AnnotationDraft, NameSlot } from '../../model/annotation-draft';
import type { Answer } from '../../model/answer';
import type { Guard, Rejected } from '../../model/body';
import type { Remark } from '../../model/finding';
import type { AnnotationSetting } from '../../model/operations';
import type { ProfileId } from '../../model/profile-ids';
import type { Annotation, ClassModel, Field, LanguageId, Method, Parameter, TypeRef } from '../../model/source';
import type { Options } from '../../options/options';
import type { Origin } from '../../project/index/names';
import type { Project } from '../../project/project';
import type { Point } from './point';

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
  /** The first that injects, or the one that maps the field implicitly. */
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
  /** The decorator takes no name as an argument, and nothing in the project shows that it reads the member's. */
  mayBeUnused?: boolean;
  /** Only for Spring, where the name merely chooses among several beans: whether there may be such a choice. */
  mayDecide?(): boolean;
}

/** What a setter must look like to receive exactly what the field did. */
export interface Delivery {
  onMethod: AnnotationDraft[];
  onParameter: AnnotationDraft[];
  /** Annotations that leave the field and are written nowhere. */
  dropped?: Annotation[];
  /** The field's own type when absent. */
  parameterType?: TypeRef;
  /** A type that would serve as well, should the existing setter take it: the field's box or its primitive. */
  otherParameterType?: TypeRef;
  guard?: Guard;
  /** Null can replace a default today, so a guard that the setter already has would make a difference. */
  assignsNull?: boolean;
  /** What the container turns away before it calls the setter. */
  rejects?: Rejected;
  naming?: Naming;
  /** Why behaviour would differ all the same. */
  hazards: (Remark & { isFatal?: boolean })[];
  notes: Remark[];
  /** Fields that must move if this one does. */
  requires?: Field[];
}

/** Annotations go to a setter method or its parameter. */
export interface SetterForm {
  kind: 'setter';
  /** Whether its classes are a container's beans, whose setters are protected and void, rather than builders. */
  servesBeans?: boolean;
  /** `calledTwice`: javac gives the setter a bridge method with the same annotations. */
  deliver(injection: Injection, calledTwice: boolean, options: Options): Delivery;
  /** Whether a superclass outside the project has a method of this name. */
  inheritsMethod?(name: string, injection: Injection): Answer;
  /** Where a tool documents the injected member: the description that the setter must get, which may be none. */
  descriptionFor?(setter: { name: string; existing?: Method }, injection: Injection): string[] | undefined;
  /** Whether the container also calls bridge methods. */
  callsBridges: boolean;
  /** Whether a setter is still injected when a subclass overrides it without annotations. */
  injectsOverridden: boolean;
  /** Whether an injected method runs before or after the field's setter just as it did the field. */
  keepsOrder(method: Method, injection: Injection): boolean;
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

/** What a class needs, besides accessors for its mapped fields, to go over to property access. */
export interface Switch {
  annotations: AnnotationSetting[];
  hazards: Remark[];
}

/** Mappings go to JavaBeans getters, in a whole group of classes or not at all. */
export interface PropertyForm {
  kind: 'property';
  /** The same array for every class of a group. */
  groupOf(owner: ClassModel, project: Project): ClassModel[];
  switchOver(owner: ClassModel, fields: Field[], project: Project): Switch;
  ownsAnnotation(origin: Origin): boolean;
}

/** The container cannot inject a setter, so nothing is touched. */
export interface UnsupportedForm {
  kind: 'unsupported';
  effect: 'inject nothing' | 'throw';
}

export type Form = SetterForm | FieldsOnlyForm | AccessorForm | PropertyForm | UnsupportedForm;

export interface Profile {
  /** The last two are the user's own tables. */
  id: ProfileId | 'annotations' | 'decorators';
  title: string;
  language: LanguageId;
  byDefault: boolean;
  /** The simple names of the annotations that inject. Only files that use one are parsed. */
  markers: string[];
  /** The project's own annotations that inject too. */
  markersIn?(project: Project): string[];
  /** Whether `withX` is as good a name for a setter as `setX`. */
  acceptsWith?: boolean;
  roleOf(origin: Origin, project: Project): Role | undefined;
  /** For frameworks that also map fields without an annotation: what makes this one count. */
  implicitUse?(field: Field, project: Project): AnnotationUse | undefined;
  /** Decides between profiles that share annotations. Not asked when the user chose just one of them. */
  claims?(holder: Field | Method, uses: AnnotationUse[], project: Project): boolean;
  /** For frameworks that are configured by name: the setting that a field or parameter takes. */
  pointOf?(target: Field | Parameter, holder: Field | Method, project: Project): Point | undefined;
  form: Form;
}

export const comesFrom = (origin: Origin, ...modules: string[]): boolean =>
  origin.modules.some((module) => modules.includes(module));

export const moving = ({ uses }: Injection): AnnotationUse[] => uses.filter(({ role }) => role && role !== 'stays');

export const draftOf = ({ annotation }: AnnotationUse): AnnotationDraft => ({ source: annotation });

/** Recognizes TypeScript decorators by the module that they come from. */
export function decoratorRoles(
  modules: RegExp,
  injecting: string[],
  travelling: string[] = [],
): Pick<Profile, 'markers' | 'roleOf'> {
  return {
    markers: injecting,
    roleOf({ name, modules: sources }) {
      const role = injecting.includes(name) ? 'injects' : travelling.includes(name) ? 'travels' : undefined;
      return role && sources.some((source) => modules.test(source)) ? role : undefined;
    },
  };
}
