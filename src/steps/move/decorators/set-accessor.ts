// Finds the `set` accessor of a field, and tells where on it an attribute decorator works.
import { perRecord } from '../../../model/collections';
import { isStatic, methodsNamed } from '../../../model/declarations';
import { isTypeScriptFile, stemOf } from '../../../model/names';
import type { AnnotationDraft } from '../../../model/operations';
import type { Field, Method, SourceFile } from '../../../model/source';
import { codeOfFile, findDecoratorCode, takesAccessorForField } from '../../../profiles/decorator-code';
import { worksOn } from '../../../profiles/decorator-places';
import type { Injection } from '../../../profiles/shared/profile';
import type { Project } from '../../../project/project';

/** One that only stores its value in the field, or else one that is named after the field and writes it. */
export function findSetAccessor(field: Field): Method | undefined {
  const accessors = field.owner.methods.filter((method) => method.kind === 'set' && !isStatic(method));
  const isNamedAfterField = ({ name }: Method): boolean => name === stemOf(field.name);
  return (
    accessors.find((method) => isNamedAfterField(method) && method.body()?.writes.has(field.name)) ??
    accessors.find(
      (method) => method.body()?.assignment?.field === field.name && method.body()?.statements.length === 1,
    )
  );
}

/**
 * - `parameter`: the runtime assigns an accessor, or does not call setters at all.
 * - `parameter-unseen`: the runtime is not in the project.
 * - `accessor`: the parameter would not work, but the field's own decorators take the accessor for a field.
 */
export type AccessorPlace = 'parameter' | 'parameter-unseen' | 'accessor';

/** Undefined where no place on the accessor works. */
export function chooseAccessorPlace(
  accessor: Method,
  drafts: AnnotationDraft[],
  { field, main, project }: Injection,
): AccessorPlace | undefined {
  const written = drafts.find(({ source }) => source === main.annotation);
  const code = written && findDecoratorCode(written, field, project);
  if (isTypeScriptFile(field.file.path)) {
    if (typeof code !== 'object') return 'parameter-unseen';
    if (!callsSettersAsMethods(project)(code.file)) return 'parameter';
  }

  const worksOnAccessor = ({ source }: AnnotationDraft): boolean => {
    const own = findDecoratorCode({ source }, field, project);
    const compiles = worksOn('accessor', { source }, field, project) === 'yes';
    return compiles && typeof own === 'object' && takesAccessorForField(own);
  };
  // Only one half of a getter and setter may have decorators.
  const isUndecorated = methodsNamed(field.owner, accessor.name).every(({ annotations }) => annotations.length === 0);
  return isUndecorated && drafts.every(worksOnAccessor) ? 'accessor' : undefined;
}

/**
 * A call of a member whose name is a value:
 *
 *     builder[point.key](value)
 *     Reflect.apply(setter, builder, [value])
 */
const CALL_BY_NAME = /[\w$)]\[[^\];]+\](as [^;]{1,80}?\))?[!)]?(\?\.)?\(|\.(call|apply)\(/;
const ASKS_FOR_ACCESSOR = /getOwnPropertyDescriptor|__lookupSetter__|typeof[^;{}=]*\][!=]==?['"]function/;

/** The runtime is sought in the decorator's module, and in those that use what else it exports. */
const callsSettersAsMethods = perRecord((project: Project) =>
  perRecord((module: SourceFile): boolean => {
    const decoratorNames = new Set(project.index.annotationNames());
    const shared = module.exports.map(({ exported }) => exported).filter((name) => !decoratorNames.has(name));
    const users = project
      .files(new Set(shared.flatMap((name) => project.index.mentioning(name))))
      .filter((file) => file.imports.some(({ local }) => project.names.declarationOf?.(local, file)?.file === module));
    const callers = [module, ...users].map(codeOfFile).filter((code) => CALL_BY_NAME.test(code));
    return callers.some((code) => !ASKS_FOR_ACCESSOR.test(code));
  }),
);
