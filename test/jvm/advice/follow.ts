// Makes a program of a piece of advice, and follows the advice as a user would.
import { join } from 'node:path';
import { apply, migrate, type Options } from '../../../src';
import type { ReasonId } from '../../../src/reasons';
import { readTree, scratch, writeTree } from '../../support/files';
import { POM_WITH_PARAMETERS } from '../../support/fixtures';

export interface Advice {
  reason: ReasonId;
  /** The field or setter that is left. */
  member: string;
  imports: string[];
  /** The members of `Main`. */
  code: string;
  /** Further files of the program, from its folder. `PACKAGE` stands for its package. */
  files?: Record<string, string>;
  /** Files that the tool sees and javac does not. */
  unbuilt?: Record<string, string>;
  /** Where `Main` lies, if not beside the build file. */
  folder?: string;
  options?: Options;
  /** What the advice says to replace in `Main`. */
  edits?: [from: string, to: string][];
  /** What it says to change in the options. */
  flags?: Options;
  /** An expression, and its value once the advice is followed. */
  run: string;
  gives: string;
}

function writeMain({ imports, code, run }: Advice) {
  const start = run.includes('Start.') ? ['runtime.Start'] : [];
  const lines = [...imports, 'java.util.concurrent.Callable', ...start].map((name) => `import ${name};`);
  return `package PACKAGE;
${lines.join('\n')}
public class Main implements Callable<Object> {
${code}
    public Object call() throws Exception { return ${run}; }
}
`;
}

function replaceOnce(text: string, [from, to]: [string, string]) {
  if (text.split(from).length !== 2) throw new Error(`The program must have "${from}" once.`);
  return text.replace(from, () => to);
}

/** The findings on the member before and after the advice is followed, and the program before and after its migration. */
export async function followAdvice(advice: Advice, name: string) {
  const mainFile = `${advice.folder ?? ''}Main.java`;
  const inPackage = (files: Record<string, string> = {}) =>
    Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text.replaceAll('PACKAGE', name)]));
  const files = { [mainFile]: writeMain(advice), ...advice.files };
  const cwd = scratch({ 'pom.xml': POM_WITH_PARAMETERS, ...inPackage(files), ...inPackage(advice.unbuilt) });
  const readProgram = () => {
    const tree = readTree(cwd);
    return Object.fromEntries(Object.keys(files).map((file) => [join(name, file), tree[file]]));
  };
  const plan = (options: Options = {}) => migrate({ cwd, root: cwd, ...advice.options, ...options });
  const listFindings = ({ findings }: Awaited<ReturnType<typeof plan>>) =>
    findings.filter(({ member }) => member === advice.member).map(({ outcome, reason }) => `${outcome} ${reason}`);

  const atFirst = listFindings(await plan());
  writeTree(cwd, inPackage({ [mainFile]: (advice.edits ?? []).reduce(replaceOnce, files[mainFile]) }));
  const before = readProgram();
  const followed = await plan(advice.flags);
  apply(followed);
  return { atFirst, afterwards: listFindings(followed), before, after: readProgram() };
}
