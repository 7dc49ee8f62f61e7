// Reads the attributes and elements that a builder or a factory takes.
import { compareText, perRecord } from '../model/collections';
import { argumentOf, isJava, isStatic } from '../model/declarations';
import { namedType } from '../model/java-types';
import type { ClassModel, Field } from '../model/source';
import type { Options } from '../options/options';
import type { Injections } from '../profiles/injections';
import { isMemberPoint, type Point } from '../profiles/shared/point';
import type { Project } from '../project/project';
import { findSetAccessor } from '../steps/move-annotations/builder-setter/decorators/set-accessor';
import { fieldAssignedBy, settersOf, takesOneValue } from '../steps/shared/setters';
import { type Creation, type Default, defaultOf } from './defaults';
import type { Attribute, Element, Settings } from './descriptor';
import { isFactory } from './plugins';
import { declaredSupertypes, typeNameOf, withoutVariable } from './type-names';

/** Where a setting comes from. */
export interface SettingSource {
  point: Point;
  /** The field in which it ends up. */
  field?: Field;
  made: Creation;
  fallback?: Default;
}

/** Reads settings so that a field and the setter that it moved to describe alike. */
export class SettingsReader {
  readonly sources = new WeakMap<Attribute | Element, SettingSource>();
  readonly enums = new Set<ClassModel>();

  constructor(
    private readonly project: Project,
    private readonly injections: Injections,
    private readonly options: Options,
  ) {}

  /** A base builder is asked for by every plugin that inherits it. */
  readonly pointsOf = perRecord((owner: ClassModel): Point[] => this.injections.pointsOf(owner));

  read(made: Creation): Omit<Settings, 'class'> {
    const { builder, factory, product } = made;
    const line = builder ? this.project.hierarchy.listSelfAndSuperclasses(builder) : [];
    const points = [
      ...(factory ? this.pointsOf(factory.owner).filter(({ holder }) => holder === factory) : []),
      ...line.flatMap((owner) => this.pointsOf(owner).filter(isMemberPoint)),
      ...(product ? this.project.hierarchy.listSelfAndSuperclasses(product) : [])
        .flatMap((owner) => this.pointsOf(owner))
        .filter(({ holder }) => holder.kind === 'field' || (holder.kind === 'method' && !isFactory(holder))),
    ];
    const [attributes, elements] = [new Map<string, Attribute>(), new Map<string, Element>()];
    for (const point of points) {
      const key = isJava(point.target) ? point.name.toLowerCase() : point.name;
      if (point.kind !== 'element' && !attributes.has(key)) attributes.set(key, this.attribute(point, made));
      if (point.kind === 'element' && !elements.has(key)) elements.set(key, this.element(point, made));
    }
    const byName = (a: { name: string }, b: { name: string }): number => compareText(a.name, b.name);
    const unseen = (owner: ClassModel): string[] =>
      declaredSupertypes(owner, this.project, this.project.hierarchy.listUnseenDirectSupertypes(owner, 'superclasses'));
    return {
      attributes: [...attributes.values()].sort(byName),
      elements: [...elements.values()].sort(byName),
      unresolved: line.flatMap(unseen),
    };
  }

  private attribute(point: Point, made: Creation): Attribute {
    const field = fieldOf(point);
    const { name, dimensions } = this.typeOf(point, field);
    const fallback = defaultOf(point, field, made, this.project, this.options);
    const attribute: Attribute = {
      name: point.name,
      aliases: point.aliases,
      type: name + '[]'.repeat(dimensions),
      default: fallback?.text,
      // A constraint sees the default, so with one the attribute can be left out.
      required: isConstrained(point) && !fallback?.text,
      sensitive: argumentOf(point.annotation, 'sensitive')?.text === 'true',
      content: point.kind === 'value' || undefined,
    };
    this.sources.set(attribute, { point, field, made, fallback });
    return attribute;
  }

  private element(point: Point, made: Creation): Element {
    const field = fieldOf(point);
    const { name, dimensions } = this.typeOf(point, field);
    const element: Element = {
      name: point.name,
      aliases: point.aliases,
      type: name,
      multiplicity: dimensions > 0 ? '*' : '1',
      required: isConstrained(point) && (dimensions > 0 || !field || !this.project.effects.hasDefault(field)),
    };
    this.sources.set(element, { point, field, made });
    return element;
  }

  /** Java converts to the parameter's type. In TypeScript no type takes part, and the field's says most. */
  private typeOf({ target, holder }: Point, field: Field | undefined): { name: string; dimensions: number } {
    const type = (field && !isJava(field) ? field.type : target.type) ?? namedType('unknown');
    const declared = this.project.names.resolveClass(withoutVariable(type, holder).name, holder);
    if (declared?.kind === 'enum') this.enums.add(declared);
    return { name: typeNameOf(type, holder, this.project), dimensions: type.dimensions };
  }
}

function fieldOf({ holder }: Point): Field | undefined {
  if (holder.kind === 'field') return holder;
  if (holder.kind === 'set') return holder.owner.fields.find((field) => findSetAccessor(field) === holder);
  if (!takesOneValue(holder)) return undefined;
  return (
    fieldAssignedBy(holder) ??
    holder.owner.fields.find((field) => !isStatic(field) && settersOf(field).includes(holder))
  );
}

const isConstrained = ({ companions }: Point): boolean =>
  companions.some(({ origin }) => /^(Required|ValidHost|ValidPort)$/.test(origin.name));
