// Finds the classes that go by a name, wherever they are.
import { classesNamed } from '../../model/declarations';
import type { ClassModel } from '../../model/source';
import type { Sources } from '../files/sources';
import type { TextIndex } from './text-index';

export function findClassesNamed(name: string, sources: Sources, index: TextIndex): ClassModel[] {
  const files = index.listFilesDeclaring(name).flatMap((path) => sources.file(path) ?? []);
  return files.flatMap((file) => classesNamed(file, name));
}
