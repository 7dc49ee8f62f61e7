// Finds, anywhere in the project, the code that can tell whether a TypeScript field is a data property.
import { addTo, once, perRecord, unique } from '../../../model/collections';
import type { ShapeUse } from '../../../model/shape-uses';
import type { ClassModel, Field, SourceFile } from '../../../model/source';
import { isStructural } from '../../../profiles/shared/structural';
import type { ShapeTable } from '../../../project/index/tables';
import type { Project } from '../../../project/project';
import { findMethodCallers, helpersIn, usesInHelper } from './helper-functions';

export interface PlacedShapeUse extends ShapeUse {
  file: SourceFile;
  /** The class of the object; absent when that cannot be told. */
  subject?: ClassModel;
}

export const shapeUsesOf = (field: Field, project: Project): PlacedShapeUse[] => finders(project).of(field);

const finders = perRecord((project: Project) => new ShapeUseFinder(project));

/** Finding an object's class may take parsing other files, so that is done only for the uses that can matter. */
class ShapeUseFinder {
  private readonly ofWholeObjects = new Map<ClassModel, PlacedShapeUse[]>();
  private readonly byProperty = new Map<string, PlacedShapeUse[]>();

  constructor(private readonly project: Project) {}

  of(field: Field): PlacedShapeUse[] {
    const { owner, name } = field;
    const ofWhole = this.ofClass(owner);
    for (const file of this.filesOn([name], 'shapeProperties')) this.open(file);
    const byName = (this.byProperty.get(name) ?? []).flatMap(this.resolve).filter((use) => this.mayMean(use, owner));
    return [...ofWhole, ...byName];
  }

  private mayMean({ subject, kind, file }: PlacedShapeUse, owner: ClassModel): boolean {
    const { hierarchy } = this.project;
    if (subject?.kind === 'interface') return hierarchy.relatives(owner).includes(subject);
    if (subject) return hierarchy.line(owner).includes(subject);
    // A test that stubs by name need not name the class, but other code that means it does.
    const spellings = this.spellingsOf(owner);
    const declares = hierarchy.line(owner).some((holder) => holder.file === file);
    return kind === 'stubs' || declares || file.imports.some(({ local }) => spellings.includes(local));
  }

  private readonly ofClass = perRecord((owner: ClassModel): PlacedShapeUse[] => {
    const line = this.project.hierarchy.line(owner);
    const spellings = this.spellingsOf(owner);
    for (const { file } of line) this.open(file);
    this.resolveHelperCalls();
    this.filesOn(spellings, 'shapeClasses').forEach(this.resolveAll);
    // Mixins matter only to a class with none but public members.
    if (isStructural(owner, this.project)) this.resolveMixins();
    return line.flatMap((holder) => this.ofWholeObjects.get(holder) ?? []);
  });

  private readonly spellingsOf = perRecord((owner: ClassModel): string[] => {
    const { hierarchy, names } = this.project;
    return [owner, ...hierarchy.subclasses(owner)].flatMap((heir) => names.spellingsOf(heir));
  });

  private filesOn(names: string[], table: ShapeTable): SourceFile[] {
    return this.project.files(names.flatMap((name) => this.project.index.dependingOn(name, table)));
  }

  private readonly resolveMixins = once(() =>
    this.project.files(this.project.index.extendingIndirectly()).forEach(this.resolveAll),
  );

  /** The calls of the functions that go through the properties of whatever they are given. */
  private readonly resolveHelperCalls = once(() => {
    const { project } = this;
    const declaring = project.files(project.index.having('shape-helper'));
    const helpers = new Set(project.index.spellings(declaring.flatMap((file) => helpersIn(file, project))));
    const callers = [
      ...this.filesOn([...helpers], 'importedFunctions'),
      ...declaring.flatMap((file) => findMethodCallers(file, project)),
    ];
    for (const caller of unique([...declaring, ...callers]))
      for (const use of this.open(caller)) if (use.kind === 'passes' && helpers.has(use.by)) this.addWhole(use);
  });

  /** Files away the uses that name a property, and those of `this`. Returns the others. */
  private readonly open = perRecord((file: SourceFile): PlacedShapeUse[] => {
    const others: PlacedShapeUse[] = [];
    for (const use of (this.project.sources.language.uses?.shapeUses(file) ?? []).map((found) => ({
      file,
      ...found,
    }))) {
      if (use.properties) for (const name of use.properties) addTo(this.byProperty, name, use);
      else if (use.subjects.some(({ kind }) => kind === 'this')) this.addWhole(use);
      else others.push(use);
    }
    return others;
  });

  private readonly resolveAll = perRecord((file: SourceFile): void => {
    for (const use of this.open(file)) if (use.kind !== 'passes') this.addWhole(use);
  });

  private addWhole(use: PlacedShapeUse): void {
    const effects = use.kind === 'passes' ? usesInHelper(use, this.project) : [use];
    for (const { subject } of effects.length > 0 ? this.resolve(use) : [])
      if (subject) for (const effect of effects) addTo(this.ofWholeObjects, subject, { ...effect, subject });
  }

  /** The use once for each class that its object may have, or without one where that cannot be told. */
  private readonly resolve = perRecord((use: PlacedShapeUse): PlacedShapeUse[] => {
    const { file, start, subjects } = use;
    const classes = unique(subjects.map((subject) => this.project.receivers.classOfExpression(subject, file, start)));
    if (classes.some(Boolean))
      return classes.flatMap((subject) => (typeof subject === 'object' ? { ...use, subject } : []));
    // A name that the file does not declare is a module or a global, such as `console`.
    return subjects.some((subject) => subject.kind === 'name' && !file.values.has(subject.name)) ? [] : [use];
  });
}
