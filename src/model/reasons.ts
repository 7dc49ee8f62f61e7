export interface Reason {
  /** `left` stops a change, `note` goes with one, `rule` is for `check`, `error` is about a whole file. */
  kind: 'change' | 'left' | 'note' | 'rule' | 'error';
  summary: string;
  why: string;
  fix?: string;
  /** What `--best-effort` does all the same. Without it, the reason holds under that flag too. */
  risk?: string;
  /** Reported for the first case only. */
  once?: boolean;
}

/** The one table behind the terminal, JSON, SARIF, `explain` and docs/reasons.md. Ids are a public interface. */
export const REASONS = {
  moved: {
    kind: 'change',
    summary: 'The injection moved to a setter.',
    why: 'The setter receives what the field did. It has a guard where the container would otherwise overwrite a default.',
  },
  renamed: {
    kind: 'change',
    summary: 'The setter lost its "is" prefix.',
    why: 'The setter of `isUnicode` is `setUnicode`. The field and its configuration name stay.',
  },
  chained: {
    kind: 'change',
    summary: 'The setter now returns its object.',
    why: 'Builders are used in chains, and one void setter breaks the chain.',
  },
  'setter-added': {
    kind: 'change',
    summary: 'The field got a public setter.',
    why: 'Log4j 2 injects the field itself, but wants every attribute to be settable from code too.',
  },

  suppressed: {
    kind: 'left',
    summary: 'A suppression covers this change.',
    why: 'A `field-to-setter-ignore` comment or a `@SuppressWarnings("log4j.…")` on the member, its class or its file names it.',
    fix: 'Remove the suppression to have it migrated.',
  },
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
    fix: 'Move the logic to where the object is built, or accept it with --best-effort.',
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
    fix: 'Write a plain setter under another name; it is found by what it assigns.',
  },
  'name-would-change': {
    kind: 'left',
    summary: 'The framework would see another name.',
    why: 'It takes the name from the field today, and would take it from the setter or its parameter. The annotation has no known place for a name.',
    fix: 'Name the setter and its parameter after the field, give the annotation an explicit name, or set its nameArgument in the config.',
    risk: 'The framework sees the new name.',
  },
  'parameter-names-dropped': {
    kind: 'left',
    summary: 'The build does not compile with -parameters.',
    why: 'The container falls back on the name of the injection point, and without that flag a parameter has none at run time.',
    fix: 'Add -parameters to the compiler options.',
    risk: 'A choice between several candidates by name fails.',
  },
  'field-redeclared': {
    kind: 'left',
    summary: 'A related class declares the same property.',
    why: 'In TypeScript both declarations are one property, so changing one changes or breaks the other.',
    fix: 'Keep one of the declarations.',
  },
  'constraint-with-default': {
    kind: 'left',
    summary: 'The field has a constraint and a default.',
    why: 'On a field, a constraint sees the value after its default. On a parameter it sees null, so a configuration that omits the attribute would be rejected.',
    fix: 'Check the value in build() and drop the constraint.',
    risk: 'The constraint stays on the field, where it is no longer checked.',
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
    why: 'A covariant or generic override has one, and so has a public method of a package-private class with a public subclass. The second call finds the value consumed, and gets an empty array, another element or a default instead.',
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
    why: 'Log4j gives each to the first point that matches. Fields are served in order and before methods; the methods of a class in no order.',
    fix: 'Give the points distinct names or types.',
    risk: "The two may receive each other's values.",
  },
  'injection-order': {
    kind: 'left',
    summary: 'An injected method uses the field.',
    why: 'Fields are injected before methods, but the order among methods is not specified.',
    fix: 'Pass the value to that method as a parameter, or do its work after injection.',
    risk: 'That method may see the field unset.',
  },
  'moves-with-another': {
    kind: 'left',
    summary: 'It can only move together with a field that stays.',
    why: 'The two share a declaration, a property, an order of injection or an access type.',
    fix: "Resolve that field's reason, and include its file in the paths.",
  },
  'standard-decorators': {
    kind: 'left',
    summary: 'The project uses standard decorators, which cannot decorate a parameter.',
    why: 'Its tsconfig.json does not turn on `experimentalDecorators`.',
    fix: 'Set experimentalDecorators, or declare the decorator with "place": "method" in the config.',
  },
  'replacement-not-found': {
    kind: 'left',
    summary: 'The new decorator is not exported from where the old one comes from.',
    why: 'An import of it would not compile.',
    fix: 'Export it there, or say where it is with "from" in the config.',
  },
  'log4j2-fields-only': {
    kind: 'left',
    summary: 'This is a Log4j 2 plugin, and Log4j 2 injects fields only.',
    why: 'An annotation on a setter would be ignored. A class counts as Log4j 2 unless it or a superclass imports from `org.apache.logging.log4j.plugins`.',
    fix: 'Migrate to Log4j 3 first. If it already runs on Log4j 3 only, pass --profile log4j3.',
  },
  'framework-unsupported': {
    kind: 'left',
    summary: 'The framework cannot inject a setter.',
    why: 'NestJS and OpenSumi silently inject nothing into one. LoopBack, Ts.ED and typescript-ioc throw.',
    fix: 'Keep the field, or inject through the constructor.',
  },
  'framework-version': {
    kind: 'left',
    summary: 'This version of the framework treats a setter differently.',
    why: 'The version is the lowest that the nearest package.json allows.',
    fix: 'Raise it.',
  },
  'annotation-target': {
    kind: 'left',
    summary: 'A qualifier is not allowed on a parameter.',
    why: 'Its `@Target` does not list that place, so the code would not compile.',
    fix: 'Add PARAMETER to its @Target.',
  },
  'injection-point-read': {
    kind: 'left',
    summary: 'What provides the value looks at the member that receives it.',
    why: 'CDI and Spring hand an `InjectionPoint` to a producer or factory. Its member would be the setter, with another name and no field.',
    fix: 'Take the name from a qualifier, and ask the point only for its type, qualifiers or declaring class.',
    risk: 'The provider sees the setter, and may give another value or fail.',
  },
  'setter-intercepted': {
    kind: 'left',
    summary: 'A Guice interceptor may match the setter.',
    why: 'Guice runs interceptors around the calls with which it injects, and this one does not choose its methods by an annotation.',
    fix: 'Annotate the methods instead of the class, and match them with annotatedWith.',
    risk: 'The interceptor runs during injection.',
  },
  'transient-dependency': {
    kind: 'left',
    summary: 'The field is transient, and the project uses CDI.',
    why: 'A bean of a passivating scope may hold a dependency that is not serializable only in a transient field. With a parameter it fails to deploy.',
    fix: 'Make the dependency serializable or give it a normal scope, and remove `transient`.',
    risk: 'The deployment fails if the bean is passivating and the dependency is not serializable.',
  },
  'setter-published': {
    kind: 'left',
    summary: 'A framework would publish the new setter.',
    why: 'JAX-WS makes an operation of each public method, and Spring Boot binds each setter of a `@ConfigurationProperties` class.',
    fix: 'Write a plain setter that is not public, or move the field to another class.',
    risk: 'The field can be set from outside.',
  },
  'copied-by-lombok': {
    kind: 'left',
    summary: "Lombok copies the field's annotation to a constructor.",
    why: '`lombok.copyableAnnotations` lists it. Without it on the field, the constructor would be given another value or none.',
    fix: 'Write the constructor out, or make the field final and keep constructor injection.',
    risk: "The constructor's parameter loses the annotation.",
  },
  'design-type': {
    kind: 'left',
    summary: 'The container goes by the declared type of an optional field.',
    why: 'The setter would take `T | undefined`, for which tsc records only `Object`.',
    fix: 'Name the service in the decorator, or write `!` for `?`.',
  },
  'own-properties-read': {
    kind: 'left',
    summary: "The class spreads, lists or serializes the object's own properties.",
    why: 'An accessor is not an own property, so that code would see the backing field in its place.',
    fix: 'Name the properties there.',
    risk: 'That code sees the backing field.',
  },
  'used-as-interface': {
    kind: 'left',
    summary: 'Another type implements the class without extending it.',
    why: 'A class with a private backing field can only be extended.',
    fix: 'Extract an interface for it to implement.',
  },
  'getter-has-logic': {
    kind: 'left',
    summary: 'The getter does more than return the field.',
    why: 'Under property access the framework stores what the getter returns.',
    fix: 'Move the logic to a method of another name.',
  },
  'access-type-blocked': {
    kind: 'left',
    summary: 'The class cannot go over to property access.',
    why: 'A hierarchy changes its access type as a whole, and something in it cannot follow.',
    fix: 'Change what the message names, or keep field access.',
  },
  'unreadable-subclass': {
    kind: 'left',
    summary: 'A file that seems to extend the class cannot be read.',
    why: 'It may override the setter or give the field a default.',
    fix: 'Repair that file, or put it out of the project with .gitignore.',
    risk: 'That file was not taken into account.',
  },
  'outside-paths': {
    kind: 'left',
    summary: 'A related declaration is in a file that may not change.',
    why: 'Overrides and declarations change together or not at all.',
    fix: 'Add that file to the paths.',
  },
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
    why: 'Its name and return type must match that declaration. A class that marks no override at all gives no way to tell.',
    fix: "Widen --root to the supertype's source, or mark the class's real overrides.",
  },
  'implemented-by-literal': {
    kind: 'left',
    summary: 'A lambda, an object literal or a property may implement the method.',
    why: 'It would have to change too, and cannot be told from others without a type checker.',
    fix: 'Change the interface and its implementations by hand.',
  },
  'binary-compat': {
    kind: 'left',
    summary: 'The change would break compiled code.',
    why: "A Java method's return type is part of its signature, and --compat binary keeps every signature.",
    fix: 'Use --compat source in a release that may break binaries.',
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
    summary: "A function declared void returns the setter's result.",
    why: 'It would no longer compile.',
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

  'null-keeps-default': {
    kind: 'note',
    summary: 'The setter now ignores null.',
    why: 'The container passes null for an absent value, and the guard cannot tell that from a call in code.',
    fix: 'Check callers that pass null to clear the value.',
  },
  'default-unguarded': {
    kind: 'note',
    summary: 'The field has a default, which is lost if the runtime calls the setter for an absent value.',
    why: 'Nothing says what the runtime behind this annotation does.',
    fix: 'Set whenAbsent for it in the config: "skips", or "passes-undefined" or "passes-null" to get a guard.',
  },
  'parameter-names-unknown': {
    kind: 'note',
    once: true,
    summary: 'No Maven or Gradle build was found, and the migrated setters rely on javac -parameters.',
    why: 'Without that flag a parameter has no name at run time, so Log4j silently ignores the attribute, and Spring cannot choose a bean by name.',
    fix: 'Compile with -parameters. For Log4j, --pin-names writes the names in instead.',
  },
  'accessor-not-enumerable': {
    kind: 'note',
    once: true,
    summary: 'Migrated properties are accessors, which are not own properties.',
    why: 'Spread, `Object.keys` and `JSON.stringify` see the backing field instead. Only such uses of `this` are detected.',
    fix: 'Check code that copies or serializes these objects from outside.',
  },
  'getter-added': {
    kind: 'note',
    once: true,
    summary: 'Mapped fields got public accessors.',
    why: 'Whatever else finds properties by their getters, such as Jackson, now sees them too.',
    fix: 'Check what is serialized from these classes.',
  },
  'setter-not-public': {
    kind: 'note',
    summary: 'The setter that now receives the injection is not public.',
    why: 'It is still called, but under JPMS its package must stay open.',
    fix: 'Make it public.',
  },
  'unseen-superclass': {
    kind: 'note',
    summary: 'A setter was added to a class whose superclass is not in the project.',
    why: 'If the superclass has a method of that name, the new one overrides it.',
    fix: 'Check that it has none.',
  },
  'element-order': {
    kind: 'note',
    summary: 'Another injection point takes elements of the same type.',
    why: 'No plugin in the project has that type, so nothing can match both. One from elsewhere would go to either.',
    fix: 'If such plugins exist, give the points distinct types.',
  },
  'binary-break': {
    kind: 'note',
    summary: 'A public signature changed.',
    why: 'Callers still compile, unless --compat is none, but compiled ones fail to link, and outside overrides must follow.',
    fix: 'Use --compat binary to avoid it.',
  },
  'unresolved-call': {
    kind: 'note',
    summary: 'This use of the old name was not updated.',
    why: 'Its receiver cannot be told, or its file may not change, and --compat none keeps no forwarder.',
    fix: 'Rename it by hand if it means the renamed setter.',
  },
  'package-need-not-be-open': {
    kind: 'note',
    summary: 'No field injection is left in a package that the module opens.',
    why: 'Under JPMS, public setters of public classes need only an export.',
    fix: 'Replace `opens` with `exports` if nothing else reflects on the package.',
  },
  'encoding-guessed': {
    kind: 'note',
    summary: 'The file is not Unicode, and new code in it has letters outside ASCII.',
    why: 'Existing bytes are kept in any single-byte code page, but the capital of a letter depends on which one it is.',
    fix: 'Pass --encoding if it is not windows-1252.',
  },

  'missing-setter': {
    kind: 'rule',
    summary: 'An injected field has no public setter.',
    why: 'What a configuration file can set, code should be able to set too.',
    fix: 'Run `field-to-setter apply`, or add the setter.',
  },
  'misnamed-setter': {
    kind: 'rule',
    summary: 'A setter is not named after its field.',
    why: 'The setter of `name` is `setName`, and that of `isUnicode` is `setUnicode`.',
    fix: 'Run `field-to-setter apply`, or rename it.',
  },
  'setter-not-chained': {
    kind: 'rule',
    summary: 'A setter does not return its object.',
    why: 'Builders are used in chains, and one void setter breaks the chain.',
    fix: 'Run `field-to-setter apply`, or return the object.',
  },
  'field-injection': {
    kind: 'rule',
    summary: 'A field is injected where the framework supports setters.',
    why: 'Field injection needs access to private members, and gives code no way to set the value.',
    fix: 'Run `field-to-setter apply`, or suppress it where that gives a reason to leave it.',
  },

  'parse-error': {
    kind: 'error',
    summary: 'The file does not parse.',
    why: 'It has a syntax error, or syntax that the parser does not know.',
    fix: 'Repair the file, or leave it out with --exclude.',
  },
  'unreadable-file': {
    kind: 'error',
    summary: 'The file cannot be read.',
    why: 'The operating system refused it.',
    fix: 'Check its permissions, or leave it out with --exclude.',
  },
  'unsupported-encoding': {
    kind: 'error',
    summary: 'The file cannot be written back byte for byte.',
    why: 'Its bytes are not valid in its encoding, or it is not UTF-8 and jscodeshift writes only that.',
    fix: 'Use the field-to-setter command, with --encoding for a code page, or convert the file to UTF-8.',
  },
  'limit-exceeded': {
    kind: 'error',
    summary: 'The file is too large or nests too deeply.',
    why: 'The limits lie far above hand-written code, and keep generated files from exhausting memory or the stack.',
    fix: 'Leave it out with --exclude.',
  },
  'invalid-output': {
    kind: 'error',
    summary: 'The migrated text would not be valid, so the file is untouched.',
    why: 'Every output is parsed again before it is shown or written. This is a fault of the tool.',
    fix: 'Report it with the file, and leave the file out with --exclude.',
  },
} as const satisfies Record<string, Reason>;

export type ReasonId = keyof typeof REASONS;

export const REASON_IDS = Object.keys(REASONS) as ReasonId[];

export const reasonOf = (id: ReasonId): Reason => REASONS[id];

export const isReasonId = (id: string): id is ReasonId => Object.hasOwn(REASONS, id);
