// Tells whether a qualifier leaves Spring a choice, which the name of the injection point then makes.
import { addTo, perRecord, unique } from '../../model/collections';
import { argumentOf } from '../../model/declarations';
import { capitalize, simpleName } from '../../model/names';
import type { Field, Value } from '../../model/source';
import { type Scope, scopeOf } from '../../project/index/names';
import type { Project } from '../../project/project';
import { type BeanSource, listBeanMethods, listUnparsedDefinitions, mayBeNamed } from './bean-definitions';

const QUALIFIERS = ['Qualifier', 'Named'];

/**
 * A qualifier mostly names one bean, but several may carry it. A field called `archive` then gets the first of these:
 *
 *     @Bean @Qualifier("remote") Store archive() { ... }
 *     @Bean @Qualifier("remote") Store backup() { ... }
 */
export function mayShareQualifier(field: Field, qualifier: Value, project: Project): boolean {
  const value = readQualifier(qualifier, field, project);
  const mayCarryIt = (text: string): boolean => /qualifier/i.test(text) && text.includes(value);
  if (listUnparsedDefinitions(project).some((text) => mayCarryIt(text) && text.includes(field.name))) return true;

  const carriers = carriersByQualifier(project).get(value) ?? [];
  if (carriers.length === 0) return false;
  // Any number of beans may have an annotation that stands for the qualifier.
  if (carriers.some(({ kind }) => kind === 'annotation')) return true;
  const matching = unique([...carriers, ...listBeansNamed(value, project)]);
  return matching.length > 1 && matching.some((source) => mayBeNamed(source, field.name, project));
}

/** The qualifier's text. A library's constant cannot be evaluated, so its name is compared in place of its value. */
function readQualifier(value: Value, scope: Scope, project: Project): string {
  const { string, text } = project.evaluate(value, scope);
  return string ?? simpleName(text);
}

const carriersByQualifier = perRecord((project: Project): Map<string, BeanSource[]> => {
  const carriers = new Map<string, BeanSource[]>();
  const classes = project.files(project.index.findFilesAnnotatedWith(QUALIFIERS)).flatMap((file) => file.classes);
  // On a void method, a qualifier asks for a bean.
  const methods = classes
    .flatMap((owner) => owner.methods)
    .filter(({ returnType }) => returnType && returnType.name !== 'void');
  for (const source of [...classes, ...methods]) {
    for (const annotation of source.annotations.filter(({ name }) => QUALIFIERS.includes(simpleName(name)))) {
      const value = argumentOf(annotation, 'value');
      if (value) addTo(carriers, readQualifier(value, scopeOf(source), project), source);
    }
  }
  return carriers;
});

/** A qualifier also matches the bean of that name. */
function listBeansNamed(name: string, project: Project): BeanSource[] {
  const { index, sources } = project;
  const quoting = index.listFilesMentioning(name).filter((path) => sources.text(path).includes(`"${name}"`));
  const classes = project
    .files(unique([...index.listFilesDeclaring(capitalize(name)), ...quoting]))
    .flatMap((file) => file.classes);
  return [...classes, ...listBeanMethods(project)].filter((source) => mayBeNamed(source, name, project));
}
