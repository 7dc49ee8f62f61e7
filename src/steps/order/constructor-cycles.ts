// Finds the fields whose order decides whether a cycle through a constructor can be created at all.
// With `class A { @Autowired B b; }` and `class B { B(A a) {} }`, Spring starts only if it creates `A` first.
import { perRecord } from '../../model/collections';
import { componentsOf } from '../../model/components';
import { annotationNamed, displayName } from '../../model/declarations';
import type { ClassModel, Member } from '../../model/source';
import type { StepContext } from '../step';
import type { BeanGraph } from './bean-graph';
import type { OrderWatch } from './order-watch';
import { groupPointsByPhase, isDeferred } from './phases';

/** Unlike the bean graph, this has only the edges that the project's classes show: fields, parameters, constructors. */
export class DeclaredCycles {
  constructor(
    private readonly graph: BeanGraph,
    private readonly context: StepContext,
  ) {}

  watch(owner: ClassModel): OrderWatch {
    /** For each cycle, a later point that would enter it at a constructor. */
    const entries = new Map<ClassModel[], { point: Member; bean: ClassModel }>();
    return {
      addLaterPoint: (point) => {
        for (const bean of this.findBeansCreatedFor(point))
          if (this.isConstructedFromCycle(bean, owner)) entries.set(this.findCycleOf(bean), { point, bean });
      },
      describeConflict: (field) => {
        const beans = entries.size > 0 ? this.findBeansCreatedFor(field) : [];
        const opener = beans.find(
          (bean) => entries.has(this.findCycleOf(bean)) && !this.isConstructedFromCycle(bean, owner),
        );
        const later = opener && entries.get(this.findCycleOf(opener));
        if (!opener || !later) return undefined;
        return `${displayName(opener)} is in a cycle with the constructor of ${displayName(later.bean)}, which cannot be created if ${later.point.name} is injected first.`;
      },
    };
  }

  /** The owner is no obstacle: it exists by the time that its points are injected. */
  private isConstructedFromCycle(bean: ClassModel, owner: ClassModel): boolean {
    const needed = this.findConstructorBeans(bean).filter((argument) => argument !== owner && argument !== bean);
    return needed.some((argument) => this.findCycleOf(argument) === this.findCycleOf(bean));
  }

  private readonly findCycleOf = componentsOf((bean: ClassModel): ClassModel[] => {
    const points = this.context.project.hierarchy
      .lineage(bean)
      .flatMap((holder) => [...groupPointsByPhase(holder, this.context).values()].flat());
    return [...this.findConstructorBeans(bean), ...points.flatMap((point) => this.findBeansCreatedFor(point))];
  });

  private readonly findConstructorBeans = perRecord((bean: ClassModel): ClassModel[] =>
    this.graph.listConstructorMembers(bean).flatMap((member) => this.findBeansCreatedFor(member)),
  );

  private findBeansCreatedFor(member: Member): ClassModel[] {
    if (member.kind !== 'field' && annotationNamed(member, 'Lazy')) return [];
    return (member.kind === 'field' ? [member] : member.parameters)
      .filter((target) => !isDeferred(target))
      .flatMap((target) => this.graph.listTypesWantedBy(target, member))
      .flatMap((wanted) => (wanted.declaration ? this.graph.findClassesOf(wanted) : []))
      .filter(({ kind, isLocal }) => kind === 'class' && !isLocal);
  }
}
