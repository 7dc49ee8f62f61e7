// What a project's build files rule out, or leave open.
import type { Reason } from './reason';

export const BUILDS = {
  'parameter-names-dropped': {
    kind: 'left',
    summary: 'The build does not compile with -parameters.',
    why: 'When several beans fit, Spring takes the one that is named like the field or the parameter. Without that flag a parameter has no name at run time. Before 6.1 Spring also reads debug information, but this build has a later or an unknown version, or writes none.',
    fix: 'Add -parameters to the compiler options.',
    risk: 'A choice between several candidates by name fails.',
  },
  'parameter-names-unread': {
    kind: 'left',
    summary: 'Cannot tell whether the build compiles with -parameters.',
    why: 'When several beans fit, Spring takes the one that is named like the field or the parameter, and a parameter has a name only under that flag. Here the flag depends on something that the tool cannot read, such as a remote parent POM or a computed setting.',
    fix: 'Pass --parameter-names kept if javap -v shows MethodParameters in a compiled class, or set the flag in the build.',
    risk: 'Without that flag, a choice between several candidates by name fails.',
  },
  'parameter-names-unknown': {
    kind: 'note',
    once: true,
    summary: 'No Maven or Gradle build was found, and the migrated setters rely on javac -parameters.',
    why: 'Without that flag a parameter has no name at run time, so Log4j silently ignores the attribute, and Spring cannot choose a bean by name.',
    fix: 'Compile with -parameters. For Log4j, --pin-names writes the names in instead.',
  },
  'parameter-names-from-debug': {
    kind: 'note',
    once: true,
    summary: 'Spring may choose some beans by the name of a parameter, which it finds only in debug information.',
    why: 'Maven and Gradle write that information by default, and Spring reads it before version 6.1, which came with Spring Boot 3.2.',
    fix: 'Compile with -parameters before you strip that information or upgrade to Spring 6.1.',
  },
  'other-language': {
    kind: 'note',
    summary: 'Injected fields in Kotlin, Groovy and Scala are not migrated.',
    why: 'The tool edits only Java and TypeScript. It counts these fields so that a run does not look complete, and `check` warns of them without failing.',
    fix: 'Move the injection by hand, or leave such files out with --exclude.',
  },
  'test-code': {
    kind: 'note',
    summary: 'Injected fields in test sources stay as they are.',
    why: "Some test runners, such as Pax Exam and Micronaut's, inject fields only, and a test gains nothing from a setter. Calls and overrides there still follow a rename.",
    fix: 'To move them too, pass --tests or name their folder.',
  },
  'encoding-guessed': {
    kind: 'note',
    summary: 'The file is not Unicode, and new code in it has letters outside ASCII.',
    why: 'The tool keeps the existing bytes in any single-byte code page. To capitalize a letter for the name of a setter, it had to guess the code page.',
    fix: 'Pass --encoding if it is not windows-1252.',
  },
} as const satisfies Record<string, Reason>;
