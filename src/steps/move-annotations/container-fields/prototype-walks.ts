// Finds the code that goes through the members of a class's prototype, where it would meet a new accessor.
import { type Handover, LISTS_MEMBERS, type MemberWalk } from '../../../model/class-uses';
import { addTo, perRecord, unique } from '../../../model/collections';
import type { Remark } from '../../../model/finding';
import { escapeRegExp } from '../../../model/names';
import { annotationSource } from '../../../model/patterns';
import type { ClassModel, SourceFile } from '../../../model/source';
import { placeOf } from '../../../profiles/shared/places';
import type { Project } from '../../../project/project';

export type PlacedWalk = MemberWalk & { file: SourceFile };

const QUERIES = LISTS_MEMBERS.map((containing) => ({ containing }));

/** A walk may climb to the superclasses, or start at `this` in one of them. */
export function findPrototypeWalks(
  owner: ClassModel,
  handling: MemberWalk['handling'],
  project: Project,
): PlacedWalk[] {
  const walks = (handling === 'unchecked' ? groupUncheckedWalks : groupCheckedWalks)(project);
  const found =
    walks.size > 0 ? project.hierarchy.listInheritanceLine(owner).flatMap((holder) => walks.get(holder) ?? []) : [];
  return found.filter((walk) => walk.handling === handling);
}

export function findPrototypeWalkHazards(owner: ClassModel, project: Project): Remark[] {
  const [walk] = findPrototypeWalks(owner, 'unchecked', project);
  if (!walk) return [];
  const detail = `${walk.callee} at ${placeOf(walk, project)} lists the prototype's members, and may take each for a method.`;
  return [{ reason: 'prototype-walked', detail }];
}

const groupUncheckedWalks = perRecord((project: Project) => groupWalksByClass(project, true));
const groupCheckedWalks = perRecord((project: Project) => groupWalksByClass(project, false));

function groupWalksByClass(project: Project, areUnchecked: boolean): Map<ClassModel, PlacedWalk[]> {
  const byClass = new Map<ClassModel, PlacedWalk[]>();
  for (const file of project.files(unique(QUERIES.flatMap((query) => project.index.listFilesMatching(query))))) {
    for (const found of project.sources.language.uses?.memberWalks(file) ?? []) {
      if ((found.handling === 'unchecked') !== areUnchecked) continue;
      const walk = { file, ...found };
      for (const owner of findWalkedClasses(walk, project)) addTo(byClass, owner, walk);
    }
  }
  return byClass;
}

/** Follows the walk back through the functions that pass their parameter on to it, each once. */
function findWalkedClasses(walk: PlacedWalk, project: Project): Set<ClassModel> {
  const classes = new Set<ClassModel>();
  const visited = new Set<string>();
  const pending: (Handover & { file: SourceFile })[] = [walk];
  for (const { file, start, subjects, forwarder, reachesPrototype } of pending) {
    for (const subject of reachesPrototype ? subjects : []) {
      const owner = project.receivers.classOfExpression(subject, file, start);
      if (typeof owner === 'object') classes.add(owner);
    }
    const step = `${forwarder} ${reachesPrototype}`;
    if (!forwarder || visited.has(step)) continue;
    visited.add(step);
    for (const caller of findHandovers(forwarder, reachesPrototype, project))
      pending.push({ ...caller, reachesPrototype: reachesPrototype || caller.reachesPrototype });
  }
  return classes;
}

/** A function that lists the members of just what it is given matters only where it is given a prototype. */
function findHandovers(
  callee: string,
  reachesPrototype: boolean,
  project: Project,
): (Handover & { file: SourceFile })[] {
  const { index, sources } = project;
  return index.listSpellings([callee]).flatMap((name) => {
    const decorator = new RegExp(annotationSource(escapeRegExp(name)));
    const paths = index.listFilesMentioning(name).filter((path) => {
      const text = sources.text(path);
      return reachesPrototype || /prototype/i.test(text) || decorator.test(text);
    });
    return project
      .files(paths)
      .flatMap((file) => sources.language.uses?.handovers(file, name).map((found) => ({ file, ...found })) ?? []);
  });
}
