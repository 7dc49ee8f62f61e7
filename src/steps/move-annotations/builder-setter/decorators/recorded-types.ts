// Tells which types the compiler writes into the output for a decorated member, as `design:type` and its like.
import type { Answer } from '../../../../model/answer';
import { isTypeScriptFile } from '../../../../model/names';
import type { Field, Member, Method, SourceFile, TypeRef } from '../../../../model/source';
import type { Project } from '../../../../project/project';

export interface MetadataSettings {
  /** Each file is compiled by itself, so the compiler cannot tell an imported interface from a class. */
  isIsolated: boolean;
  /** An import without `type` stays in the output, whatever uses it. */
  keepsImports: boolean;
  /** A module that is still loading throws on access, where CommonJS gives undefined. */
  mayBeEsModule: boolean;
  /** Whether `Layout | null` is recorded as `Layout`, and not as `Object`. */
  recordsNullable: Answer;
}

/** Undefined where no metadata is written. A tsconfig that extends an unseen one may write it. */
export function readMetadataSettings({ path }: SourceFile, { builds }: Project): MetadataSettings | undefined {
  if (!isTypeScriptFile(path)) return undefined;
  const config = builds.typeScriptConfig(path);
  const options = config?.compilerOptions ?? {};
  const isTranspiled = builds.packages.transpilers.of(path).some(({ emitsMetadata }) => emitsMetadata);
  if (!isTranspiled && !(options.emitDecoratorMetadata ?? config?.isPartial)) return undefined;

  const isStrict = options.strictNullChecks ?? options.strict ?? (config?.isPartial ? undefined : false);
  const keepsImports = !!(options.verbatimModuleSyntax || options.preserveValueImports);
  return {
    isIsolated: isTranspiled || keepsImports || !!(options.isolatedModules ?? config?.isPartial),
    keepsImports,
    mayBeEsModule: options.module?.toLowerCase() !== 'commonjs',
    recordsNullable: isTranspiled || isStrict === undefined ? 'unknown' : isStrict ? 'no' : 'yes',
  };
}

/** Whether the output refers to the type by its name. An array, a union of classes or a literal type has none. */
export function isRecordedByName(type: TypeRef, { recordsNullable }: MetadataSettings): Answer {
  if (!type.name || type.dimensions > 0) return 'no';
  const withoutArguments = type.text.replace(/<[^]*>/, '');
  return withoutArguments.includes('|') ? recordsNullable : 'yes';
}

export function signatureTypesOf({ parameters, returnType }: Method): TypeRef[] {
  return [...parameters.map(({ type }) => type), returnType].filter((type) => type !== undefined);
}

/** The compiler records `Object` for a field whose type is inferred. */
export function declaredTypeOf({ file, nameSpan, initializer, type }: Field): TypeRef | undefined {
  return !initializer || file.text.slice(nameSpan.end, initializer.start).includes(':') ? type : undefined;
}

/** The types in the file's declarations that have a decorator today. */
export function listDecoratedTypes(file: SourceFile): TypeRef[] {
  const isDecorated = (member: Member): boolean =>
    member.annotations.length > 0 ||
    (member.kind === 'constructor' && member.owner.annotations.length > 0) ||
    (member.kind !== 'field' && member.parameters.some(({ annotations }) => annotations.length > 0));
  return file.classes
    .flatMap(({ fields, methods }) => [...fields, ...methods])
    .filter(isDecorated)
    .flatMap((member) => (member.kind === 'field' ? (declaredTypeOf(member) ?? []) : signatureTypesOf(member)));
}
