// Narrows the beans that Spring may choose for a field, where its type alone would suggest a cycle that does not exist.
import { argumentOf, listedSupertypes } from '../../../model/declarations';
import { simpleName } from '../../../model/names';
import type { ClassModel, Field, TypeRef } from '../../../model/source';
import { containerOf } from '../../../profiles/jsr330/containers';
import { type BeanSource, mayBeNamed } from '../../../profiles/spring-beans/bean-definitions';
import { type Scope, scopeOf } from '../../../project/index/names';
import type { Project } from '../../../project/project';
import type { BeanGraph, BeanNode } from '../order/bean-graph';
import { isDeferred } from '../order/phases';
import { isTestPath } from '../order/producers';
import { hasSpringStereotype, listLibraryAnnotations } from './class-annotations';
import type { HiddenNeeds } from './hidden-needs';

const HOLDERS = /^(List|Set|Collection|Map|Optional)$/;

export class BeanCandidates {
  constructor(
    private readonly graph: BeanGraph,
    private readonly hiddenNeeds: HiddenNeeds,
    private readonly project: Project,
  ) {}

  /** Undefined if any bean of the field's type may be chosen. */
  narrowCandidatesFor(field: Field): BeanNode[] | undefined {
    const { graph, project } = this;
    const isByType = field.annotations.some(({ name }) => /^(Autowired|Inject)$/.test(simpleName(name)));
    if (!isByType || isDeferred(field) || containerOf(field.owner, project).kind !== 'spring') return undefined;
    const type = field.type && HOLDERS.test(simpleName(field.type.name)) ? field.type.args.at(-1) : field.type;
    const declaration = type && project.names.resolveClass(type.name, field);
    if (type && !declaration) return type === field.type ? this.findOwnBeansOfLibraryType(field, type) : undefined;
    const wanted = declaration && graph.listTypesWantedBy(field, field).find((one) => one.declaration === declaration);
    if (!type || !wanted) return undefined;

    const all = graph.listNeeds(wanted);
    const qualifier = this.readQualifierOfKnownBean(field);
    const isRuledOut = (node: BeanNode): boolean => {
      if (node.kind === 'wanted' || node.kind === 'libraries') return false;
      if (qualifier && !this.mayAnswerTo(node, qualifier)) return true;
      if (!('fields' in node)) return false;
      return this.hasOtherTypeArgument(node, type, field) || this.isPassedOverAsSelf(node, field, type, all);
    };
    const candidates = all.filter((node) => !isRuledOut(node));
    return candidates.length < all.length ? [...candidates, ...this.hiddenNeeds.listNeeds(wanted)] : undefined;
  }

  /**
   * The field gets the project's bean and not a library's, since it has that bean's name or a type of the JDK:
   *
   *     @Autowired PasswordEncoder encoder;
   *     @Bean PasswordEncoder encoder() { ... }
   */
  private findOwnBeansOfLibraryType(field: Field, type: TypeRef): BeanNode[] | undefined {
    const { graph, project } = this;
    const [wanted] = graph.listTypesWantedBy(field, field);
    const qualifier = this.readQualifierOfKnownBean(field);
    if (!wanted || type.dimensions > 0 || field.annotations.length > (qualifier ? 2 : 1)) return undefined;
    const { modules } = project.names.originOf(type.name, field);
    // Libraries do define executors.
    const isOfJdk =
      !wanted.name.includes('Executor') &&
      modules.every((module) => module.startsWith('java.') || module === field.file.packageName);
    const isChosen = (node: BeanNode): boolean =>
      'owner' in node &&
      node.returnType?.text === type.text &&
      node.annotations.length === 1 &&
      this.isAlwaysThereFor(field, node.owner) &&
      (node.name === (qualifier ?? field.name) || (isOfJdk && !qualifier));
    const own = graph.listNeeds(wanted).filter(({ kind }) => kind !== 'libraries');
    return own.some(isChosen) ? [...own, ...this.hiddenNeeds.listNeeds(wanted)] : undefined;
  }

  /** Only if the sources show a bean of that name. Otherwise XML or a call may have given the name to any class. */
  private readQualifierOfKnownBean(field: Field): string | undefined {
    const annotation = field.annotations.find(({ name }) => /^(Qualifier|Named)$/.test(simpleName(name)));
    const value = argumentOf(annotation, 'value');
    const name = value && this.project.evaluate(value, field).string;
    return name && this.graph.findTypesOfBean(name).length > 0 ? name : undefined;
  }

  private mayAnswerTo(source: BeanSource, qualifier: string): boolean {
    const mayHaveQualifier =
      'fields' in source
        ? listLibraryAnnotations(source, this.project).some(({ name }) => name === 'Qualifier') ||
          this.project.hierarchy.listSelfAndSuperclasses(source).slice(1).some(hasQualifier)
        : source.annotations.length === 0 ||
          source.annotations.some(({ name }) => !/^(Bean|Primary)$/.test(simpleName(name)));
    return mayHaveQualifier || mayBeNamed(source, qualifier, this.project);
  }

  /**
   * The field cannot get this bean:
   *
   *     @Autowired Validator<Customer> validator;
   *     @Component class OrderValidator implements Validator<Order> { ... }
   */
  private hasOtherTypeArgument(bean: ClassModel, type: TypeRef, field: Field): boolean {
    const { hierarchy, names } = this.project;
    const declaration = names.resolveClass(type.name, field);
    const resolveExactly = (argument: TypeRef | undefined, scope: Scope): ClassModel | undefined =>
      argument && !argument.text.includes('?') ? names.resolveClass(argument.name, scope) : undefined;
    return [bean, ...hierarchy.ancestors(bean)].some((holder) =>
      listedSupertypes(holder)
        .filter((supertype) => hierarchy.resolveSupertype(holder, supertype) === declaration)
        .some(({ args }) =>
          args.some((argument, position) => {
            const given = resolveExactly(argument, scopeOf(holder));
            const asked = resolveExactly(type.args[position], field);
            return !!given && !!asked && given !== asked;
          }),
        ),
    );
  }

  /**
   * Spring injects a bean into itself only if no other fits:
   *
   *     @Component class CachingStore implements Store { @Autowired Store delegate; }
   *     @Component class DiskStore implements Store { ... }
   */
  private isPassedOverAsSelf(bean: ClassModel, field: Field, type: TypeRef, all: BeanNode[]): boolean {
    const { project } = this;
    if (bean !== field.owner || project.hierarchy.subclasses(bean).length > 0) return false;
    // With a qualifier or a type argument, the other beans may not fit.
    if (field.annotations.length > 1 || type.args.length > 0) return false;
    return all.some((other) => other !== bean && 'fields' in other && this.isAlwaysThereFor(field, other));
  }

  private isAlwaysThereFor(field: Field, other: ClassModel): boolean {
    const { project } = this;
    const { builds } = project;
    return (
      hasSpringStereotype(other, project) &&
      !other.modifiers.has('abstract') &&
      builds.javaModule(other.file.path) === builds.javaModule(field.file.path) &&
      !isTestPath(other.file.path, project) &&
      !listLibraryAnnotations(other, project).some(({ name }) => /^(Profile|Conditional\w*)$/.test(name))
    );
  }
}

const hasQualifier = ({ annotations }: ClassModel): boolean =>
  annotations.some(({ name }) => simpleName(name) === 'Qualifier');
