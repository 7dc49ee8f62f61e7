// Checks that a TypeScript field's decorators compile and work where they are to go.
import type { AnnotationDraft } from '../model/annotation-draft';
import type { Answer } from '../model/answer';
import { perRecord } from '../model/collections';
import type { Remark } from '../model/finding';
import { isTypeScriptFile } from '../model/names';
import type { Annotation, SourceFile } from '../model/source';
import type { Transpiler } from '../project/builds/typescript/transpilers';
import { findDecoratorCode, refusesParameter, takesSetterForField } from './decorator-code';
import { mayMove, worksOn } from './decorator-places';
import type { Delivery, Injection } from './shared/profile';
import { findReadonlyHazards } from './shared/readonly';

const NEEDS = {
  parameter: '(target, methodName, parameterIndex), as a ParameterDecorator does',
  method: '(target, methodName, descriptor), as a MethodDecorator does',
};

export function checkDecorators(
  { onMethod, onParameter }: Pick<Delivery, 'onMethod' | 'onParameter'>,
  injection: Injection,
): Pick<Delivery, 'hazards' | 'notes'> {
  const { field, project } = injection;
  const misfits: Remark[] = [];
  const unseen: string[] = [];
  const unread: string[] = [];
  for (const draft of [...onMethod, ...onParameter]) {
    const place = onMethod.includes(draft) ? 'method' : 'parameter';
    const name = `@${draft.renameTo?.name ?? draft.source.name}`;
    const isRefused = place === 'parameter' && codeRefusesParameter(draft, injection);
    const answer = isRefused ? 'no' : worksOn(place, draft, field, project);
    if (answer === 'unknown') unseen.push(name);
    if (answer === 'no')
      misfits.push({
        reason: 'decorator-misfit',
        detail: `${name} does not take a ${place}. It must accept ${NEEDS[place]}.`,
      });
    const isConfused = answer === 'yes' && place === 'parameter' ? confusesParameterWithField(draft, injection) : 'no';
    if (isConfused === 'unknown') unread.push(name);
    if (isConfused === 'yes')
      misfits.push({
        reason: 'decorator-ignores-index',
        detail: `${name} reads its key, and never a parameter's index.`,
      });
  }
  const doubts = [
    ...(unseen.length > 0 ? [`The project does not show what ${unseen.join(', ')} can decorate.`] : []),
    ...(unread.length > 0 ? [`It could not be told whether ${unread.join(', ')} tells a parameter from a field.`] : []),
  ];
  const dialect = onParameter.length > 0 ? findDialectHazards(injection, unseen.length === 0) : [];
  return {
    hazards: [...dialect, ...misfits, ...findReadonlyHazards(field, project)],
    notes: doubts.length > 0 ? [{ reason: 'decorator-unseen', detail: doubts.join(' ') }] : [],
  };
}

function codeRefusesParameter(draft: AnnotationDraft, { field, project }: Injection): boolean {
  const code = findDecoratorCode(draft, field, project);
  return typeof code === 'object' && refusesParameter(code);
}

/**
 * Whether a decorator that accepts both would record `setHost(@Attribute() host)` as a field called `setHost`. For a
 * companion such as `@Required` the answer is never yes: it may use the key only to find the attribute with that key.
 */
function confusesParameterWithField(draft: AnnotationDraft, { field, main, project }: Injection): Answer {
  if (draft.renameTo && worksOn('property', draft, field, project) !== 'yes') return 'no';
  const code = findDecoratorCode(draft, field, project);
  if (typeof code !== 'object') return code === 'hidden' ? 'unknown' : 'no';
  const answer = takesSetterForField(code, project);
  return answer === 'yes' && draft.source !== main.annotation ? 'unknown' : answer;
}

/** Why the new name of a decorator cannot be written, and how to keep the old one. */
export function describeMissingReplacement(source: Annotation, to: string, { field, project }: Injection): Remark {
  const keep = `pass --decorators ${project.originOf(source, field).name}`;
  const advice = mayMove(source, field, project)
    ? `To keep the name, ${keep}.`
    : `To keep the name, let @${source.name} accept a parameter and ${keep}.`;
  return {
    reason: 'replacement-not-found',
    detail: `@${to} is not exported from where @${source.name} comes from. ${advice}`,
  };
}

/**
 * Only legacy decorators can stand on a parameter. `areLegacy` says that the decorators' declarations are of that kind.
 */
function findDialectHazards({ field, project }: Injection, areLegacy: boolean): Remark[] {
  const { path } = field.file;
  const transpilers = project.builds.packages.transpilers.of(path);
  // A preset can bring the plugin along, and a file that has such a decorator shows that one does.
  const refusing = transpilers.find(({ takesParameterDecorators }) => takesParameterDecorators === 'no');
  if (refusing && !decoratesParameters(field.file)) return [describeRefusal(refusing)];

  const config = isTypeScriptFile(path) ? project.builds.typeScriptConfig(path) : undefined;
  const { experimentalDecorators, emitDecoratorMetadata } = config?.compilerOptions ?? {};
  if (!config || experimentalDecorators) return [];
  if (experimentalDecorators === false || !config.isPartial) return [{ reason: 'standard-decorators' }];
  if (areLegacy || emitDecoratorMetadata || decoratesParameters(field.file)) return [];
  const detail = 'The tsconfig extends one that is not in the project, and may not turn on experimentalDecorators.';
  return [{ reason: 'standard-decorators', detail }];
}

function describeRefusal({ tool, source, decorators }: Transpiler): Remark {
  const reason = 'parameter-decorators-off';
  if (decorators === 'standard')
    return {
      reason,
      detail: `${source} has ${tool} compile standard decorators, and only legacy ones take a parameter.`,
    };
  return { reason, detail: `${source} has Babel compile the decorators, without babel-plugin-parameter-decorator.` };
}

const decoratesParameters = perRecord(({ classes }: SourceFile): boolean =>
  classes
    .flatMap(({ methods }) => methods)
    .some(({ parameters }) => parameters.some(({ annotations }) => annotations.length > 0)),
);
