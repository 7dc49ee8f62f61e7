// Reads where Spring is asked for a bean by its name, and finds the classes that go by such a name.
import { annotationNamed, argumentOf, itemsOf } from '../../../model/declarations';
import { capitalize, simpleName } from '../../../model/names';
import type { Annotation, ClassModel, Declaration, Field, Member, Parameter } from '../../../model/source';
import type { Project } from '../../../project/project';

/**
 * The words in the Spring expression that fills a point. Any of them may name a bean or a member of one.
 *
 *     @Value("#{shop.size}") int size;  // ['shop', 'size']
 *     @Value("${size}") int size;       // [], since a setting needs no bean
 *     @Autowired Store store;           // undefined, since the type finds the bean
 */
export function readExpressionWords(point: Field | Parameter, holder: Member | ClassModel): string[] | undefined {
  // On a class, `@Value` is Lombok's.
  const annotations = [...('owner' in holder ? holder.annotations : []), ...point.annotations];
  const setting = annotations.find(({ name }) => /^(Value|ConfigProperty)$/.test(simpleName(name)));
  if (!setting) return undefined;
  const [, ...expressions] = (argumentOf(setting, 'value')?.text ?? '').split('#{');
  return expressions.join(' ').match(/\w+/g) ?? [];
}

/** The names in `@DependsOn({"store", "clock"})`. */
export const listAwaitedBeanNames = (bean: Declaration): string[] =>
  itemsOf(argumentOf(annotationNamed(bean, 'DependsOn'), 'value')).flatMap(({ string }) => string ?? []);

/** By default a bean is named after its class. `@Service("name")` and its like give it another name. */
export function findClassesOfBeanNamed(name: string, project: Project): ClassModel[] {
  const { index, sources } = project;
  const defaultClassName = capitalize(name);
  const pathsQuotingName = index.listFilesMentioning(name).filter((path) => sources.text(path).includes(`"${name}"`));
  const givesName = (annotation: Annotation): boolean =>
    argumentOf(annotation, 'value')?.string === name && !isDependsOn(annotation);
  const hasName = (owner: ClassModel): boolean => owner.name === defaultClassName || owner.annotations.some(givesName);
  const paths = new Set([...index.listFilesDeclaring(defaultClassName), ...pathsQuotingName]);
  return project.files(paths).flatMap((file) => file.classes.filter(hasName));
}

const isDependsOn = ({ name }: { name: string }): boolean => simpleName(name) === 'DependsOn';
