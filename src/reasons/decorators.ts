// Why a field with an attribute decorator is left, and the notes on one that moved.
import type { Reason } from './reason';

export const DECORATORS = {
  'parameter-decorators-off': {
    kind: 'left',
    summary: "The project's compiler does not take a decorator on a parameter.",
    why: 'Babel needs a plugin for that, and swc its legacy decorators. Without them the decorator stays in the output, which is then a syntax error.',
    fix: 'Change that setting, or declare the decorator with "place": "method" in the config if it can decorate a method.',
    risk: 'The file does not load until the compiler is set up for it.',
  },
  'decorator-ignores-index': {
    kind: 'left',
    summary: 'A decorator accepts a parameter, but treats it like a field.',
    why: "It never reads its third argument, the parameter's index, so it would register the setter's name as a property's.",
    fix: 'Let it record a setter when its third argument is a number, and let the runtime call that setter.',
    risk: "The setter's name is registered as a field's.",
  },
  'property-companion': {
    kind: 'left',
    summary: 'Another decorator of the field works on the property itself.',
    why: "It defines the property or describes it to a library. On a setter it would get the setter's name, and a getter and setter in the field's place would undo its work.",
    fix: 'That decorator must remain on a field.',
    risk: 'That decorator may no longer take effect.',
  },
  'name-not-passed': {
    kind: 'note',
    summary: 'A decorator has no argument for a name, and its setter is not named like the field.',
    why: 'The project does not show that the decorator reads the name of what it stands on. If it does, configurations must use the new name.',
    fix: 'If the name matters, revert, let the decorator take it, as in `(name?: string)`, and run again.',
  },
  'setter-type-not-loaded': {
    kind: 'note',
    summary: 'The decorator went to a new method, since the existing setter names a class that is not loaded yet.',
    why: "With decorator metadata, the compiler evaluates the types in a decorated method's signature while the class is being defined.",
    fix: 'To use the existing setter, let it return `this` or import that class with `import type`, and run again.',
  },
  'accessor-misfit': {
    kind: 'note',
    summary: 'The decorator went to a new method, and not to the existing `set` accessor.',
    why: "On an accessor it gets a descriptor as its third argument, which it would take for a parameter's index. A new method is also used if the getter has decorators, or if another decorator of the field may need a getter.",
    fix: "To use the accessor, let the decorator test for a parameter with `typeof index === 'number'`.",
  },
  'accessor-must-be-assigned': {
    kind: 'note',
    once: true,
    summary: 'A decorator moved to a `set` accessor, and its code is not in the project.',
    why: 'There it gets a descriptor as its third argument. A runtime that takes the accessor for a method, and calls it, throws.',
    fix: 'Make sure that the runtime assigns an accessor as it does a field.',
  },
} as const satisfies Record<string, Reason>;
