// Finds the Guice interceptors that would run around a new setter.
import { perRecord } from '../../model/collections';
import { isInComment } from '../../model/comments';
import { annotationNamed, listedSupertypes } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import { simpleName } from '../../model/names';
import { GAP } from '../../model/patterns';
import type { ClassModel, SourceFile } from '../../model/source';
import type { Project } from '../../project/project';
import { findUse } from '../shared/find-use';
import type { Injection } from '../shared/profile';

const MENTIONS_BINDING = { containing: 'bindInterceptor' };
const BINDING = new RegExp(`(\\bvoid\\b${GAP})?\\bbindInterceptor${GAP}\\(`, 'g');
const SIMPLE_MATCHER = /^(?:[\w.]+\.)?(annotatedWith|subclassesOf|only)\(([\w$.]+)\.class\)$/;

interface Binding {
  file: SourceFile;
  /** The class matcher, without white space. */
  classes: string;
}

/** Guice runs its interceptors around the calls with which it injects, too. */
export function findInterceptorHazards({ field, project }: Injection): Remark[] {
  const relatives = project.hierarchy.relatives(field.owner);
  // guice-persist binds this one itself, to every method of the class.
  const isTransactional = relatives.some((owner) =>
    findUse(owner, project, ['Transactional'], ['com.google.inject.persist']),
  );
  if (isTransactional) return [{ reason: 'setter-intercepted', detail: 'The whole class is @Transactional.' }];
  const binding = findBroadBindings(project).find(({ classes }) => relatives.some((owner) => mayMatch(classes, owner)));
  if (!binding) return [];
  const detail = `An interceptor in ${project.relative(binding.file.path)} may match the setter.`;
  return [{ reason: 'setter-intercepted', detail }];
}

/**
 * The interceptors that may match a new setter. The first of these is one. The second is not, since it asks for an
 * annotation that the setter will not have:
 *
 *     bindInterceptor(subclassesOf(Shop.class), any(), timer);
 *     bindInterceptor(any(), annotatedWith(Timed.class), timer);
 */
const findBroadBindings = perRecord((project: Project): Binding[] =>
  project.files(project.index.listFilesMatching(MENTIONS_BINDING)).flatMap((file) =>
    [...file.text.matchAll(BINDING)].flatMap(({ 0: call, 1: isDeclaration, index }) => {
      if (isDeclaration || isInComment(file, index)) return [];
      const [classes = '', methods = ''] = readArgumentsAt(file, index + call.length);
      const needsAnnotation = methods.includes('annotatedWith(') && !/\b(not|or)\(/.test(methods);
      return needsAnnotation ? [] : { file, classes };
    }),
  ),
);

/** The arguments, without white space and comments, of the call whose opening parenthesis ends at `start`. */
function readArgumentsAt(file: SourceFile, start: number): string[] {
  const found = [''];
  for (let depth = 0, offset = start; depth >= 0 && offset < file.text.length; offset++) {
    const character = file.text.charAt(offset);
    if (/\s/.test(character) || isInComment(file, offset)) continue;
    depth += Number('({'.includes(character)) - Number(')}'.includes(character));
    if (character === ',' && depth === 0) found.push('');
    else if (depth >= 0) found[found.length - 1] += character;
  }
  return found;
}

/** A matcher that is not understood may match any class. */
function mayMatch(matcher: string, owner: ClassModel): boolean {
  const [, kind, written = ''] = SIMPLE_MATCHER.exec(matcher) ?? [];
  const name = simpleName(written);
  if (!kind || name === 'Object') return true;
  if (kind === 'annotatedWith') return !!annotationNamed(owner, name);
  return [owner, ...listedSupertypes(owner)].some((type) => simpleName(type.name) === name);
}
