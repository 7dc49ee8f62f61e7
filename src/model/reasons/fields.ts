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
    why: 'It has no storage of its own to assign, or no name to call a setter by.',
    fix: 'Declare it as an ordinary field.',
  },
  'unknown-companion': {
    kind: 'left',
    summary: 'The field has an annotation that is not known.',
    why: 'It may be a qualifier or a constraint that must move too, or something that only works on a field.',
    fix: 'Name it in --travel if it belongs on the setter, or in --stay if it belongs on the field.',
    risk: 'It stays on the field, where the container no longer looks.',
  },
  'setter-has-logic': {
    kind: 'left',
    summary: 'The setter does more than assign the field.',
    why: 'Field injection bypassed the setter. Its conversions, checks and side effects would now run, also for an absent value.',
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
    why: 'It would redeclare, override or be overridden by something in the hierarchy that does not set this field.',
    fix: 'Rename the member that is in the way. Outside JPA and JAXB, a plain setter under another name will do too: it is found by what it assigns.',
  },
  'name-would-change': {
    kind: 'left',
    summary: 'The framework would see another name.',
    why: 'It takes the name from the field today, and would take it from the setter or its parameter. The annotation has no known place for a name.',
    fix: 'Name the setter and its parameter after the field, give the annotation an explicit name, or set its nameArgument in the config.',
    risk: 'The framework sees the new name.',
  },
  'injection-order': {
    kind: 'left',
    summary: 'Code can reach the object while it is half injected.',
    why: "Fields are injected in their order and before methods. Setters keep that order only where Spring sorts them, and never against a field that stays. Another order shows to an injected method, to the class's own `@Bean` or `@Produces` method, to a bean in a cycle with it, and to one that relies on a static holder.",
    fix: 'Pass the value to that code as a parameter, or do its work after injection. From Spring 5.3.30 and 6.0.12, @Autowired and @Value fields keep their order and move.',
    risk: 'That code may see a field unset, or set where it was not.',
  },
  'moves-with-another': {
    kind: 'left',
    summary: 'It can only move together with a field that stays.',
    why: 'The two share a declaration, a property, an order of injection or an access type.',
    fix: "Resolve that field's reason, and include its file in the paths.",
  },
} as const satisfies Record<string, Reason>;
