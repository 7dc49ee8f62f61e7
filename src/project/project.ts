// Joins the sources, builds and index of one language into the project that steps ask.
import { memoize, perRecord } from '../model/collections';
import { enclosingClasses } from '../model/declarations';
import { qualifierOf, simpleName } from '../model/names';
import type { Annotation, ClassModel, Field, SourceFile, Value } from '../model/source';
import type { Builds } from './builds/builds';
import { relativePath } from './files/paths';
import type { Sources } from './files/sources';
import { Effects } from './index/effects';
import { Hierarchy } from './index/hierarchy';
import { JavaNames } from './index/java/names';
import { type Names, type Origin, type Scope, scopeOf } from './index/names';
import { Receivers } from './index/receivers';
import type { TextIndex } from './index/text-index';
import { TypeScriptModules } from './index/typescript/module-resolution';
import { TypeScriptNames } from './index/typescript/names';

/** The index across the files of one language. It parses only what a question needs. */
export class Project {
  readonly names: Names;
  readonly hierarchy: Hierarchy;
  readonly effects: Effects;
  readonly receivers: Receivers;

  constructor(
    readonly root: string,
    readonly sources: Sources,
    readonly index: TextIndex,
    readonly builds: Builds,
  ) {
    this.names =
      index.language === 'java'
        ? new JavaNames(sources, index)
        : new TypeScriptNames(sources, index, new TypeScriptModules(sources, builds));
    this.hierarchy = new Hierarchy(sources, index, this.names);
    this.effects = new Effects(sources, index, this.hierarchy, this.names);
    this.receivers = new Receivers(sources, index, this.names, this.hierarchy);
  }

  /** The project after a pass. */
  withTexts(texts: ReadonlyMap<string, string>): Project {
    return new Project(this.root, this.sources.withTexts(texts), this.index.addEditedTexts(texts), this.builds);
  }

  files(paths: Iterable<string>): SourceFile[] {
    return [...paths].flatMap((path) => this.sources.file(path) ?? []);
  }

  relative(path: string): string {
    return relativePath(this.root, path);
  }

  originOf(annotation: Annotation, { file, owner }: Scope): Origin {
    return this.origins(owner ?? file)(annotation.name);
  }

  private readonly origins = perRecord((place: ClassModel | SourceFile) =>
    memoize((name: string) => this.names.originOf(name, 'file' in place ? scopeOf(place) : { file: place })),
  );

  /** Follows references to constants. The result is the last value that could be read. */
  evaluate(value: Value, scope: Scope, seen: Field[] = []): Value {
    const constant = value.reference ? this.constant(value.reference, scope) : undefined;
    if (!constant?.initializer || seen.includes(constant)) return value;
    return this.evaluate(constant.initializer, constant, [...seen, constant]);
  }

  /** The constant field that a name stands for. */
  constant(reference: string, scope: Scope): Field | undefined {
    const name = simpleName(reference);
    const imports = scope.file.imports.filter(
      (entry) => entry.modifier === 'static' && [name, '*'].includes(entry.imported),
    );
    const holders = qualifierOf(reference)
      ? [this.names.resolveClass(qualifierOf(reference), scope)]
      : [...enclosingClasses(scope.owner), ...imports.map((entry) => this.names.resolveClass(entry.module, scope))];
    for (const holder of holders) {
      const field = holder && this.hierarchy.findField(holder, name);
      const isConstant =
        field?.modifiers.has('final') || field?.modifiers.has('readonly') || field?.owner.kind === 'interface';
      if (field) return isConstant ? field : undefined;
    }
    return undefined;
  }
}
