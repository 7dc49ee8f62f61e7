// Works out what a Gradle project's scripts pass to javac.
import type { Answer } from '../../../model/answer';
import { DROPPED, KEPT, type ParameterNames, unknownFor } from '../java-module';
import type { Configuration, Setting } from './configuration';
import type { CompileTask } from './source-sets';
import { quoted, stringsIn, withoutStrings } from './statements';

const ARGUMENTS = /\b(compilerArgs|[gs]etCompilerArgs|compilerArgumentProviders)\b/;
const ADDS = /\b(compilerArgs|getCompilerArgs\(\))\s*(<<|\+?=|\.add)|\bsetCompilerArgs\b/;
const REPLACES = /\bcompilerArgs\s*=(?!=)(?!.*\bcompilerArgs\b)|\bsetCompilerArgs\b/;
const REMOVES = /\bcompilerArgs\s*(-=|\.(remove|clear|retain))/;
/** Arguments that are all spelled out: nothing follows but strings, and what lists them. */
const SPELLED_OUT = /compilerArgs(\.add(All)?|(mutableL|arrayL|l)istOf|Arrays\.asList|List\.of|[\s"<+=,()[\]])*$/i;
const DEFERRED = /\b(doFirst|afterEvaluate|projectsEvaluated|whenReady)\b/;

/** The debug options that leave out the names of variables. */
const LIMITS_DEBUG =
  /\b(debug|isDebug)\s*=(?!\s*true\b)|\bsetDebug\((?!true)|\b(debugLevel|setDebugLevel)\b(?!.*\bvars\b)|["']-g:(?![\w,]*vars)/;

function isForTask({ heads, text, isCertain }: Setting, { sourceSet, language }: CompileTask): Answer {
  const chain = [...heads, text].join(' ');
  const ifItRuns = isCertain ? 'yes' : 'unknown';
  if (/\bname\b/.test(withoutStrings(chain))) return 'unknown';

  const named = [...chain.matchAll(/\bcompile(\w*)(Java|Groovy|Scala)\b/g)];
  if (named.length > 0) {
    const infixes = named.filter((match) => match[2] === language).map(([, infix = '']) => infix.toLowerCase());
    if (sourceSet === undefined) return infixes.length > 0 ? 'unknown' : 'no';
    return infixes.includes(sourceSet === 'main' ? '' : sourceSet.replace(/[-_]/g, '').toLowerCase()) ? ifItRuns : 'no';
  }
  const [, type] = /\bwithType\W+(?:\w+\.)*(Java|Groovy|Scala|Abstract)Compile\b/.exec(chain) ?? [];
  if (type) return type === language || type === 'Abstract' ? ifItRuns : 'no';
  if (/Groovy|Kotlin|Scala|[jJ]avadoc|\btasks\.(register|create)\b|^task\s/.test(withoutStrings(chain))) return 'no';
  return heads.length === 0 && text.startsWith('compilerArgs') ? ifItRuns : 'unknown';
}

/** Gradle passes `-g` unless a script says otherwise. */
export const writesDebugNames = ({ settings }: Configuration, task: CompileTask): boolean =>
  !settings.some(
    (setting) =>
      LIMITS_DEBUG.test(setting.text) &&
      /[cC]ompile|\boptions\b/.test([...setting.heads, setting.text].join(' ')) &&
      isForTask(setting, task) !== 'no',
  );

export function parameterNamesOf({ settings, unread, rootScript }: Configuration, task: CompileTask): ParameterNames {
  const [firstUnread] = unread;
  let answer = firstUnread ? unknownFor(firstUnread) : DROPPED;
  const isDeferred = ({ heads }: Setting): number => Number(heads.some((head) => DEFERRED.test(head)));

  for (const setting of settings.toSorted((a, b) => isDeferred(a) - isDeferred(b))) {
    const { text, file, isCertain, addsParameters } = setting;
    const doubt = unknownFor(`the effect of ${quoted(text)} in ${file}`);
    if (addsParameters) {
      // Spring Boot's plugin configures only the tasks of type JavaCompile.
      if (answer !== KEPT && task.language === 'Java') answer = isCertain ? KEPT : doubt;
      continue;
    }
    const namesFlag = stringsIn(text).includes('-parameters');
    const applies = namesFlag || ARGUMENTS.test(text) ? isForTask(setting, task) : 'no';
    if (applies === 'no') continue;

    const code = withoutStrings(text);
    const isSpelledOut = SPELLED_OUT.test(code) && !stringsIn(text).some((value) => value.startsWith('$'));
    if (REMOVES.test(code)) {
      if (answer === KEPT && (namesFlag || !/\.remove\(""\)|-=\s*""/.test(code))) answer = doubt;
    } else if (namesFlag && applies === 'yes' && ADDS.test(code) && !code.includes('?')) {
      answer = KEPT;
    } else if (answer === KEPT) {
      // Whether a new list comes after the flag depends on when Gradle creates the task.
      if (REPLACES.test(code) && !namesFlag) answer = doubt;
    } else if (namesFlag || (answer === DROPPED && !isSpelledOut)) {
      answer = doubt;
    }
  }
  return answer === DROPPED ? { state: 'dropped', remedy: describeRemedy(task, rootScript) } : answer;
}

function describeRemedy({ language }: CompileTask, rootScript: string): string {
  const tasks = rootScript.endsWith('.kts') ? `withType<${language}Compile>()` : `withType(${language}Compile)`;
  return `Add this line to ${rootScript}: allprojects { tasks.${tasks}.configureEach { options.compilerArgs.add("-parameters") } }`;
}

export function encodingOf({ settings }: Configuration): string | undefined {
  const setting = settings.findLast(
    (candidate) =>
      /\b(encoding\s*=|setEncoding\b)/.test(candidate.text) &&
      isForTask(candidate, { sourceSet: 'main', language: 'Java' }) === 'yes',
  );
  const [, name] = /\b(?:encoding\s*=|setEncoding)[\s(]*["']([\w.-]+)["']/.exec(setting?.text ?? '') ?? [];
  return name;
}
