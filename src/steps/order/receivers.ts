// Tells which of the project's classes the objects that a method works on may be.
import { closure, perRecord, unique } from '../../model/collections';
import { enclosingClasses, methodsNamed } from '../../model/declarations';
import type { Target } from '../../model/body';
import { isCapitalized } from '../../model/names';
import type { ClassModel, Member, Method, TypeRef } from '../../model/source';
import type { Project } from '../../project/project';
import { classesNamedIn, classesOfType } from '../bean-setters/named-classes';
import type { BeanGraph, Wanted } from './bean-graph';
import { findFieldsRead } from './reads';

/** Every list holds the supertypes of its classes too, since their members are inherited. */
export class PossibleReceivers {
  constructor(
    private readonly project: Project,
    private readonly graph: BeanGraph,
  ) {}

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
        // A class, or a variable of a lambda or a loop.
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

  private readonly findClassesOfWanted = perRecord((wanted: Wanted) =>
    this.addSupertypes(this.graph.findClassesOf(wanted)),
  );

  private addSupertypes(classes: ClassModel[]): ClassModel[] {
    return closure(classes, this.project.hierarchy.supertypes);
  }

  /** What a method names, is given, has in fields, or is returned by any of those. */
  private readonly findClassesWithinReach = perRecord((method: Method): ClassModel[] => {
    const { project } = this;
    const calls = unique(method.body()?.calls.map(({ name }) => name) ?? []);
    const followMembers = (owner: ClassModel): ClassModel[] => [
      ...findFieldsRead(method, owner, project).flatMap((field) => this.findClassesOfType(field.type, field)),
      ...calls
        .flatMap((name) => methodsNamed(owner, name))
        .flatMap((callee) => this.findClassesOfType(callee.returnType, callee)),
    ];
    const named = classesNamedIn(method, project).filter((owner) => owner !== method.owner);
    const start = [
      ...named.flatMap(project.hierarchy.relatives),
      ...[...method.parameters, ...(method.owner.components ?? [])].flatMap(({ type }) =>
        this.findClassesOfType(type, method),
      ),
      ...enclosingClasses(method.owner).flatMap(project.hierarchy.lineage).flatMap(followMembers),
    ];
    return closure(start, followMembers);
  });
}
