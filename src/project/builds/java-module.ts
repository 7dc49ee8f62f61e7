// What is known about one Maven module or Gradle project, whichever tool builds it.
import type { Framework, Library } from './frameworks';

/** Whether javac runs with `-parameters`. */
export type ParameterNames =
  | { state: 'kept' }
  | {
      state: 'dropped';
      /** A sentence, where the build seems to ask for the flag and does not get it. */
      why?: string;
      /** The one edit of a build file that brings the flag, where there is one. It ends with the line to add. */
      remedy?: string;
    }
  | { state: 'unknown'; /** What decides and could not be read, as a noun phrase. */ unread: string };

/** A Java file under a resources folder is data: no compiler sees it. */
export type SourceKind = 'main' | 'test' | 'resource';

export interface Dependency extends Library {
  /** Only the module's tests see it. */
  isTestOnly: boolean;
}

export interface Dependencies {
  /** With those that the module inherits, and those that come through other modules of the project. */
  declared: Dependency[];
  /** False when something unread may declare more. What a library brings along is never listed. */
  isComplete: boolean;
}

/** There is one object for each module, so it can be a key. */
export interface JavaModule {
  directory: string;
  /** For the compilation that takes this file: tests may have other options. */
  parameterNames(path: string): ParameterNames;
  /** Whether javac writes the names of variables as debug information, as it does unless the project's files object. */
  writesDebugNames(path: string): boolean;
  dependencies(): Dependencies;
  /**
   * The versions that the module may run on: mostly one, and none where the project's files do not tell. One that
   * follows from Spring Boot's version is the lowest of its row in `SPRING_OF_BOOT`.
   */
  versionsOf(framework: Framework): string[];
  /** The project's other modules that its main code depends on, directly or not. */
  modulesUsed(): JavaModule[];
  /** The code page that javac is told to read. Absent where the project's files do not say. */
  encoding(): string | undefined;
  kindOf(path: string): SourceKind;
}

/** A module as one tool builds it. It knows the others by their folders. */
export type ToolModule = Omit<JavaModule, 'modulesUsed'> & { foldersUsed(): string[] };

export const KEPT: ParameterNames = { state: 'kept' };
export const DROPPED: ParameterNames = { state: 'dropped' };
export const unknownFor = (unread: string): ParameterNames => ({ state: 'unknown', unread });

/** The answer for code that each of these compiles. `difference` names them, for when they disagree. */
export function agreed(answers: ParameterNames[], difference: string): ParameterNames {
  const [first] = answers;
  if (first && answers.every(({ state }) => state === first.state)) return first;
  return answers.find(({ state }) => state === 'unknown') ?? unknownFor(difference);
}
