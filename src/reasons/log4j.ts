// Why a Log4j plugin's field is left, and the notes on one that moved.
import type { Reason } from './reason';

export const LOG4J = {
  'constraint-with-default': {
    kind: 'left',
    summary: 'The field has a constraint and a default.',
    why: 'On a field, a constraint sees the value after its default. On a parameter it sees null, so a configuration that omits the attribute would be rejected.',
    fix: 'Check the value in build() and drop the constraint.',
    risk: 'The constraint is still checked, on a @PluginAttribute that supplies the default.',
  },
  'default-overwritten': {
    kind: 'left',
    summary: 'The setter needs a guard, and has no plain assignment to put it around.',
    why: 'The container calls a setter for an absent value too.',
    fix: 'Make the assignment the first statement of the setter.',
    risk: "An absent value replaces the field's default.",
  },
  'bridge-method': {
    kind: 'left',
    summary: 'javac gives the setter a bridge method, and Log4j would call both.',
    why: 'A covariant or generic override has a bridge method, and so does a public method of a package-private class with a public subclass. The second call finds the value consumed, and gets an empty array, another element or a default instead.',
    fix: 'Make the class public, or give the override the signature of the method it overrides.',
    risk: 'The second call may replace the value or fail a constraint.',
  },
  'shared-binding': {
    kind: 'left',
    summary: 'Another plugin declares an attribute of this name and type differently.',
    why: 'Log4j caches one binding per annotation, type and name, with the default and aliases of whichever plugin came first. A boxed parameter would change which plugins share one.',
    fix: 'Give both the same default and aliases.',
    risk: "One plugin may get the other's default or aliases.",
  },
  'consumption-order': {
    kind: 'left',
    summary: 'Another injection point can match the same attribute or element.',
    why: 'Log4j gives an attribute or element to the first field or setter that matches it. It serves fields in their order and before methods, but the methods of a class in no fixed order.',
    fix: 'Give the points distinct names or types.',
    risk: "The two may receive each other's values.",
  },
  'log4j2-fields-only': {
    kind: 'left',
    summary: 'This is a Log4j 2 plugin, and Log4j 2 injects fields only.',
    why: 'An annotation on a setter would be ignored. A class counts as Log4j 2 unless it or a superclass imports from `org.apache.logging.log4j.plugins`.',
    fix: 'Migrate to Log4j 3 first. If it already runs on Log4j 3 only, pass --profile log4j3.',
  },
  'processor-rejects-setter': {
    kind: 'left',
    summary: "Log4j 2's annotation processor finds no setter for the field, and fails the build.",
    why: 'From 2.25 on, it wants a public method in the same class that returns the builder. Its name must be `set` followed by the name of the field, without any leading "is". It honours a suppression only on the field itself.',
    fix: 'Put @SuppressWarnings("log4j.public.setter") on the field itself.',
  },
  'runtime-must-skip': {
    kind: 'note',
    summary: 'This output is WRONG on a released Log4j. It needs a runtime that skips a setter for an absent value.',
    why: 'Under `--when-absent skips` no setter gets a guard. A Log4j that passes null to them overwrites defaults, and fails to create a plugin whose number or flag is absent.',
    fix: 'Ship it with the change to DefaultInstanceFactory that docs/log4j.md gives, or run without --when-absent skips.',
    once: true,
  },
  'many-guards': {
    kind: 'note',
    summary: 'These setters got a guard, since Log4j calls a setter for an absent value too.',
    why: "A change of three lines to Log4j's DefaultInstanceFactory makes every guard and overload needless. docs/log4j.md gives it.",
    fix: "If you can change Log4j's runtime, --when-absent skips writes none.",
  },
  'required-dropped': {
    kind: 'note',
    summary: 'Its @Required could never fail, and is removed.',
    why: 'Log4j checks a field after its default, and a primitive or a default that cannot be empty always passes. On a parameter it would reject a configuration that omits the attribute.',
    fix: 'If the attribute is meant to be mandatory, put @Required on the parameter.',
  },
  'constraint-before-default': {
    kind: 'note',
    summary:
      'The constraint checks the configured value, so a default that a subclass elsewhere sets cannot satisfy it.',
    why: 'On a field a constraint sees the default, and on a parameter it does not. No subclass in the project sets one, but the builder is made to be extended.',
    fix: 'Mention it in the release notes, or put the field on the `leave` list.',
  },
  'docgen-misses-required': {
    kind: 'note',
    summary: 'log4j-docgen does not read @Required from a parameter, so it documents these settings as optional.',
    why: 'Version 0.9.0 looks for the constraint on the field or the method only. Log4j itself still enforces it.',
    fix: 'Say in their descriptions that they are required.',
    once: true,
  },
  'docgen-misses-boxed': {
    kind: 'note',
    summary: 'These attributes now have a boxed type, which log4j-docgen 0.9.0 leaves out of its XML schema.',
    why: 'Its schema generator knows the primitive types only. Log4j itself still reads the attributes, but an editor that validates against that schema rejects them.',
    fix: 'If you publish that schema, add them to it, or change the runtime and pass --when-absent skips.',
    once: true,
  },
  'native-image-misses-setters': {
    kind: 'note',
    summary:
      "Log4j's GraalVM processor does not register a setter whose parameter is injected, so a native image would lose these settings.",
    why: "The processor on Log4j's main branch writes reflection metadata for injected fields and for methods marked @Inject only.",
    fix: "If you build a native image, add the builders' methods to its reflection metadata.",
    once: true,
  },
  'null-keeps-default': {
    kind: 'note',
    summary: 'The setter now ignores null.',
    why: 'The container passes null for an absent value, and the guard cannot tell that from a call in code. No call in the project can pass null.',
    fix: 'If other projects pass null to clear the value, use --compat binary.',
  },
  'setter-not-public': {
    kind: 'note',
    summary: 'The setter that now receives the injection is not public.',
    why: 'It is still called, but under JPMS its package must stay open.',
    fix: 'Make it public.',
  },
  'unseen-superclass': {
    kind: 'note',
    summary: 'The builder extends a class that is neither in the project nor one of the known builders of log4j-core.',
    why: 'Fields are served before setters, so a field of that class for the same attribute or element would take it.',
    fix: 'Check that it has none.',
  },
  'element-order': {
    kind: 'note',
    summary: 'Another injection point takes elements of the same type.',
    why: 'No plugin in the project has that type, so nothing can match both. A plugin from another project could go to either of the two.',
    fix: 'If such plugins exist, give the points distinct types.',
  },
  'package-need-not-be-open': {
    kind: 'note',
    summary: 'No field injection is left in a package that the module opens.',
    why: 'Under JPMS, public setters of public classes need only an export.',
    fix: 'Replace `opens` with `exports` if nothing else reflects on the package.',
  },
} as const satisfies Record<string, Reason>;
