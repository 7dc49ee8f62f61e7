// The model of a source file that both languages share: its classes, members, imports and exports.
import type { Body, Expression } from './body';
import type { Definitions } from './definitions';
import type { Argument, Span, TypeRef, Value } from './syntax';

export type { Argument, Span, TypeRef, Value };

export type LanguageId = 'java' | 'typescript';

/** A Java annotation or a TypeScript decorator. */
export interface Annotation extends Span {
  /** As written, so possibly dotted or an alias. */
  name: string;
  nameSpan: Span;
  parentheses?: Span;
  args: Argument[];
}

export interface Declaration extends Span {
  file: SourceFile;
  name: string;
  nameSpan: Span;
  annotations: Annotation[];
  modifiers: Map<string, Span>;
}

export interface TypeParameter {
  name: string;
  bound?: TypeRef;
}

/** Variables of one Java declaration share their span and annotations. */
export interface Field extends Declaration {
  kind: 'field';
  owner: ClassModel;
  /** The declared type or, in TypeScript, the one its initializer plainly has. */
  type?: TypeRef;
  /** The narrower type that a `readonly` TypeScript field takes from its initializer. */
  literalType?: string;
  initializer?: Value;
  /** Whether the initializer gives something else than the language would. */
  hasInitialValue: boolean;
  optional: boolean;
  /** False for a computed or quoted key, and for a constructor's parameter property. */
  isOrdinary: boolean;
}

export interface Parameter extends Declaration {
  type?: TypeRef;
  isRest: boolean;
  initializer?: Value;
}

export interface Method extends Declaration {
  /** An initializer is an instance block or the expression that initializes a field. */
  kind: 'method' | 'constructor' | 'get' | 'set' | 'initializer';
  owner: ClassModel;
  typeParameters: TypeParameter[];
  parameters: Parameter[];
  parametersSpan: Span;
  returnType?: TypeRef & Span;
  bodySpan?: Span;
  /** Read on first use: most bodies never matter. */
  body(this: Method): Body | undefined;
}

export type Member = Field | Method;

export interface ClassModel extends Declaration {
  kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  /** True for anonymous classes and those declared inside a function. */
  isLocal: boolean;
  outer?: ClassModel;
  typeParameters: TypeParameter[];
  /** Several only for a TypeScript mixin call. */
  superclasses: TypeRef[];
  interfaces: TypeRef[];
  fields: Field[];
  methods: Method[];
  /** Of a Java record. */
  components?: Parameter[];
  constants: (Span & { name: string })[];
  bodySpan: Span;
}

export interface Import extends Span {
  /** The name it binds; empty for a Java wildcard. */
  local: string;
  /** `*` for a wildcard or namespace, `default` for a default import. */
  imported: string;
  /** A module specifier, or a Java package or class. */
  module: string;
  statement: Span;
  /** Java's `import static` and `import module`, TypeScript's `import type`. */
  modifier?: 'static' | 'module' | 'type';
}

export interface Export {
  /** `*` for `export * from`. */
  exported: string;
  local: string;
  module?: string;
  /** Written as `module.exports = require(…)`, which passes on the other module's value as well as its names. */
  isCommonJs?: boolean;
}

/** A function or variable at the top of a TypeScript module. */
export interface TopLevelValue {
  value?: Expression;
  returns?: Expression;
  /** Where the initializer of a `const` stands. */
  constant?: Span;
}

export interface SourceFile {
  /** Absolute. */
  path: string;
  language: LanguageId;
  text: string;
  packageName: string;
  imports: Import[];
  exports: Export[];
  values: Map<string, TopLevelValue>;
  /** Every class, nested and local ones too, in source order. */
  classes: ClassModel[];
  comments: Span[];
  /** Only in TypeScript. */
  definitions?: Definitions;
}

export function createEmptyFile(path: string, language: LanguageId, text: string, comments: Span[]): SourceFile {
  return { path, language, text, packageName: '', imports: [], exports: [], values: new Map(), classes: [], comments };
}
