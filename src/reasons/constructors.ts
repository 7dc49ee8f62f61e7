// Why a field got a setter although `--prefer constructor` was given.
import type { Reason } from './reason';

export const CONSTRUCTORS = {
  'constructor-field-not-final': {
    kind: 'note',
    summary: 'The field got a setter, because it cannot be a final field that is always given a value.',
    why: 'A constructor demands every argument, and assigns it earlier than the container assigned the field. That does not suit a field that is optional, has a default, is assigned elsewhere or is read during construction.',
    fix: 'Keep the setter, which suits such a field.',
  },
  'constructor-annotation': {
    kind: 'note',
    summary: 'The field got a setter, because its annotations would not do the same on a parameter.',
    why: '`@Resource`, `@EJB` and `@PersistenceContext` cannot stand on a parameter, and `@Autowired` in their place would choose the bean by other rules.',
    fix: 'Keep the setter, or write `@Autowired` with a qualifier on the field before the run.',
  },
  'constructor-cycle': {
    kind: 'note',
    summary: 'The field got a setter, because it may close a cycle of beans.',
    why: 'A container resolves a cycle by handing out a bean that is constructed but not yet injected. With a constructor in the cycle, the start can fail.',
    fix: 'Keep the setter, or break the cycle before the run, for instance with `@Lazy` on this field.',
  },
  'constructor-order': {
    kind: 'note',
    summary: 'The field got a setter, because a constructor would create its bean too early.',
    why: "A constructor's arguments are resolved ahead of all fields and setters, those of superclasses included.",
    fix: 'Keep the setter. Code that relies on the order of beans is safer with `@DependsOn`.',
  },
  'constructor-called': {
    kind: 'note',
    summary: 'The field got a setter, because something other than the container may construct the class.',
    why: 'A `new`, a subclass, an XML definition, a binder or a library relies on the constructor as it is. Callers are not rewritten.',
    fix: 'Keep the setter, or change the constructor and its callers by hand.',
  },
  'constructor-mocks': {
    kind: 'note',
    summary: "The field got a setter, because a test's @InjectMocks would get a different object.",
    why: 'Once Mockito has used a constructor it injects nothing else. It chooses arguments by type alone, has none for a primitive, and never replaces a final field.',
    fix: 'Keep the setter, or write the constructor by hand and call it in the test.',
  },
  'constructor-unfit': {
    kind: 'note',
    summary: 'The field got a setter, because the class cannot have one constructor that takes it.',
    why: 'The class has several constructors or one that cannot be extended, or its container is not known to call a constructor with arguments.',
    fix: 'Keep the setter, or write the constructor by hand.',
  },
} as const satisfies Record<string, Reason>;
