// Names the backing field of an accessor pair so that nothing else can have the name.
import { basename } from 'node:path';
import { perRecord, unique } from '../../../model/collections';
import { capitalize, escapeRegExp, NAME_CHARACTER } from '../../../model/names';
import type { ClassModel, SourceFile } from '../../../model/source';
import type { Injection } from '../../../profiles/shared/profile';
import type { Project } from '../../../project/project';
import type { StepContext } from '../../shared/step';
import { canBeExtendedOutside } from '../container-fields/exports';
import { findPartners } from '../container-fields/twins';

const UNDERSCORED = new RegExp(`(?<!${NAME_CHARACTER})_${NAME_CHARACTER}*`, 'g');

/** JavaScript need not declare a property, so any such word in a file counts as one. */
const findUnderscoredWords = perRecord((file: SourceFile) => new Set(file.text.match(UNDERSCORED)));

/** `_log` where the project shows all the code that shares the object, else `_logOfView`. */
export function chooseBackingName(injection: Injection, context: StepContext): string {
  const { field } = injection;
  const { project, options } = context;
  const { owner } = field;
  const { hierarchy } = project;
  const unseen = hierarchy.listUnseenSupertypes(owner, 'superclasses');
  const sharesWithUnseen =
    options.backingNames === 'unique' && (unseen.length > 0 || canBeExtendedOutside(owner, project));
  const namesakes = findPartners(injection, context).filter((partner) =>
    hierarchy.isSubtype(owner, partner.field.owner),
  );
  let name = `_${field.name}${sharesWithUnseen || namesakes.length > 0 ? `Of${labelOf(owner)}` : ''}`;

  // A class may extend one of its own name from another module, whose backing field is named the same way.
  const supertypes = hierarchy
    .listSelfAndSuperclasses(owner)
    .flatMap((holder) => holder.superclasses.map((type) => ({ type, holder })));
  if (name.endsWith(`Of${owner.name}`)) {
    for (const { type, holder } of supertypes)
      if (project.names.originOf(type.name, holder).name === owner.name) name = `_${name}`;
  }

  const files = listRelatedFiles(project)(owner);
  const claimed = findUnderscoredTwins(injection, context).map((twin) => chooseBackingName(twin, context));
  while (claimed.includes(name) || files.some((file) => findUnderscoredWords(file).has(name))) name = `_${name}`;
  return name;
}

/**
 * The injected fields that have this field's name with underscores before it. Here `_port` gets the backing field
 * `__port`, so `port` can have neither name:
 *
 *     @inject('a') port: number;
 *     @inject('b') _port: number;
 */
function findUnderscoredTwins({ field }: Injection, { project, injections }: StepContext): Injection[] {
  const underscored = new RegExp(`^_+${escapeRegExp(field.name)}$`);
  return project.hierarchy
    .listInheritanceLine(field.owner)
    .flatMap((holder) => injections.inClass(holder))
    .filter((other) => underscored.test(other.field.name));
}

const listRelatedFiles = perRecord(({ hierarchy }: Project) =>
  perRecord((owner: ClassModel) => unique(hierarchy.relatives(owner).map(({ file }) => file))),
);

/** The class's name, or its file's name if it has none. */
function labelOf({ name, file }: ClassModel): string {
  const [stem = ''] = basename(file.path).split('.');
  return name || stem.split(/\W+/).map(capitalize).join('');
}
