// Finds the lambdas that may implement a Java interface.
import { perRecord, unique } from '../../model/collections';
import { typesWithin } from '../../model/declarations';
import { simpleName } from '../../model/names';
import type { ClassModel, Member, TypeRef } from '../../model/source';
import type { Project } from '../../project/project';

const OF_OBJECT = /^(equals|hashCode|toString)$/;

const isFunctional = ({ kind, methods }: ClassModel): boolean =>
  kind === 'interface' &&
  methods.filter(({ kind, name, bodySpan }) => kind === 'method' && !bodySpan && !OF_OBJECT.test(name)).length === 1;

/** A Java file in which a lambda or a method reference may implement one of the types. */
export function findLambdaImplementing(types: ClassModel[], project: Project): string | undefined {
  return types.filter(isFunctional).map(filesWithLambda(project)).find(Boolean);
}

const filesWithLambda = perRecord((project: Project) =>
  perRecord((functional: ClassModel) => findFileWithLambda(functional, project)),
);

function findFileWithLambda(functional: ClassModel, project: Project): string | undefined {
  const { index, hierarchy, sources } = project;
  const hasLambda = (path: string): boolean => /->|::/.test(sources.text(path));
  const interfaces = [functional, ...hierarchy.descendants(functional).filter(({ kind }) => kind === 'interface')];
  const names = new Set(interfaces.map(({ name }) => name));
  const namingIt = unique([...names].flatMap(index.listFilesMentioning));
  const direct = namingIt.find(hasLambda);
  if (direct) return direct;

  // `register(Listener listener)` is called as `register(value -> ...)`, in a file that need not name the type.
  const mentions = (type: TypeRef | undefined): boolean =>
    typesWithin(type).some(({ name }) => names.has(simpleName(name)));
  const takesOne = (member: Member): boolean =>
    member.kind === 'field'
      ? mentions(member.type)
      : mentions(member.returnType) || member.parameters.some(({ type }) => mentions(type));
  const receivers = project
    .files(namingIt)
    .flatMap((file) => file.classes)
    .flatMap((owner) => [...owner.fields, ...owner.methods].filter(takesOne));
  return unique(unique(receivers.map(({ name }) => name)).flatMap(index.listFilesMentioning)).find(hasLambda);
}
