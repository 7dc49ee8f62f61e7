// Tells whether a binder may construct a class in order to fill it with data.
import { collectReachable, perRecord } from '../../../model/collections';
import { annotationNamed } from '../../../model/declarations';
import { simpleName } from '../../../model/names';
import type { ClassModel, Field } from '../../../model/source';
import { scopeOf } from '../../../project/index/names';
import type { Project } from '../../../project/project';
import { findClassesBoundByBoot, findClassesReadByJackson } from '../../shared/binders';
import { classesOfType } from '../../shared/named-classes';

export function describeBinding(owner: ClassModel, project: Project): string | undefined {
  if (listPropertyParts(project).has(owner)) return 'Spring Boot may bind properties to the class.';
  if (listRequestClasses(project).has(owner)) return 'Spring may bind a request to the class.';
  const isData = findClassesReadByJackson(project).has(owner) && listDataClasses(project).has(owner);
  return isData ? 'Jackson may construct the class.' : undefined;
}

const isInjected = ({ annotations }: Field): boolean =>
  annotations.some(({ name }) => /^(Inject|Autowired|Resource)$/.test(simpleName(name)));

const listPartsOf = (owner: ClassModel, project: Project): ClassModel[] =>
  project.hierarchy
    .listSelfAndSuperclasses(owner)
    .flatMap(({ fields }) => fields.filter((field) => !isInjected(field)))
    .flatMap((field) => classesOfType(field.type, field, project));

/** What bound classes hold, but for their injected beans. A class that is bound itself has an annotation or a caller. */
const listPropertyParts = perRecord(
  (project: Project) => new Set([...findClassesBoundByBoot(project)].flatMap((owner) => listPartsOf(owner, project))),
);

const MAPPINGS = ['Request', 'Get', 'Post', 'Put', 'Patch', 'Delete'].map((verb) => `${verb}Mapping`);

/** Spring MVC constructs the `Form` for `@PostMapping String save(Form form)`, with or without `@ModelAttribute`. */
const listRequestClasses = perRecord((project: Project): Set<ClassModel> => {
  const markers = [...MAPPINGS, 'ModelAttribute'];
  const forms = project
    .files(markers.flatMap((word) => project.index.listFilesMentioning(word)))
    .flatMap(({ classes }) => classes.flatMap(({ methods }) => methods))
    .flatMap((method) => {
      const isHandler = markers.some((name) => annotationNamed(method, name));
      return method.parameters
        .filter((one) => annotationNamed(one, 'ModelAttribute') ?? (isHandler && !annotationNamed(one, 'RequestBody')))
        .flatMap(({ type }) => classesOfType(type, method, project));
    });
  return new Set(collectReachable(forms, (owner) => listPartsOf(owner, project)));
});

/**
 * The classes that hold data and are no services. A method that reads JSON also names the services that it calls, so
 * this narrows Jackson's classes to request bodies, the types in a `TypeReference`, and the types of fields that no
 * container fills.
 */
const listDataClasses = perRecord((project: Project): Set<ClassModel> => {
  const isFilledWithData = (field: Field): boolean => !field.modifiers.has('final') && !isInjected(field);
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
