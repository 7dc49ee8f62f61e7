// Tells which of the project's classes the objects that a method works on may be.
import type { Target } from '../../../model/body';
import { collectReachable, perRecord, unique } from '../../../model/collections';
import { enclosingClasses, methodsNamed } from '../../../model/declarations';
import { isCapitalized } from '../../../model/names';
import type { ClassModel, Member, Method, TypeRef } from '../../../model/source';
import type { Project } from '../../../project/project';
import { classesOfType, findClassesNamedIn } from '../../shared/named-classes';
import type { BeanGraph, WantedType } from './bean-graph';
import { findFieldsRead } from './field-reads';

/** Each list of classes that it gives includes their supertypes, since a member may be inherited. */
export class PossibleReceivers {
  constructor(
    private readonly project: Project,
    private readonly graph: BeanGraph,
  ) {}

  /** The classes that may declare `load` in a call such as `target.load()`, which stands in the method. */
  findReceiverClasses(target: Target, method: Method): ClassModel[] {
    const { hierarchy, names } = this.project;
    switch (target.kind) {
      case 'this':
        return enclosingClasses(method.owner).flatMap(hierarchy.relatives);
      case 'new':
        return this.addSupertypes(classesOfType(target.type, method, this.project));
      case 'typed':
        return this.findClassesOfType(target.type, method);
      case 'name': {
        const [field] = enclosingClasses(method.owner).flatMap(
          (owner) => hierarchy.findField(owner, target.name) ?? [],
        );
        if (field) return this.findClassesOfType(field.type, field);
        // The name is no field, so it is a class (`Limits.max()`) or a variable of a lambda or a loop.
        const named = names.resolveClass(target.name, method);
        if (named) return hierarchy.relatives(named);
        return isCapitalized(target.name) ? [] : this.findClassesWithinReach(method);
      }
      case 'other':
        return this.findClassesWithinReach(method);
    }
  }

  private findClassesOfType(type: TypeRef | undefined, scope: Member): ClassModel[] {
    return this.graph.listTypesWantedAs(type, scope).flatMap(this.findClassesOfWanted);
  }

  private readonly findClassesOfWanted = perRecord((wanted: WantedType) =>
    this.addSupertypes(this.graph.findClassesOf(wanted)),
  );

  private addSupertypes(classes: ClassModel[]): ClassModel[] {
    return collectReachable(classes, this.project.hierarchy.supertypes);
  }

  /**
   * The fallback for a receiver whose type is not written down, as in `shop.getStore().load()`. It may be any class
   * that the method names or takes as a parameter, or that it can get from those through the fields that it reads and
   * the methods that it calls.
   */
  private readonly findClassesWithinReach = perRecord((method: Method): ClassModel[] => {
    const { project } = this;
    const calls = unique(method.body()?.calls.map(({ name }) => name) ?? []);
    const followMembers = (owner: ClassModel): ClassModel[] => [
      ...findFieldsRead(method, owner, project).flatMap((field) => this.findClassesOfType(field.type, field)),
      ...calls
        .flatMap((name) => methodsNamed(owner, name))
        .flatMap((callee) => this.findClassesOfType(callee.returnType, callee)),
    ];
    const named = findClassesNamedIn(method, project).filter((owner) => owner !== method.owner);
    const parameters = [...method.parameters, ...(method.owner.components ?? [])];
    const ownClasses = enclosingClasses(method.owner).flatMap(project.hierarchy.listSelfAndSuperclasses);
    const start = [
      ...named.flatMap(project.hierarchy.relatives),
      ...parameters.flatMap(({ type }) => this.findClassesOfType(type, method)),
      ...ownClasses.flatMap(followMembers),
    ];
    return collectReachable(start, followMembers);
  });
}
