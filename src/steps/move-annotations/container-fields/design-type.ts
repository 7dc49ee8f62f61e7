// Keeps the type that a container reads from decorator metadata when its decorator moves to a setter.
import type { TypeHint } from '../../../model/accessor-change';
import type { Remark } from '../../../model/finding';
import type { AccessorForm, Injection } from '../../../profiles/shared/profile';
import type { Project } from '../../../project/project';

export interface KeptType {
  typeHint?: TypeHint;
  hazard?: Remark;
}

export function keepDesignType(
  { field, main, project }: Injection,
  { takesTypeAs }: AccessorForm,
  setterTakesUndefined: boolean,
): KeptType {
  const decorator = main.annotation;
  if (!takesTypeAs || decorator.args.length > 0) return {};
  if (setterTakesUndefined)
    return { hazard: { reason: 'design-type', detail: 'Its setter would take `T | undefined`.' } };
  const compiler = findCompilerWithoutSetterTypes(field.file.path, project);
  if (!compiler) return {};

  // Losing the setter's type changes nothing if the compiler recorded no class for the field either.
  const { type, file } = field;
  const name = type?.dimensions === 0 && type.text ? type.name : '';
  const imported = file.imports.find(({ local }) => local === name.split('.')[0]);
  const declared = project.names.resolveClass(name, field);
  // A global class such as `URL` can identify a service only where any class can.
  const isGlobal = takesTypeAs === 'argument' && /^[A-Z]/.test(name);
  const isValue = imported ? !imported.modifier : !!declared || isGlobal;
  if (!isValue || (declared && declared.kind !== 'class')) return {};

  // A decorator that takes the class as an argument goes by nothing else, so there the type must be one.
  const isConstructable = takesTypeAs === 'argument' && !declared?.modifiers.has('abstract');
  if (isConstructable) return { typeHint: { decorator, as: 'argument' } };
  if (declared) return { typeHint: { decorator, as: 'metadata' } };
  const detail = `${compiler} records no type for a setter, and the project does not show whether ${name} is a class.`;
  return { hazard: { reason: 'design-type', detail } };
}

/** Babel records `Function` for every setter. So does swc 1.3, and 1.13 is the first that is known not to. */
function findCompilerWithoutSetterTypes(path: string, { builds }: Project): string | undefined {
  if (builds.usesBabelMetadata(path)) return 'Babel';
  const usesSwc = builds.packages.transpilers
    .of(path)
    .some(({ tool, emitsMetadata }) => tool === 'swc' && emitsMetadata);
  const [major = 0, minor = 0] = builds.dependencyVersion(path, '@swc/core') ?? [];
  return usesSwc && (major < 1 || (major === 1 && minor < 13)) ? 'An older swc' : undefined;
}
