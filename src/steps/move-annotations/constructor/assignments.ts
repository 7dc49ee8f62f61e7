// Finds the code, other than the container's, that may assign a Java field.
import { perRecord } from '../../../model/collections';
import { classAt, enclosingClasses, isPrivate, memberName } from '../../../model/declarations';
import type { Field, SourceFile } from '../../../model/source';
import type { Project } from '../../../project/project';
import { lombokSetterOf } from '../../shared/lombok';
import { findWordUses, type WordUse } from './word-uses';

const REFLECTION = /setField|setInternalState|write(Declared)?Field|get(Declared)?Field|findField|FieldSetter/;
const ASSIGNING = /^\)*(([-+*/%&|^]|<<|>>>?)?=(?!=)|\+\+|--)/;
const COUNTING = /(\+\+|--)([\w$]+\.)*$/;
/** The end of a type, as in `Store store = ...` or `List<Store> store = ...`. */
const DECLARING = /(\b(?!(else|do|return|yield) )[\w$]+ |[^-]>|\])$/;

/** A sentence that names the first place that may assign the field, if there is one. */
export function describeAssignment(field: Field, project: Project): string | undefined {
  const lombokSetter = lombokSetterOf(field, project);
  if (lombokSetter) return `Lombok's ${lombokSetter.name} assigns it.`;
  return describeAssignmentInOwnFile(field, project) ?? describeAssignmentElsewhere(field, project);
}

const isAssigned = ({ before, after }: WordUse): boolean =>
  (ASSIGNING.test(after) && !DECLARING.test(before)) || COUNTING.test(before);

/** `shop.store`, but not `store` or `this.store`. */
const isOnOtherObject = ({ before }: WordUse): boolean => before.endsWith('.') && !/(?<![\w$.])this\.$/.test(before);

const listAnnotationsIn = perRecord((file: SourceFile) =>
  file.classes
    .flatMap((owner) => [owner, ...owner.fields, ...owner.methods, ...owner.methods.flatMap((one) => one.parameters)])
    .flatMap(({ annotations }) => annotations),
);

function describeAssignmentInOwnFile(field: Field, { hierarchy }: Project): string | undefined {
  const { file, name } = field;
  for (const use of findWordUses(file, name).filter(isAssigned)) {
    const liesIn = ({ start, end }: { start: number; end: number }): boolean => start <= use.offset && use.offset < end;
    if (listAnnotationsIn(file).some(liesIn)) continue;
    const holders = enclosingClasses(classAt(file, use.offset));
    const meant = holders.map((holder) => hierarchy.findField(holder, name)).find(Boolean);
    if (!isOnOtherObject(use) && meant !== field) continue;
    const method = holders[0]?.methods.find(liesIn);
    const isParameter = !use.before.endsWith('.') && method?.parameters.some((parameter) => parameter.name === name);
    if (!isParameter) return `${method?.name ? memberName(method) : 'An initializer'} assigns it.`;
  }
  return undefined;
}

/** `setField(shop, "store", mock)` or `shop.store = mock;` */
function describeAssignmentElsewhere(field: Field, project: Project): string | undefined {
  const { index, sources } = project;
  const { owner, name } = field;
  const namingClass = index.listFilesMentioning(owner.name);
  const byReflection = namingClass.find(
    (path) => sources.text(path).includes(`"${name}"`) && REFLECTION.test(sources.text(path)),
  );
  if (byReflection) return `${project.relative(byReflection)} may assign it by reflection.`;
  if (isPrivate(field)) return undefined;

  const canSeeField = (path: string): boolean =>
    field.modifiers.has('public') || index.packageOf(path) === field.file.packageName;
  const writer = project
    .files(index.listFilesMentioning(name).filter((path) => path !== field.file.path && canSeeField(path)))
    .find((file) => findWordUses(file, name).some((use) => isOnOtherObject(use) && isAssigned(use)));
  return writer && `${project.relative(writer.path)} may assign it.`;
}
