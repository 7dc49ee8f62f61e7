// Why a member is left, or a file refused, when source code cannot be parsed or resolved.
import type { Reason } from './reason';

export const SOURCES = {
  'possible-subclass': {
    kind: 'left',
    summary: 'A class that may be related declares the same member.',
    why: 'The tool cannot tell whether that class is related, because its supertype does not resolve or its language is not parsed. A related class would have to change too, and an unrelated one must not.',
    fix: 'Change both classes by hand. If an import does not resolve, it is enough to map it in tsconfig.json or package.json.',
  },
  'unresolved-use': {
    kind: 'left',
    summary: 'Code that is not parsed may use the setter.',
    why: 'A Kotlin, Groovy or Scala file, an XML bean definition or a template cannot be updated, and may rely on the name and on the void return.',
    fix: 'Change the setter and those uses by hand, or suppress the rule.',
  },
  'unparsed-use': {
    kind: 'note',
    summary: 'This may use a setter that was left for its sake.',
    why: 'The tool does not parse this file or template, so it can neither tell which class is meant nor edit the use.',
    fix: 'Update it when you change the setter by hand.',
  },
  'unreadable-subclass': {
    kind: 'left',
    summary: 'A file that seems to extend the class cannot be read.',
    why: 'A subclass in that file may override the setter or give the field a default.',
    fix: 'Check whether that file uses the field or its setter, and use --best-effort if it does not.',
    risk: 'That file was not taken into account.',
  },
  'bundle-skipped': {
    kind: 'note',
    summary: 'Minified and bundled JavaScript was passed over.',
    why: 'A build wrote it from sources, so it is neither changed nor searched for subclasses and callers.',
    fix: 'If such a file is written by hand, name it as a path of the run.',
  },
  'parse-error': {
    kind: 'error',
    summary: "This tool's parser cannot read the file.",
    why: 'Either the parser lacks some syntax that the compiler knows, or the file does not compile.',
    fix: 'If the file compiles, it is our parser that falls short: report the line, and leave the file out with --exclude.',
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
