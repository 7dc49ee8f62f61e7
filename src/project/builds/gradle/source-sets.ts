// Reads the folders of a Gradle project's source sets, and tells which task compiles a Java file.
import { resolve } from 'node:path';
import { isWithin, relativePath } from '../../files/paths';
import { isTestSourceSet, type SourceRoot } from '../layout';
import type { Configuration } from './configuration';
import { stringsIn } from './statements';

/** The Groovy and Scala compilers also take the Java files in their folders, with options of their own. */
export interface CompileTask {
  /** Absent where the scripts do not tell. */
  sourceSet?: string;
  language: 'Java' | 'Groovy' | 'Scala';
}

/** One statement that gives a source set folders. */
export interface SourceFolders {
  sourceSet: string;
  /** The part of the source set, such as `java`, `groovy` or `resources`. */
  part: string;
  directories: string[];
  replacesDefault: boolean;
}

/** The words between `sourceSets` and a source set's name, in either language. */
const LOOKUP = /^(sourceSets|named|getByName|create|register|maybeCreate|val|SourceSet)$/;
const PARTS = ['resources', 'groovy', 'scala', 'kotlin'];

export function readSourceFolders(directory: string, { settings }: Configuration): SourceFolders[] {
  return settings.flatMap(({ heads, text }): SourceFolders[] => {
    const [before = '', folders] = text.split(/\b(?:srcDirs?|setSrcDirs)\b/);
    const words: string[] = [...heads, before].join(' ').match(/\w+/g) ?? [];
    const start = words.indexOf('sourceSets');
    const sourceSet = words.slice(start).find((word) => !LOOKUP.test(word));
    if (folders === undefined || start < 0 || !sourceSet) return [];
    const directories = stringsIn(folders).map((folder) =>
      resolve(directory, folder.replace(/^\$\{?projectDir\}?/, '.')),
    );
    const part = PARTS.find((name) => words.slice(start).includes(name)) ?? 'java';
    return [{ sourceSet, part, directories, replacesDefault: /\bsrcDirs\s*=|\bsetSrcDirs\b/.test(text) }];
  });
}

export function listSourceRoots(directory: string, declared: SourceFolders[]): SourceRoot[] {
  return [
    { kind: 'main', directory: resolve(directory, 'src/main/java') },
    { kind: 'test', directory: resolve(directory, 'src/test/java') },
    ...declared.flatMap(({ sourceSet, part, directories }) => {
      const kind = part === 'resources' ? 'resource' : isTestSourceSet(sourceSet) ? 'test' : 'main';
      return directories.map((folder): SourceRoot => ({ kind, directory: folder }));
    }),
  ];
}

/** Mostly one. A folder may belong to several source sets. */
export function listCompileTasks(directory: string, declared: SourceFolders[], javaFolder: string): CompileTask[] {
  const holders: Pick<SourceFolders, 'sourceSet' | 'part'>[] = declared.filter(
    ({ part, directories }) => part !== 'resources' && directories.some((folder) => isWithin(folder, javaFolder)),
  );
  const [, sourceSet, part] =
    /^src\/([^/]+)\/(java|groovy|scala|kotlin)(\/|$)/.exec(relativePath(directory, javaFolder)) ?? [];
  const isReplaced = declared.some(
    (folders) => folders.replacesDefault && folders.sourceSet === sourceSet && folders.part === part,
  );
  if (sourceSet && part && !isReplaced) holders.push({ sourceSet, part });
  if (holders.length === 0) return [{ language: 'Java' }];
  return holders.map((holder) => ({
    sourceSet: holder.sourceSet,
    language: holder.part === 'groovy' ? 'Groovy' : holder.part === 'scala' ? 'Scala' : 'Java',
  }));
}
