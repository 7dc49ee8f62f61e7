// Tells whether a binder may construct a class in order to fill it with data.
import { perRecord } from '../../../model/collections';
import { annotationNamed } from '../../../model/declarations';
import { simpleName } from '../../../model/names';
import type { ClassModel, Field } from '../../../model/source';
import { scopeOf } from '../../../project/index/names';
import type { Project } from '../../../project/project';
import { findClassesBoundByBoot, findClassesBoundToRequests, findClassesReadByJackson } from '../../shared/binders';
import { classesOfType } from '../../shared/named-classes';

export function describeBinding(owner: ClassModel, project: Project): string | undefined {
  if (findClassesBoundByBoot(project).has(owner)) return 'Spring Boot may bind properties to the class.';
  if (findClassesBoundToRequests(project).has(owner)) return 'Spring may bind a request to the class.';
  const isData = findClassesReadByJackson(project).has(owner) && listDataClasses(project).has(owner);
  return isData ? 'Jackson may construct the class.' : undefined;
}

/**
 * The classes that hold data and are no services. A method that reads JSON also names the services that it calls, so
 * this narrows Jackson's classes to request bodies, the types in a `TypeReference`, and the types of fields that no
 * container fills.
 */
const listDataClasses = perRecord((project: Project): Set<ClassModel> => {
  const isFilledWithData = (field: Field): boolean =>
    !field.modifiers.has('final') &&
    !field.annotations.some(({ name }) => /^(Inject|Autowired|Resource)$/.test(simpleName(name)));
  const held = [...findClassesReadByJackson(project)]
    .flatMap(({ fields }) => fields.filter(isFilledWithData))
    .flatMap((field) => classesOfType(field.type, field, project));
  const users = project
    .files(['RequestBody', 'TypeReference'].flatMap((word) => project.index.listFilesMentioning(word)))
    .flatMap((file) => file.classes);
  const named = users.flatMap((user) => {
    const parameters = user.methods.flatMap((method) => method.parameters);
    const bodies = parameters.filter((parameter) => annotationNamed(parameter, 'RequestBody'));
    const references = user.superclasses.filter(({ name }) => simpleName(name) === 'TypeReference');
    return [...bodies.map(({ type }) => type), ...references].flatMap((type) =>
      classesOfType(type, scopeOf(user), project),
    );
  });
  return new Set([...held, ...named]);
});
