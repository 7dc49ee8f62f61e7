// Why a field is left, in any framework.
import type { Reason } from './reason';

export const FIELDS = {
  'static-field': {
    kind: 'left',
    summary: 'The field is static.',
    why: 'Containers treat static methods differently from static fields, and a static setter has no object to return.',
    fix: 'Make it an instance field.',
  },
  'final-field': {
    kind: 'left',
    summary: 'The field is final.',
    why: 'Reflection can assign a final field, but a setter cannot.',
    fix: 'Remove `final`, or inject through the constructor.',
  },
  'unsupported-field': {
    kind: 'left',
    summary: 'The field is abstract, an auto-accessor, or has a computed or quoted name.',
    why: "Such a field has no storage that a setter could assign, or no name from which to make a setter's.",
    fix: 'Declare it as an ordinary field.',
  },
  'unknown-companion': {
    kind: 'left',
    summary: 'The field has an annotation that is not known.',
    why: 'That annotation may be a qualifier or a constraint, which must move with the injection. It may also work only on a field.',
    fix: 'Name it in --travel if it belongs on the setter, or in --stay if it belongs on the field.',
    risk: 'The unknown annotation stays on the field, where the container no longer looks.',
  },
  'setter-has-logic': {
    kind: 'left',
    summary: 'The setter does more than assign the field.',
    why: 'Field injection never called the setter. After the move, its conversions, checks and side effects would run on injection, even for an absent value.',
    fix: 'Move the logic to where the object is built or to another method. Outside JPA and JAXB, --best-effort accepts it.',
    risk: "The setter's logic now runs on injection, unless an overload receives it.",
  },
  'setter-type-mismatch': {
    kind: 'left',
    summary: 'The setter takes another type than the field has.',
    why: 'The container resolves a value by type, and an overload for a second reference type would make `setX(null)` ambiguous.',
    fix: "Add a plain setter that takes the field's type.",
  },
  'setter-overridden': {
    kind: 'left',
    summary: 'A subclass overrides the setter.',
    why: 'Log4j would now run the override. JSR 330 containers and Spring skip an overridden method, and inject nothing.',
    fix: 'Remove or rename the override.',
    risk: 'For that subclass the override runs, or nothing is injected.',
  },
  'setter-already-injected': {
    kind: 'left',
    summary: 'The setter has injection annotations of its own.',
    why: 'The field and the setter are two injection points, and one parameter cannot be both.',
    fix: 'Remove one of the two.',
  },
  'name-clash': {
    kind: 'left',
    summary: 'A new setter would collide with another member.',
    why: 'The class or a related one has a member of that name, which does not set this field. The setter would redeclare it, override it or be overridden by it.',
    fix: 'Rename the member that is in the way. Outside JPA and JAXB, you can also write a plain setter of another name, which the tool finds by the field that it assigns.',
  },
  'name-would-change': {
    kind: 'left',
    summary: 'The framework would see another name.',
    why: 'The framework takes the name from the field today, and would take it from the setter or its parameter. The annotation has no known place for a name.',
    fix: 'Name the setter and its parameter after the field, or give the annotation an explicit name. If the decorator or annotation is your own, let it take the name as an argument, as in `(name?: string)`, or set its nameArgument in the config.',
    risk: 'The framework sees the new name.',
  },
  'injection-order': {
    kind: 'left',
    summary: 'Code can reach the object while it is half injected.',
    why: "A container injects fields in the order of their declaration, and before any method. Setters are called after every field that stays, and in no fixed order unless Spring sorts them. Code that runs during injection could notice: an injected method, the class's own `@Bean` or `@Produces` method, a bean in a cycle with this one, or a bean that relies on a static holder.",
    fix: 'Pass the value to that code as a parameter, or do its work after injection. From Spring 5.3.30 and 6.0.12, @Autowired and @Value fields keep their order and move, provided that every injected method of the class has @Autowired.',
    risk: 'That code may see a field unset, or set where it was not.',
  },
  'moves-with-another': {
    kind: 'left',
    summary: 'It can only move together with a field that stays.',
    why: 'The two fields are declared in one statement, are one TypeScript property, must keep their order of injection, or belong to one JPA or JAXB hierarchy.',
    fix: "Resolve that field's reason, and include its file in the paths.",
  },
} as const satisfies Record<string, Reason>;
