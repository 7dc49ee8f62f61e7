// Follows a TypeScript object into the project's functions that it is passed to.
import { closure, groupBy, perRecord } from '../../../model/collections';
import type { ShapeUse } from '../../../model/shape-uses';
import type { SourceFile } from '../../../model/source';
import type { Project } from '../../../project/project';

type Placed = ShapeUse & { file: SourceFile };

/** The uses of a whole parameter, by its function's name. A use that names a property is found by that name. */
const parameterUsesIn = perRecord(({ sources }: Project) =>
  perRecord((file: SourceFile) => {
    const uses = (sources.language.uses?.shapeUses(file) ?? [])
      .filter(({ properties }) => !properties)
      .flatMap((use) =>
        use.subjects.flatMap((subject) => (subject.kind === 'parameter' ? { use: { file, ...use }, ...subject } : [])),
      );
    return groupBy(uses, ({ callee }) => callee);
  }),
);

/** The names of the file's functions that go through a parameter's properties, or pass it on to one of them. */
export function helpersIn(file: SourceFile, project: Project): string[] {
  const uses = [...parameterUsesIn(project)(file).values()].flat();
  const direct = uses.filter(({ use }) => use.kind !== 'passes').map(({ callee }) => callee);
  const byTarget = groupBy(uses, ({ use }) => use.by);
  return closure(direct, (helper) => byTarget.get(helper)?.map(({ callee }) => callee) ?? []);
}

/** What the called function, and any that it calls in turn, does with the argument. */
export function usesInHelper(passing: Placed, project: Project): Placed[] {
  const within = ({ kind, by, position, file }: Placed): Placed[] => {
    const helper = kind === 'passes' ? project.names.declarationOf?.(by, file) : undefined;
    const parameters = (helper && parameterUsesIn(project)(helper.file).get(helper.name)) ?? [];
    return parameters.filter((parameter) => parameter.position === position).map(({ use }) => use);
  };
  return closure([passing], within).filter(({ kind }) => kind !== 'passes');
}
