// Notes the packages that a Java module need not open once their fields have moved.
import { dirname } from 'node:path';
import { groupBy } from '../../model/collections';
import { enclosingClasses, isPublic } from '../../model/declarations';
import type { Field } from '../../model/source';
import { readDottedName, tokenize } from '../../tokens';
import { wantsPublicSetter } from '../shared/covered-setters';
import type { Report, StepContext } from '../shared/step';
import type { Move } from './move';

/** The packages that a module descriptor opens. */
function listOpenedPackages(descriptor: string): { name: string; offset: number }[] {
  const { tokens } = tokenize(descriptor, 'java');
  return tokens.flatMap(({ text, start }, index) => {
    const startsDirective = text === 'opens' && ['{', ';'].includes(tokens[index - 1]?.text ?? '');
    return startsDirective ? { name: readDottedName(tokens, index + 1).name, offset: start } : [];
  });
}

/** Field injection needs a package opened; public setters of public classes need only an export. */
export function noteOpenedPackages(moves: Move[], { project, injections, options }: StepContext): Report[] {
  if (project.index.language !== 'java' || moves.length === 0) return [];
  const paths = [...project.sources.documents.keys()];
  const descriptors = paths.filter((path) => path.endsWith('module-info.java'));
  if (descriptors.length === 0) return [];

  const moved = new Map<Field, Move>(moves.map((move) => [move.field, move]));
  const byPackage = groupBy(moves, ({ field }) => field.file.packageName);
  const byDirectory = groupBy(paths, dirname);
  const marked = project.index.findFilesAnnotatedWith(injections.markers());
  return descriptors.flatMap((path) =>
    listOpenedPackages(project.sources.text(path)).flatMap(({ name, offset }): Report[] => {
      const directories = new Set(byPackage.get(name)?.map(({ field }) => dirname(field.file.path)));
      const siblings = [...directories]
        .flatMap((directory) => byDirectory.get(directory) ?? [])
        .filter((sibling) => marked.has(sibling));
      const files = project.files(siblings);
      if (!name || files.length === 0 || files.length < siblings.length) return [];
      const injected = injections.inFiles(files);
      // A bean's protected setter needs the package opened as its field did.
      if (!injected.every(({ profile }) => wantsPublicSetter(profile, options))) return [];
      const fields = injected.map(({ field }) => field);
      if (!fields.every((field) => moved.has(field))) return [];

      const methods = files
        .flatMap((file) => file.classes)
        .flatMap((owner) => owner.methods)
        .filter((method) => injections.ofMethod(method));
      const isReachable =
        methods.every(isPublic) &&
        [...fields, ...methods].every(({ owner }) =>
          enclosingClasses(owner).every(({ modifiers }) => modifiers.has('public')),
        ) &&
        fields.every((field) => !moved.get(field)?.notes.some(({ reason }) => reason === 'setter-not-public'));
      const detail = `No field injection is left in ${name}${isReachable ? '' : ', but some of its setters or classes are not public'}.`;
      return [{ at: { path, offset }, outcome: 'note', reason: 'package-need-not-be-open', detail }];
    }),
  );
}
