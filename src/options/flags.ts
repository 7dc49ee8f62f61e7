// The flags that stand for options.
import type { Request } from './resolve';

export interface Flag {
  key: keyof Request;
  /** The placeholder in `--help`; absent for a switch. */
  value?: string;
  /** A list takes commas and can be repeated; a glob may hold commas, so it is only repeated. */
  many?: 'list' | 'repeat';
  help: string;
}

/** The options that both the command line and jscodeshift take. */
export const FLAGS: Flag[] = [
  {
    key: 'profile',
    value: 'ids',
    many: 'list',
    help: 'frameworks to migrate; "default" is all that are detected by default',
  },
  { key: 'steps', value: 'ids', many: 'list', help: 'strip-is-prefix, chain-setters, move-annotations (default: all)' },
  { key: 'compat', value: 'level', help: 'what keeps working for callers: source (default), binary or none' },
  {
    key: 'whenAbsent',
    value: 'behaviour',
    help: 'what your runtime does with a setter that has no value: skips, passes-null or passes-undefined',
  },
  { key: 'bestEffort', help: 'move what can be moved, and report what may differ' },
  { key: 'pinNames', help: 'always write the configuration name into the annotation' },
  {
    key: 'parameterNames',
    value: 'state',
    help: 'whether javac has -parameters: kept or dropped (default: ask the build)',
  },
  {
    key: 'prefer',
    value: 'form',
    help: "for a Java bean's field: setter (default), or constructor where that is safe",
  },
  {
    key: 'setterVisibility',
    value: 'level',
    help: "of a new setter in a container's bean: protected (default) or public",
  },
  { key: 'setterNames', value: 'style', help: 'usual (default), or wary for more injectX where Jackson is near' },
  { key: 'setterOrder', value: 'order', help: 'of setters where Spring sorts them: fields (default) or any' },
  { key: 'chain', value: 'scope', help: 'whose setters return their object: builders (default) or always' },
  {
    key: 'accessors',
    value: 'form',
    help: "where a TypeScript container's decorator goes: setter (default), pair or auto",
  },
  { key: 'backingNames', value: 'style', help: 'unique (default), as _logOfView, or short, as _log' },
  { key: 'tests', help: "also move and check the fields in a Java build's test sources" },
  { key: 'allSetters', help: 'apply the conventions to every setter, injected or not' },
  { key: 'classes', value: 'names', many: 'list', help: 'apply the conventions to every setter of these classes' },
  { key: 'decorators', value: 'names', many: 'list', help: 'your own TypeScript decorators, as Name or Old:New' },
  { key: 'annotations', value: 'names', many: 'list', help: 'your own Java annotations, by qualified name' },
  { key: 'travel', value: 'names', many: 'list', help: 'further annotations that move with the injection' },
  { key: 'stay', value: 'names', many: 'list', help: 'further annotations that stay on the field' },
  { key: 'include', value: 'glob', many: 'repeat', help: 'change only files that match, from the root' },
  { key: 'exclude', value: 'glob', many: 'repeat', help: 'change no file that matches, from the root' },
  { key: 'only', value: 'glob', many: 'repeat', help: 'take only the members that match, as Class.member' },
  { key: 'root', value: 'folder', help: 'where subclasses and callers are sought (default: the repository or build)' },
  { key: 'config', value: 'file', help: 'the config file (default: the nearest field-to-setter.config.json)' },
  {
    key: 'encoding',
    value: 'name',
    help: "the code page of files that are not Unicode (default: the build's, else windows-1252)",
  },
];

export const flagName = ({ key }: Flag): string => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Picks our options out of parsed flags, under either spelling of their names. */
export function requestFrom(parsed: Record<string, unknown>): Request {
  const entries = FLAGS.flatMap((flag) => {
    const value = parsed[flag.key] ?? parsed[flagName(flag)];
    if (value === undefined) return [];
    if (!flag.many) return [[flag.key, flag.value && typeof value === 'number' ? String(value) : value]];
    const split = (item: unknown): unknown =>
      typeof item === 'string' && flag.many === 'list' ? item.split(',').map((part) => part.trim()) : item;
    return [[flag.key, [value].flat().flatMap(split)]];
  });
  return Object.fromEntries(entries);
}
