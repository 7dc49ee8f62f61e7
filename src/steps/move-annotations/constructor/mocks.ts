// Tells whether Mockito would build the same object for a test once a class has a constructor.
import { addTo, perRecord } from '../../../model/collections';
import { annotationNamed, displayName, isStatic, topLevelOf } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import { isPrimitive } from '../../../model/java-types';
import { simpleName } from '../../../model/names';
import type { ClassModel, Field } from '../../../model/source';
import type { Project } from '../../../project/project';
import type { StepContext } from '../../shared/step';
import { listCurrentArguments } from './existing-constructor';

/** The annotations with which Mockito, EasyMock and JMockit build a real object for a test. */
const BUILDING = ['InjectMocks', 'Spy', 'TestSubject', 'Tested'];

/** The test fields that a mocking library fills with a real object of each class. */
const subjectsByClass = perRecord((project: Project) => {
  const subjects = new Map<ClassModel, Field[]>();
  const classes = project.files(project.index.findFilesAnnotatedWith(BUILDING)).flatMap((file) => file.classes);
  for (const field of classes.flatMap(({ fields }) => fields)) {
    if (!BUILDING.some((name) => annotationNamed(field, name))) continue;
    const declared = project.names.resolveClass(field.type?.name ?? '', field);
    const meant = declared ? [declared, ...project.hierarchy.descendants(declared)] : [];
    for (const owner of meant) addTo(subjects, owner, field);
  }
  return subjects;
});

/** `fields` are all those of the class that would reach its constructor. */
export function findMockObstacle(owner: ClassModel, fields: Field[], context: StepContext): Remark | undefined {
  for (const subject of subjectsByClass(context.project).get(owner) ?? []) {
    const cause =
      describeTestObstacle(subject) ??
      describeClassObstacle(owner, fields, context) ??
      describeMockChoice(subject, owner, fields, context.project);
    if (cause)
      return { reason: 'constructor-mocks', detail: `${displayName(subject.owner)} builds the class, and ${cause}.` };
  }
  return undefined;
}

function describeTestObstacle(subject: Field): string | undefined {
  if (!annotationNamed(subject, 'InjectMocks')) return 'needs a constructor without arguments';
  const isSuppliedOtherwise = subject.annotations.some(
    ({ name }) => !/^(InjectMocks|Spy|SuppressWarnings)$/.test(simpleName(name)),
  );
  const { text } = subject.file;
  const isInjectedTwice =
    /PER_CLASS|org\.testng/.test(text) ||
    (/\b(open|init)Mocks\b/.test(text) &&
      /Mockito(Extension|JUnit|Settings)|PowerMockRunner|SpringBootTest|SpringRunner|SpringExtension/.test(text));
  const isFilledLater = isSuppliedOtherwise || !!subject.initializer || isStatic(subject) || isInjectedTwice;
  return isFilledLater ? 'Mockito would not put its mocks into the final fields of an object that exists' : undefined;
}

function describeClassObstacle(
  owner: ClassModel,
  fields: Field[],
  { project, injections }: StepContext,
): string | undefined {
  const primitive = fields.find(({ type }) => isPrimitive(type));
  if (primitive) return `Mockito has no argument for the primitive ${primitive.name}`;
  if (listCurrentArguments(owner, project).length > 0)
    return 'Mockito would pass mocks for fields that it leaves null today';
  const other = project.hierarchy
    .listSelfAndSuperclasses(owner)
    .flatMap((holder) => [
      ...holder.fields.filter((field) => injections.ofField(field) && !fields.includes(field)),
      ...holder.methods.filter((method) => injections.ofMethod(method)),
    ])[0];
  return other && `Mockito would not inject ${other.name} after using a constructor`;
}

/** A field gets a mock by its type and then its name, and a parameter gets any mock of its raw type. */
function describeMockChoice(subject: Field, owner: ClassModel, fields: Field[], project: Project): string | undefined {
  const { hierarchy } = project;
  const mocks = [
    ...new Set([
      ...hierarchy.listInheritanceLine(subject.owner),
      ...hierarchy.listInheritanceLine(topLevelOf(subject.owner)),
    ]),
  ]
    .flatMap((test) => test.fields)
    .filter(
      (field) => field !== subject && field.annotations.some(({ name }) => /^(Mock|Spy)$/.test(simpleName(name))),
    );
  const assignable = hierarchy
    .listSelfAndSuperclasses(owner)
    .flatMap((holder) => holder.fields)
    .filter((field) => !isStatic(field) && !field.modifiers.has('final'));

  for (const mock of mocks) {
    const [target, secondTarget] = assignable.filter((field) => canHoldMock(field, mock, project));
    if (!target) continue;
    if (secondTarget) return `the mock ${mock.name} fits both ${target.name} and ${secondTarget.name}`;
    if (!fields.includes(target)) return `Mockito would not inject ${target.name} after using a constructor`;
    if (mocks.some((other) => other !== mock && canHoldMock(target, other, project)))
      return `several mocks fit ${target.name}`;
  }
  return undefined;
}

function canHoldMock(field: Field, mock: Field, { names, hierarchy }: Project): boolean {
  const wanted = simpleName(field.type?.name ?? '');
  const mocked = simpleName(mock.type?.name ?? '');
  const declaration = names.resolveClass(mock.type?.name ?? '', mock);
  if (wanted === 'Object' || wanted === mocked) return true;
  if (declaration) return hierarchy.supertypeNames(declaration).includes(wanted);
  // A library's subtype is mostly named after its supertype, as `ExecutorService` is after `Executor`.
  return !names.resolveClass(field.type?.name ?? '', field) && mocked.includes(wanted);
}
