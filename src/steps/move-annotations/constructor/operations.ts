// Chooses how a class gets its constructor: by Lombok, by extending the one that it has, or by a new one.
import type { AnnotationDraft } from '../../../model/annotation-draft';
import { simpleName } from '../../../model/names';
import type { Operation } from '../../../model/operations';
import type { Annotation, ClassModel } from '../../../model/source';
import { SPRING_BEANS } from '../../../profiles/jsr330/qualifiers';
import { findUseNamed } from '../../../profiles/jsr330/resources';
import { type Injection, moving } from '../../../profiles/shared/profile';
import { testFrameworkVersion } from '../../../project/builds/framework-versions';
import { SPRING } from '../../../project/builds/frameworks';
import { isBefore } from '../../../project/builds/versions';
import type { Project } from '../../../project/project';
import { variablesOf } from '../move';
import { hasSpringStereotype } from './class-annotations';
import type { ConstructingContainer } from './containers';
import { listConstructors } from './existing-constructor';
import {
  findRequiredArgs,
  followsModuleInUsingLombok,
  keepsAnnotationsUnderLombok,
  listRequiredArgs,
  REQUIRED_ARGS,
} from './lombok';
import { listParameterUses, planParameter } from './parameters';

/** `injections` are those of one class that reach its constructor. */
export function planConstructorOperations(
  injections: [Injection, ...Injection[]],
  container: ConstructingContainer,
): Operation[] {
  const [{ field, project, main }] = injections;
  const { owner, file } = field;
  const [existing] = listConstructors(owner);
  const marker = draftConstructorMarker(injections, container);
  const requiredArgs = findRequiredArgs(owner, project);

  const suitsLombok = injections.every(keepsAnnotationsUnderLombok);
  if (suitsLombok && requiredArgs && (!marker || requiredArgs.args.length > 0)) return planFields(injections, true);
  if (suitsLombok && !requiredArgs && !existing && !marker && followsModuleInUsingLombok(owner, project))
    return [annotateWithLombok(owner, main.annotation), ...planFields(injections, true)];

  const markers = existing?.annotations.filter(({ name }) => /^(Autowired|Inject)$/.test(simpleName(name))) ?? [];
  const needless = marker ? [] : markers.filter(({ name }) => simpleName(name) === 'Autowired');
  const parameters = [...(requiredArgs ? listRequiredArgs(owner, project) : []), ...injections.map(planParameter)];
  return [
    { kind: 'remove-annotations', file, annotations: requiredArgs ? [requiredArgs] : needless },
    ...planFields(injections, false),
    {
      kind: 'add-to-constructor',
      file,
      owner,
      existing,
      drafts: marker && markers.length === 0 ? [marker] : [],
      parameters: parameters.sort((a, b) => a.field.nameSpan.start - b.field.nameSpan.start),
    },
  ];
}

const withoutArguments = (annotation: Annotation): Annotation => ({ ...annotation, end: annotation.nameSpan.end });

/** From 4.3, Spring calls a class's only constructor without being told. */
function draftConstructorMarker(
  injections: [Injection, ...Injection[]],
  container: ConstructingContainer,
): AnnotationDraft | undefined {
  const [{ field, project, main }] = injections;
  const inject = findUseNamed(injections.flatMap(moving), 'Inject')?.annotation;
  const isOld = isSpringBefore43(field.owner, project);
  // Without one of Spring's stereotypes, a class with `@Inject` may serve another container too.
  if (inject && (container === 'jsr330' || isOld || !hasSpringStereotype(field.owner, project)))
    return { source: withoutArguments(inject) };
  if (!isOld) return undefined;
  return { source: withoutArguments(main.annotation), renameTo: { name: 'Autowired', module: SPRING_BEANS } };
}

const isSpringBefore43 = ({ file }: ClassModel, { builds }: Project): boolean =>
  testFrameworkVersion(SPRING, file.path, builds, (version) => isBefore(version, '4.3')) === 'yes';

/** Adds `@RequiredArgsConstructor` below the annotations that the class has. */
function annotateWithLombok(owner: ClassModel, replaced: Annotation): Operation {
  const lastAnnotationEnd = owner.annotations.at(-1)?.end ?? owner.start;
  const gap = /^\s*/.exec(owner.file.text.slice(lastAnnotationEnd, owner.nameSpan.start))?.[0] ?? '';
  const start = gap.includes('\n') || owner.annotations.length === 0 ? lastAnnotationEnd + gap.length : owner.start;
  const draft = { source: withoutArguments(replaced), renameTo: { name: REQUIRED_ARGS, module: 'lombok' } };
  return { kind: 'annotate', file: owner.file, declaration: { ...owner, start }, drafts: [draft] };
}

/** Makes the fields final and removes their annotations. With Lombok a qualifier stays, to be copied from the field. */
function planFields(injections: Injection[], isByLombok: boolean): Operation[] {
  const declarations = injections.filter(({ field }) => variablesOf(field)[0] === field);
  return declarations.flatMap((injection): Operation[] => {
    const { field } = injection;
    const staying = isByLombok ? listParameterUses(injection) : [];
    const leaving = moving(injection).filter((use) => use.role !== 'copied' && !staying.includes(use));
    return [
      { kind: 'remove-annotations', file: field.file, annotations: leaving.map(({ annotation }) => annotation) },
      { kind: 'make-final', file: field.file, field },
    ];
  });
}
