// Reads where Spring is asked for a bean by its name, and finds the classes that go by such a name.
import { annotationNamed, argumentOf, itemsOf } from '../../model/declarations';
import { capitalize, simpleName } from '../../model/names';
import type { ClassModel, Declaration, Field, Member, Parameter } from '../../model/source';
import type { Project } from '../../project/project';

/** The words of the expression that fills a point: beans, and their members. Undefined if its type finds its value. */
export function readExpressionWords(point: Field | Parameter, holder: Member | ClassModel): string[] | undefined {
  // On a class, `@Value` is Lombok's.
  const annotations = [...('owner' in holder ? holder.annotations : []), ...point.annotations];
  const setting = annotations.find(({ name }) => /^(Value|ConfigProperty)$/.test(simpleName(name)));
  if (!setting) return undefined;
  const [, ...expressions] = (argumentOf(setting, 'value')?.text ?? '').split('#{');
  return expressions.join(' ').match(/\w+/g) ?? [];
}

export const listAwaitedBeanNames = (bean: Declaration): string[] =>
  itemsOf(argumentOf(annotationNamed(bean, 'DependsOn'), 'value')).flatMap(({ string }) => string ?? []);

/** By default a bean is named after its class. `@Service("name")` and its like give it another name. */
export function findClassesOfBeanNamed(name: string, project: Project): ClassModel[] {
  const { index, sources } = project;
  const quoting = index.mentioning(name).filter((path) => sources.text(path).includes(`"${name}"`));
  const isNamed = (owner: ClassModel): boolean =>
    owner.name === capitalize(name) ||
    owner.annotations.some(
      (annotation) => argumentOf(annotation, 'value')?.string === name && !isDependsOn(annotation),
    );
  return project
    .files(new Set([...index.declaring(capitalize(name)), ...quoting]))
    .flatMap((file) => file.classes.filter(isNamed));
}

const isDependsOn = ({ name }: { name: string }): boolean => simpleName(name) === 'DependsOn';
