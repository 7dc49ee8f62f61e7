// Finds the places where a project may define Spring beans, and the names that it may give them.
import { perRecord } from '../../model/collections';
import { itemsOf } from '../../model/declarations';
import { decapitalize, simpleName } from '../../model/names';
import type { Annotation, ClassModel, Method } from '../../model/source';
import { scopeOf } from '../../project/index/names';
import { unparsedKindOf } from '../../project/index/unparsed/kinds';
import type { Project } from '../../project/project';

/** A class, or a method with `@Bean`. */
export type BeanSource = ClassModel | Method;

/** All `@Bean` methods. Those in test sources count too, since a test's context injects the same classes. */
export const listBeanMethods = perRecord((project: Project): Method[] =>
  project
    .files(project.index.findFilesAnnotatedWith(['Bean']))
    .flatMap((file) => file.classes.flatMap((owner) => owner.methods))
    .filter((method) => method.annotations.some((annotation) => project.originOf(annotation, method).name === 'Bean')),
);

/** The texts of the XML, Kotlin, Groovy and Scala files that may define beans. */
export const listUnparsedDefinitions = perRecord(({ sources }: Project): string[] =>
  [...sources.unparsed.values()]
    .filter(({ path, text }) => {
      const kind = unparsedKindOf(path, 'java');
      if (kind === 'xml') return /<(\w+:)?beans\b/.test(text);
      return (
        kind === 'jvm-source' &&
        /@(Bean|Component|Service|Repository|Named)\b|\b(beans?|registerBean)\s*[<({]/.test(text)
      );
    })
    .map(({ text }) => text),
);

/**
 * Whether the bean may have that name, by default or by an annotation such as `@Service("name")` or `@Bean(name =
 * {"name", "alias"})`. A constant that cannot be evaluated may be any name.
 */
export function mayBeNamed(source: BeanSource, name: string, project: Project): boolean {
  if (name === (source.kind === 'method' ? source.name : decapitalize(source.name))) return true;
  const isNamingAnnotation = (annotation: Annotation): boolean =>
    !/^(Qualifier|Scope|Order|Profile|DependsOn|Conditional\w*)$/.test(simpleName(annotation.name));
  return source.annotations
    .filter(isNamingAnnotation)
    .flatMap(({ args }) => args.filter(({ key = 'value' }) => /^(value|name|qualifiers?)$/.test(key)))
    .flatMap(({ value }) => itemsOf(value))
    .map((value) => project.evaluate(value, scopeOf(source)))
    .some(({ string, text }) => string === name || (string === undefined && !text.endsWith('.class')));
}
