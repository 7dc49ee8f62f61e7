// Follows a TypeScript name through imports, aliases and calls to what the project defines it as.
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

/** Ends a cycle of aliases. */
const MAX_DEPTH = 12;

/** Several for overloads and intersections. With `module`, the name is one that the module exports. */
export function meaningsOf(name: string, file: SourceFile, project: Project, module?: string, view?: View): Meaning[] {
  return lookUp('value', name, { definition: { kind: 'value', name }, file, view }, project, 0, module);
}

/** What calling the meanings gives. */
export function resultsOf(meanings: Meaning[], project: Project, depth = 0): Meaning[] {
  return meanings.flatMap((meaning) => {
    const { definition } = meaning;
    const result: Definition = definition.kind === 'function' ? definition.result : { kind: 'unknown' };
    return expand({ ...meaning, definition: result }, project, depth + 1);
  });
}

function expand(meaning: Meaning, project: Project, depth: number): Meaning[] {
  const { definition } = meaning;
  if (depth > MAX_DEPTH) return [{ ...meaning, definition: { kind: 'unknown' } }];
  const inner = (part: Definition): Meaning[] => expand({ ...meaning, definition: part }, project, depth + 1);
  switch (definition.kind) {
    case 'value':
    case 'type':
      return lookUp(definition.kind, definition.name, meaning, project, depth);
    case 'call':
      return resultsOf(inner(definition.of), project, depth);
    case 'all':
      return definition.parts.flatMap(inner);
    case 'typed':
      if (meaning.view !== 'code') return inner(definition.type);
      return inner(definition.code).map((found) => ({ ...found, isBehindType: true }));
    case 'untyped':
      return inner(definition.code).map((found) => ({ ...found, isUntyped: true }));
    default:
      return [meaning];
  }
}

function lookUp(
  space: keyof Definitions,
  dotted: string,
  from: Meaning,
  project: Project,
  depth: number,
  module?: string,
): Meaning[] {
  const parts = dotted.split('.');
  // The first parts may name a module that was imported as a whole.
  for (let length = 1; length <= parts.length; length++) {
    const declared = declarationOf(parts.slice(0, length).join('.'), from, project, module);
    if (declared?.name === '*') continue;
    const definition = declared?.file.definitions?.[space].get(declared.name);
    if (!declared || !definition) break;
    let meanings = expand({ ...from, definition, file: declared.file }, project, depth + 1);
    for (const name of parts.slice(length))
      meanings = meanings.flatMap((holder) => membersOf(holder, name, project, depth));
    if (meanings.length > 0) return meanings;
    break;
  }
  return [from];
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
  const source = project.names.declarationOf?.(name, file, module);
  if (!entry || entry.imported === '*' || (source && (view === 'code' || isTypeScriptFile(source.file.path))))
    return source;
  const declarations = declarationFileOf(entry.module, file, project);
  return declarations ? { file: declarations, name: entry.imported } : source;
}

function membersOf(holder: Meaning, name: string, project: Project, depth: number): Meaning[] {
  const definition = holder.definition.kind === 'object' ? holder.definition.members.get(name) : undefined;
  return definition ? expand({ ...holder, definition }, project, depth + 1) : [];
}
