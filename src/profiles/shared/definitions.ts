// Follows a TypeScript name through imports, aliases and calls to what the project defines it as.
import { groupBy } from '../../model/collections';
import type { Definition, Definitions } from '../../model/definitions';
import { isTypeScriptFile } from '../../model/names';
import type { SourceFile } from '../../model/source';
import type { Project } from '../../project/project';
import { declarationFileOf } from './declaration-files';

/** A definition that leads no further: a function, a token, an object, or a name that the project does not define. */
export interface Meaning {
  definition: Definition;
  file: SourceFile;
  /** No declared type describes it. */
  isUntyped?: boolean;
  view?: View;
  /** In the view of the code: it was reached past a declared type. */
  isBehindType?: boolean;
}

/** What to follow where a declaration has both. */
export type View = 'type' | 'code';

/** Several for overloads and intersections. With `module`, the name is one that the module exports. */
export function meaningsOf(name: string, file: SourceFile, project: Project, module?: string, view?: View): Meaning[] {
  return new MeaningSearch(project).lookUp('value', name, { definition: { kind: 'value', name }, file, view }, module);
}

/** What calling the meanings gives. */
export const resultsOf = (meanings: Meaning[], project: Project): Meaning[] =>
  new MeaningSearch(project).listResults(meanings);

/** Far beyond any real chain of aliases, and well within the stack. */
const MAX_OPEN_DEFINITIONS = 500;

/** One question, in one view. It expands each definition once. */
class MeaningSearch {
  private readonly expanded = new Map<Definition, Meaning[]>();
  /** The definitions that are being expanded. To meet one of them again is a cycle. */
  private readonly open = new Set<Definition>();

  constructor(private readonly project: Project) {}

  lookUp(space: keyof Definitions, dotted: string, from: Meaning, module?: string): Meaning[] {
    const parts = dotted.split('.');
    // The first parts may name a module that was imported as a whole.
    for (let length = 1; length <= parts.length; length++) {
      const declared = declarationOf(parts.slice(0, length).join('.'), from, this.project, module);
      if (declared?.name === '*') continue;
      const definition = declared?.file.definitions?.[space].get(declared.name);
      if (!declared || !definition) break;
      let meanings = this.expand({ ...from, definition, file: declared.file });
      for (const name of parts.slice(length)) meanings = meanings.flatMap((holder) => this.listMembers(holder, name));
      if (meanings.length > 0) return meanings;
      break;
    }
    return [from];
  }

  listResults(meanings: Meaning[]): Meaning[] {
    return meanings.flatMap((meaning) => {
      const { definition } = meaning;
      const result: Definition = definition.kind === 'function' ? definition.result : { kind: 'unknown' };
      return this.expand({ ...meaning, definition: result });
    });
  }

  private listMembers(holder: Meaning, name: string): Meaning[] {
    const definition = holder.definition.kind === 'object' ? holder.definition.members.get(name) : undefined;
    return definition ? this.expand({ ...holder, definition }) : [];
  }

  private expand(meaning: Meaning): Meaning[] {
    const { definition, file, view } = meaning;
    // Some definitions without parts are shared between files.
    if (definition.kind === 'unknown' || definition.kind === 'token') return [meaning];
    if (this.open.has(definition) || this.open.size > MAX_OPEN_DEFINITIONS)
      return [{ ...meaning, definition: { kind: 'unknown' } }];
    let found = this.expanded.get(definition);
    if (!found) {
      this.open.add(definition);
      found = dropRepeatedMeanings(this.expandParts({ definition, file, view }));
      this.open.delete(definition);
      this.expanded.set(definition, found);
    }
    // Flags that were set on the way here, such as `isUntyped`, hold for all that the definition expands to.
    return found.map((inner) => ({ ...meaning, ...inner }));
  }

  private expandParts(meaning: Meaning): Meaning[] {
    const { definition } = meaning;
    const expandPart = (part: Definition): Meaning[] => this.expand({ ...meaning, definition: part });
    switch (definition.kind) {
      case 'value':
      case 'type':
        return this.lookUp(definition.kind, definition.name, meaning);
      case 'call':
        return this.listResults(expandPart(definition.of));
      case 'all':
        return definition.parts.flatMap(expandPart);
      case 'typed':
        if (meaning.view !== 'code') return expandPart(definition.type);
        return expandPart(definition.code).map((found) => ({ ...found, isBehindType: true }));
      case 'untyped':
        return expandPart(definition.code).map((found) => ({ ...found, isUntyped: true }));
      default:
        return [meaning];
    }
  }
}

/** With `type B = A & A` and `type C = B & B`, the meanings would double at each step. */
function dropRepeatedMeanings(meanings: Meaning[]): Meaning[] {
  const byDefinition = groupBy(meanings, ({ definition }) => (definition.kind === 'unknown' ? undefined : definition));
  return [...byDefinition.values()].flatMap(([first]) => first ?? []);
}

/** A declaration file speaks for a JavaScript module, or for one that the project has in no other form. */
function declarationOf(
  name: string,
  { file, view }: Meaning,
  project: Project,
  module?: string,
): { file: SourceFile; name: string } | undefined {
  const entry = module ? { module, imported: name } : file.imports.find(({ local }) => local === name);
  if (!entry && !name.includes('.')) return { file, name };
  const source = project.names.findDeclaration?.(name, file, module);
  if (!entry || entry.imported === '*' || (source && (view === 'code' || isTypeScriptFile(source.file.path))))
    return source;
  const declarations = declarationFileOf(entry.module, file, project);
  return declarations ? { file: declarations, name: entry.imported } : source;
}
