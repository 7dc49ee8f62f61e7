// Keeps the name that a framework saw on a field when its annotation moves to a setter.
import type { AnnotationDraft } from '../../model/annotation-draft';
import { isJava } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import { propertyOfSetter } from '../../model/names';
import type { Field } from '../../model/source';
import type { Naming } from '../../profiles/shared/profile';
import { springReadsDebugNames } from '../../project/builds/framework-versions';
import { DROPPED, KEPT, type ParameterNames } from '../../project/builds/java-module';
import type { StepContext } from '../shared/step';
import type { Host } from './setter-method/host';

export interface KeptName {
  pin?: AnnotationDraft['pin'];
  hazard?: Remark;
  note?: Remark;
}

/** Makes sure that the framework sees the name it saw on the field. */
export function keepName(naming: Naming | undefined, field: Field, host: Host, context: StepContext): KeptName {
  if (!naming) return {};
  const { name, from, slot, source } = naming;
  const names = isJava(field) && from !== 'setter' ? parameterNamesOf(field, context) : KEPT;
  const mayBeDropped = names !== undefined && names.state !== 'kept';
  const property = host.name.startsWith('set') ? propertyOfSetter(host.name) : undefined;
  const differs = (from !== 'setter' && host.parameterName !== name) || (from !== 'parameter' && property !== name);
  if (slot && (differs || context.options.pinNames || mayBeDropped)) return { pin: { name, slot } };

  // Looking for the beans costs more than any other question here, so it comes last.
  const matters = (): boolean => naming.mayDecide?.() ?? true;
  if (differs) {
    const setter = `${host.existing?.kind === 'set' ? 'set ' : ''}${host.name}(${host.parameterName})`;
    if (naming.mayBeUnused)
      return {
        note: { reason: 'name-not-passed', detail: `@${source.name} stood on ${name}, and now sees ${setter}.` },
      };
    const detail = `@${source.name} takes the name "${name}" from the field. It would take another from ${setter}, and has no argument for the old one.`;
    return matters() ? { hazard: { reason: 'name-would-change', detail } } : {};
  }
  if (!names) return { note: { reason: 'parameter-names-unknown' } };
  if (names.state === 'kept' || !matters()) return {};
  if (naming.mayDecide && findsNameInDebugInformation(field, context))
    return { note: { reason: 'parameter-names-from-debug' } };
  if (names.state === 'dropped') return { hazard: { reason: 'parameter-names-dropped', detail: names.why } };
  return {
    hazard: { reason: 'parameter-names-unread', detail: `Whether javac has -parameters depends on ${names.unread}.` },
  };
}

/** Whether javac keeps parameter names, by `--parameter-names` or else by the build. Undefined if there is no build. */
function parameterNamesOf({ file }: Field, { project, options }: StepContext): ParameterNames | undefined {
  if (options.parameterNames === 'kept') return KEPT;
  if (options.parameterNames === 'dropped') return DROPPED;
  return project.builds.javaModule(file.path)?.parameterNames(file.path);
}

/**
 * An older Spring reads a parameter's name from debug information, unless `--parameter-names dropped` rules that out.
 */
function findsNameInDebugInformation(
  { file: { path } }: Field,
  { project: { builds }, options }: StepContext,
): boolean {
  if (options.parameterNames === 'dropped') return false;
  return springReadsDebugNames(path, builds) === 'yes' && !!builds.javaModule(path)?.writesDebugNames(path);
}
