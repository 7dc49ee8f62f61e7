// Finds the classes of which a container is handed a mock, and injects it like any bean.
import { perRecord, unique } from '../../model/collections';
import { textOf } from '../../model/comments';
import { annotationNamed } from '../../model/declarations';
import { compactCode } from '../../model/patterns';
import type { ClassModel, Method } from '../../model/source';
import type { Project } from '../../project/project';

const MOCKING = /\b(mockito|easymock|jmock|powermock|spock)\b/;
const MENTIONS_INSTANCE_BINDING = { containing: 'toInstance' };

/** `mock(Shop.class)`, `createNiceMock(Shop.class)` or `spy(new Shop())` */
const MOCKED = /(?:[mM]ock|[sS]py|Stub)\((?:([\w$.]+)\.class|new ([\w$.]+))/g;
/** `bind(Shop.class).toInstance(shop)` */
const BOUND = /\bbind\(([\w$.]+)\.class\)[^;]*?\.toInstance\(/g;

/**
 * The classes that may be mocked as beans, and their superclasses. A mock overrides a setter, and so would ignore it:
 *
 *     @Bean Shop shop() { return mock(Shop.class); }
 */
export const findMockedBeans = perRecord((project: Project): Set<ClassModel> => {
  const { index, sources, names, hierarchy } = project;
  const paths = unique([
    ...index.findFilesAnnotatedWith(['Bean']),
    ...index.listFilesMatching(MENTIONS_INSTANCE_BINDING),
  ]);
  const methods = project
    .files(paths.filter((path) => MOCKING.test(sources.text(path))))
    .flatMap((file) => file.classes.flatMap((owner) => owner.methods));
  const mocked = methods.flatMap((method) =>
    listClassesHandedOver(method).flatMap((name) => names.resolveClass(name, method) ?? []),
  );
  return new Set(mocked.flatMap(hierarchy.listSelfAndSuperclasses));
});

function listClassesHandedOver(method: Method): string[] {
  const code = compactCode(textOf(method.file, method));
  const listMatches = (pattern: RegExp): string[] =>
    [...code.matchAll(pattern)].flatMap(([, literal, created]) => literal ?? created ?? []);
  if (!annotationNamed(method, 'Bean')) return listMatches(BOUND);
  // A method that creates its result with `new` and mocks nothing returns a real one.
  const returned = method.returnType?.name ?? '';
  const isReal = code.includes(`new ${returned}(`);
  return [...listMatches(MOCKED), ...(isReal && !/[sS]py\(/.test(code) ? [] : [returned])];
}
