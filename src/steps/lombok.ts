import { annotationNamed, argumentOf, enclosingClasses, isJava, isStatic, itemsOf } from '../model/declarations';
import { capitalize, simpleName, withoutIs } from '../model/names';
import type { Annotation, ClassModel, Field, Value } from '../model/source';
import type { Project } from '../project/project';

/** A setter that Lombok writes unless the class has a method of that name. */
export interface ImpliedSetter {
  name: string;
  visibility: string;
  chains: boolean;
  /** The `@Setter` on the field itself. */
  annotation?: Annotation;
  /** It checks for null, or carries annotations. */
  hasExtras: boolean;
}

const VISIBILITIES: Record<string, string> = {
  PUBLIC: 'public',
  PROTECTED: 'protected',
  PRIVATE: 'private',
  PACKAGE: '',
  MODULE: '',
};

export function lombokAnnotation(holder: Field | ClassModel, name: string, project: Project): Annotation | undefined {
  const annotation = annotationNamed(holder, name);
  const owner = holder.kind === 'field' ? holder.owner : holder;
  const modules = annotation ? project.originOf(annotation, { file: holder.file, owner }).modules : [];
  return modules.some((module) => /^lombok(\.|$)/.test(module)) ? annotation : undefined;
}

export function lombokSetterOf(field: Field, project: Project): ImpliedSetter | undefined {
  if (!isJava(field) || isStatic(field) || field.modifiers.has('final')) return undefined;
  const own = lombokAnnotation(field, 'Setter', project);
  const source =
    own ?? lombokAnnotation(field.owner, 'Setter', project) ?? lombokAnnotation(field.owner, 'Data', project);
  const visibility = source && VISIBILITIES[simpleName(argumentOf(source, 'value')?.text ?? 'PUBLIC')];
  if (!source || visibility === undefined) return undefined;

  const accessors = [field, ...enclosingClasses(field.owner)].map((holder) =>
    lombokAnnotation(holder, 'Accessors', project),
  );
  const setting = (key: string): Value | undefined =>
    accessors.map((annotation) => argumentOf(annotation, key)).find(Boolean);
  const prefix = itemsOf(setting('prefix')).find(({ string }) => field.name.startsWith(string ?? '\0'))?.string ?? '';
  const stem = field.name.charAt(prefix.length).toLowerCase() + field.name.slice(prefix.length + 1);
  const isFluent = setting('fluent')?.text === 'true';
  return {
    name: isFluent ? stem : `set${capitalize(field.type?.text === 'boolean' ? withoutIs(stem) : stem)}`,
    visibility,
    chains: setting('chain') ? setting('chain')?.text === 'true' : isFluent,
    annotation: own,
    hasExtras: source.args.some(({ key }) => key?.startsWith('on')) || !!lombokAnnotation(field, 'NonNull', project),
  };
}
