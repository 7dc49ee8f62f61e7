// Follows a TypeScript object into the project's functions and methods that it is passed to.
import { collectReachable, groupBy, perRecord, unique } from '../../../model/collections';
import { methodsNamed } from '../../../model/declarations';
import { escapeRegExp } from '../../../model/names';
import { GAP } from '../../../model/patterns';
import type { ShapeUse } from '../../../model/shape-uses';
import type { SourceFile, Span } from '../../../model/source';
import type { Project } from '../../../project/project';

type Placed = ShapeUse & { file: SourceFile };

/** The uses of a whole parameter, by its function's name. A use that names a property is found by that name. */
const groupParameterUses = perRecord(({ sources }: Project) =>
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
export function listHelperFunctions(file: SourceFile, project: Project): string[] {
  const uses = [...groupParameterUses(project)(file).values()].flat();
  const direct = uses.filter(({ use }) => use.kind !== 'passes').map(({ callee }) => callee);
  const byTarget = groupBy(uses, ({ use }) => use.by);
  return collectReachable(direct, (helper) => byTarget.get(helper)?.map(({ callee }) => callee) ?? []);
}

/**
 * The files that may call one of the file's helper methods. A caller is taken to name a type that declares the method.
 */
export function findMethodCallers(file: SourceFile, project: Project): SourceFile[] {
  const { index, sources, hierarchy } = project;
  const helpers = listHelperFunctions(file, project);
  const helperMethods = file.classes.flatMap((owner) => helpers.flatMap((name) => methodsNamed(owner, name)));
  return helperMethods.flatMap(({ owner, name }) => {
    const call = new RegExp(['\\.', escapeRegExp(name), '[(<]'].join(GAP));
    const types = hierarchy.findMethods(owner, name).flatMap((declaration) => declaration.owner.name || []);
    return project.files(
      unique(types.flatMap((type) => index.listFilesMentioning(type))).filter((path) => call.test(sources.text(path))),
    );
  });
}

/** What the called function, and any that it calls in turn, does with the argument. */
export function findUsesInHelper(passing: Placed, project: Project): Placed[] {
  const listUsesOfArgument = (use: Placed): Placed[] => {
    if (use.kind !== 'passes') return [];
    return findCalledFunctions(use, project).flatMap((called) => {
      const parameters = groupParameterUses(project)(called.file).get(called.name) ?? [];
      return parameters
        .filter((parameter) => parameter.position === use.position && isWithin(parameter.use, called))
        .map((parameter) => parameter.use);
    });
  };
  return collectReachable([passing], listUsesOfArgument).filter(({ kind }) => kind !== 'passes');
}

/** A method has a place, since two classes of one file may each have one of that name. */
type Called = { file: SourceFile; name: string } & Partial<Span>;

const isWithin = (use: Span, { start = 0, end = Infinity }: Called): boolean => start <= use.start && use.end <= end;

function findCalledFunctions({ by, receiver, file, start }: Placed, project: Project): Called[] {
  if (!receiver) return [project.names.findDeclaration?.(by, file) ?? []].flat();
  const type = project.receivers.classOfExpression(receiver, file, start);
  if (typeof type !== 'object') return [];
  const overrides = project.hierarchy.descendants(type).flatMap((heir) => methodsNamed(heir, by));
  return [...project.hierarchy.findMethods(type, by), ...overrides];
}
