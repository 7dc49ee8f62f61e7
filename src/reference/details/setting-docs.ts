// Looks for the doc comment that says what a setting is for, in the likeliest place first.
import { perRecord, unique } from '../../model/collections';
import { isStatic, methodsNamed } from '../../model/declarations';
import { erasureOf, unboxType } from '../../model/java-types';
import { capitalize, isCapitalized, setterNamesOf, withoutIs } from '../../model/names';
import type { ClassModel, Field, Method, TypeRef } from '../../model/source';
import type { Project } from '../../project/project';
import { settersOf, takesOneValue } from '../../steps/shared/setters';
import { type Block, documented } from '../doc';
import type { SettingSource } from '../settings';
import type { DocComments } from './doc-comments';
import { makersOf } from './makers';

/** `isBuffered`, `_buffered` and `buffered` name the same thing. */
const keyOf = (name: string): string => withoutIs(name.replace(/^[#_]+/, '')).toLowerCase();

const isCreator = (method: Method): boolean => method.kind === 'constructor' || isStatic(method);
const byPlace = (a: Method, b: Method): number => a.start - b.start;

/** The wording that the migration gives a new setter, and a remark that is for the class's developers. */
const FILLER = /^((the new value|Sets \S+?)(; null leaves it as it is)?|For testing( purposes)?( only)?)\.?$/;
const saysSomething = (blocks: Block[]): boolean =>
  blocks.length > 0 && !FILLER.test(documented(blocks).description ?? '');

/** "Returns the name" becomes "The name". */
function withoutGetterVerb(blocks: Block[]): Block[] {
  const [first, ...others] = blocks;
  const [run, ...runs] = first?.kind === 'paragraph' ? first.runs : [];
  const verb = run && /^(Returns?|Gets?) /i.exec(run.text)?.[0];
  if (!verb) return blocks;
  const rest = run.text === verb ? [] : [{ ...run, text: capitalize(run.text.slice(verb.length)) }];
  return [{ kind: 'paragraph', runs: [...rest, ...runs] }, ...others];
}

/** Tells whether a member or parameter of that name and type stands for the setting. */
type Likeness = (name: string, type: TypeRef | undefined) => boolean;

/** With another type it may have another unit: a time of day that is configured as text is kept in milliseconds. */
function likenessOf({ point, field }: SettingSource): Likeness {
  const keys = new Set([(field ?? point.target).name, point.name, ...point.aliases].map(keyOf));
  const plainType = (type: TypeRef | undefined): string => erasureOf(type && unboxType(type));
  const ownType = plainType((field ?? point.target).type);
  const types = [ownType, '', 'String', 'string'];
  return (name, type) => keys.has(keyOf(name)) && (!ownType || types.includes(plainType(type)));
}

export class SettingDocs {
  constructor(
    private readonly project: Project,
    private readonly comments: DocComments,
  ) {}

  /** `plugin` is the class that the setting's builder or factory makes. */
  find(source: SettingSource, plugin: ClassModel | undefined): Block[] {
    for (const blocks of this.candidates(source, plugin)) if (saysSomething(blocks)) return blocks;
    return [];
  }

  /** A field and the setter that it moved to give the same candidates in the same order. */
  private *candidates(source: SettingSource, plugin: ClassModel | undefined): Generator<Block[]> {
    const { point, field, made } = source;
    const { holder, target } = point;
    const { hierarchy } = this.project;
    const ownName = field?.name ?? target.name;
    const isAlike = likenessOf(source);
    const withAncestors = (owner: ClassModel | undefined): ClassModel[] =>
      owner ? [owner, ...hierarchy.ancestors(owner)] : [];

    if (field) {
      yield this.comments.lead(field);
      for (const setter of settersOf(field).sort(byPlace)) yield this.ofSetter(setter);
    } else if (holder.kind !== 'field') {
      yield takesOneValue(holder) ? this.ofSetter(holder) : this.comments.parameter(holder, target.name);
    }

    const builders = unique([...withAncestors(holder.owner), ...withAncestors(made.builder)]);
    const setterNames = unique([...setterNamesOf(ownName), ...setterNamesOf(point.name), ...ownSetterNames(field)]);
    for (const owner of builders) {
      const setters = setterNames.flatMap((name) => methodsNamed(owner, name)).filter(takesOneValue);
      for (const setter of setters.sort(byPlace)) yield this.ofSetter(setter);
      yield* this.ofGetters(owner, isAlike);
    }

    const products = withAncestors(plugin ?? holder.owner.outer);
    for (const owner of [...products, ...builders]) yield* this.ofParameters(owner.methods.filter(isCreator), isAlike);
    if (plugin?.kind === 'record') yield this.comments.parameter(plugin, ownName);
    for (const owner of products) {
      yield* this.ofGetters(owner, isAlike);
      for (const twin of owner.fields)
        if (!isStatic(twin) && isAlike(twin.name, twin.type)) yield this.comments.lead(twin);
    }
    for (const maker of makersOf(made)) yield* this.ofParameters(this.calledBy(maker), isAlike);
  }

  private ofSetter(setter: Method): Block[] {
    const parts = [this.comments.lead(setter), this.comments.parameter(setter, setter.parameters[0]?.name ?? '')];
    return parts.find(saysSomething) ?? [];
  }

  private *ofGetters(owner: ClassModel, isAlike: Likeness): Generator<Block[]> {
    for (const method of owner.methods) {
      const property = method.kind === 'get' ? method.name : /^(?:get|is)(.+)/.exec(method.name)?.[1];
      if (!property || !isAlike(property, method.returnType) || isStatic(method) || method.parameters.length > 0)
        continue;
      yield withoutGetterVerb(this.comments.lead(method));
      yield this.comments.returned(method);
    }
  }

  private *ofParameters(methods: Method[], isAlike: Likeness): Generator<Block[]> {
    for (const method of methods) {
      for (const { name, type } of method.parameters)
        if (isAlike(name, type)) yield this.comments.parameter(method, name);
    }
  }

  /** The static factories of other classes that a method calls, such as that of an appender's manager. */
  private readonly calledBy = perRecord((maker: Method): Method[] => {
    const body = maker.body();
    const called = unique(body?.calls.map(({ name }) => name) ?? []);
    const classes = [...(body?.uses ?? [])]
      .filter(isCapitalized)
      .flatMap((name) => this.project.names.resolveClass(name, maker) ?? []);
    const makesOwnClass = (method: Method): boolean =>
      isStatic(method) && method.returnType?.name === method.owner.name;
    return classes.flatMap((owner) => called.flatMap((name) => methodsNamed(owner, name))).filter(makesOwnClass);
  });
}

const ownSetterNames = (field: Field | undefined): string[] => (field ? settersOf(field).map(({ name }) => name) : []);
