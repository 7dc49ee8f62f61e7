// Why a file cannot be read or written, and why a setting does not protect one.
import type { Reason } from './reason';

export const FILES = {
  'outside-paths': {
    kind: 'left',
    summary: 'A related declaration is in a file that may not change.',
    why: 'Overrides and declarations change together or not at all.',
    fix: 'Add that file to the paths.',
  },
  'folder-unseen': {
    kind: 'note',
    summary: 'A part of the project could not be looked into.',
    why: 'The tool does not see subclasses or callers there.',
    fix: 'If it holds code that uses yours, check the submodule out or make the folder readable, and run again.',
  },
  'glob-matches-nothing': {
    kind: 'rule',
    summary: 'A glob of `exclude` or `include` matches no file.',
    why: 'The glob does not select the files that it was meant to. Globs start at the root, wherever the command runs.',
    fix: 'Write it from the root, which is usually the top of the repository, or remove it.',
  },
  'leave-matches-nothing': {
    kind: 'rule',
    summary: 'An entry of the `leave` list names no member, so it protects nothing.',
    why: 'Its `member` or its `file` is misspelt, or the member was renamed, moved or removed.',
    fix: 'Correct the entry or remove it. Its `file` starts at the root.',
  },
  'config-passed-over': {
    kind: 'rule',
    summary: 'A config file has settings that this run does not go by.',
    why: 'A run takes its options from one config file, and a flag replaces the key of its name. From other config files, such as that of a module, it takes only the `leave` list.',
    fix: 'Give this run the same settings, or exclude the folder that they are for and migrate it in a run of its own.',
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
} as const satisfies Record<string, Reason>;
