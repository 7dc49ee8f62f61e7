// Why a setter is not renamed or chained, and the notes on one that was.
import type { Reason } from './reason';

export const CONVENTIONS = {
  'name-taken': {
    kind: 'left',
    summary: 'The name without "is" is taken.',
    why: 'The renamed setter would redeclare, overload or override another member.',
    fix: 'Merge the two, or rename one by hand.',
  },
  'wire-name': {
    kind: 'left',
    summary: "A framework takes a property's name from the setter's.",
    why: 'Renaming the setter would rename a JSON key, a bean property or a bean.',
    fix: 'Name the property in an annotation, then rename the setter and its getter by hand.',
  },
  'overrides-unseen': {
    kind: 'left',
    summary: 'The method may be declared by a supertype that is not in the project.',
    why: 'Its name and return type must match that declaration. If a class marks none of its overrides, the tool cannot tell which methods are overrides.',
    fix: "Widen --root to the supertype's source, or mark the class's real overrides.",
  },
  'implemented-by-literal': {
    kind: 'left',
    summary: 'A lambda, an object literal, a property or an unrelated class may implement the method.',
    why: 'That implementation would have to change too, and without a type checker the tool cannot tell whether it is one.',
    fix: 'Change the interface and its implementations by hand.',
  },
  'binary-compat': {
    kind: 'left',
    summary: 'The change would break code outside the project.',
    why: "A Java method's return type is part of its signature, and a TypeScript subclass cannot redeclare an accessor as a field. --compat binary keeps both as they are.",
    fix: 'Use --compat source in a release that may break them.',
  },
  'async-setter': {
    kind: 'left',
    summary: 'The setter is async or a generator.',
    why: 'It returns a promise or an iterator, whatever its body says.',
    fix: 'Make it synchronous, or suppress the rule.',
  },
  'returns-other': {
    kind: 'left',
    summary: 'The setter returns something other than its object.',
    why: 'Callers may use that result.',
    fix: 'Change it by hand, or suppress the rule.',
  },
  'result-used-as-void': {
    kind: 'left',
    summary: "An arrow, a return or a stub passes the setter's result on as void.",
    why: 'Once the setter chains, that code would return the object. That may not compile, and a caller may take the object for a clean-up function.',
    fix: 'Make the call a statement of its own.',
  },
  'no-common-return-type': {
    kind: 'left',
    summary: 'No return type fits every declaration of the setter.',
    why: 'A subclass binds the self type to another class, or implements an interface with a setter that it inherits from elsewhere.',
    fix: 'Override the setter in that subclass, or correct its type argument.',
  },
  'java-bean': {
    kind: 'left',
    summary: 'A JavaBeans framework must find the setter.',
    why: '`java.beans.Introspector` does not see a setter that returns a value.',
    fix: 'Keep it void.',
  },
  'binary-break': {
    kind: 'note',
    summary: 'A public signature changed.',
    why: 'Callers still compile, unless --compat is none, but compiled Java callers fail to link, and overrides outside the project must follow.',
    fix: 'Use --compat binary to avoid it.',
  },
  'unresolved-call': {
    kind: 'note',
    summary: 'This use of the old name was not updated.',
    why: 'The tool cannot tell which class this use refers to, or is not allowed to change its file.',
    fix: 'Rename it by hand if it means the renamed setter.',
  },
} as const satisfies Record<string, Reason>;
