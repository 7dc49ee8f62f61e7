// Finds the code, other than the container's, that may assign a Java field.
import { perRecord } from '../../../model/collections';
import { classAt, enclosingClasses, isPrivate, memberName } from '../../../model/declarations';
import type { Field, Method, SourceFile } from '../../../model/source';
import { tokenize } from '../../../tokens';
import type { Project } from '../../../project/project';
import { lombokSetterOf } from '../../shared/lombok';
import { findWordUses, normalizeCode, type WordUse } from './word-uses';

const WRITING_HELPER = /setField|setInternalState|write(Declared)?Field|FieldSetter/;
const FIELD_LOOKUP = /get(Declared)?Field|findField/;
const FIELD_WRITE = /\.set(Boolean|Byte|Char|Short|Int|Long|Float|Double)?\(/;
const ASSIGNING = /^\)*(([-+*/%&|^]|<<|>>>?)?=(?!=)|\+\+|--)/;
const COUNTING = /(\+\+|--)([\w$]+\.)*$/;
/** The end of a type, as in `Store store = ...` or `List<Store> store = ...`. */
const DECLARING = /(\b(?!(else|do|return|yield) )[\w$]+ |[^-]>|\])$/;
/** A statement that starts with a type. */
const LOCAL_DECLARATION = /[;{}](?!(else|do|return|yield|throw|assert) )[\w$.]+(<[^;=]*>|\[\]| )$/;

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

/** `till.store = null;` does not assign `Shop.store` if `till` is a local variable or a parameter of the type `Till`. */
function isOnUnrelatedObject({ offset }: WordUse, file: SourceFile, field: Field, project: Project): boolean {
  const method = classAt(file, offset)?.methods.find(({ start, end }) => start <= offset && offset < end);
  const accesses = method?.body()?.accesses?.filter(({ name, isCall }) => name === field.name && !isCall) ?? [];
  const targets = accesses.map(({ target }) => target).filter(({ kind }) => kind !== 'this');
  return (
    !!method &&
    targets.length > 0 &&
    targets.every((target) => {
      const declared = target.kind === 'typed' ? project.names.resolveClass(target.type.name, method) : undefined;
      return !!declared && project.hierarchy.findField(declared, field.name) !== field;
    })
  );
}

const listAnnotationsIn = perRecord((file: SourceFile) =>
  file.classes
    .flatMap((owner) => [owner, ...owner.fields, ...owner.methods, ...owner.methods.flatMap((one) => one.parameters)])
    .flatMap(({ annotations }) => annotations),
);

/**
 * Whether a block around the use has declared the name:
 *
 *     String name = read();
 *     name = name.trim();
 */
function isLocalVariable(use: WordUse, name: string, { file, bodySpan }: Method): boolean {
  if (use.before.endsWith('.') || !bodySpan) return false;
  return findWordUses(file, name)
    .filter(({ offset }) => bodySpan.start < offset && offset < use.offset)
    .filter((earlier) => LOCAL_DECLARATION.test(earlier.before) && /^(=(?!=)|;)/.test(earlier.after))
    .filter((earlier) => earlier.listEnclosingCalls().length === 0)
    .some(({ offset }) => staysInBlock(file.text.slice(offset, use.offset)));
}

function staysInBlock(code: string): boolean {
  let depth = 0;
  for (const { kind, text } of tokenize(code, 'java').tokens) {
    if (kind === 'literal') continue;
    if (text === '{') depth++;
    if (text === '}' && --depth < 0) return false;
  }
  return true;
}

function describeAssignmentInOwnFile(field: Field, project: Project): string | undefined {
  const { hierarchy } = project;
  const { file, name } = field;
  for (const use of findWordUses(file, name).filter(isAssigned)) {
    const liesIn = ({ start, end }: { start: number; end: number }): boolean => start <= use.offset && use.offset < end;
    if (listAnnotationsIn(file).some(liesIn)) continue;
    const holders = enclosingClasses(classAt(file, use.offset));
    const meant = holders.map((holder) => hierarchy.findField(holder, name)).find(Boolean);
    if (isOnOtherObject(use) ? isOnUnrelatedObject(use, file, field, project) : meant !== field) continue;
    const method = holders[0]?.methods.find(liesIn);
    const isParameter = !use.before.endsWith('.') && method?.parameters.some((parameter) => parameter.name === name);
    if (!isParameter && !(method && isLocalVariable(use, name, method)))
      return `${method?.name ? memberName(method) : 'An initializer'} assigns it.`;
  }
  return undefined;
}

const mayWriteByReflection = (code: string): boolean =>
  WRITING_HELPER.test(code) || (FIELD_LOOKUP.test(code) && FIELD_WRITE.test(normalizeCode(code)));

/** `setField(shop, "store", mock)` or `shop.store = mock;` */
function describeAssignmentElsewhere(field: Field, project: Project): string | undefined {
  const { index, sources } = project;
  const { owner, name } = field;
  const namingClass = index.listFilesMentioning(owner.name);
  const byReflection = namingClass.find(
    (path) => sources.text(path).includes(`"${name}"`) && mayWriteByReflection(sources.text(path)),
  );
  if (byReflection) return `${project.relative(byReflection)} may assign it by reflection.`;
  if (isPrivate(field)) return undefined;

  const canSeeField = (path: string): boolean =>
    field.modifiers.has('public') || index.packageOf(path) === field.file.packageName;
  const writer = project
    .files(index.listFilesMentioning(name).filter((path) => path !== field.file.path && canSeeField(path)))
    .find((file) =>
      findWordUses(file, name).some(
        (use) => isOnOtherObject(use) && isAssigned(use) && !isOnUnrelatedObject(use, file, field, project),
      ),
    );
  return writer && `${project.relative(writer.path)} may assign it.`;
}
