// Finds, anywhere in the project, the code that can tell whether a TypeScript field is a data property.
import { addTo, once, perRecord, unique } from '../../../model/collections';
import type { ShapeUse } from '../../../model/shape-uses';
import type { ClassModel, Field, SourceFile } from '../../../model/source';
import { isStructural } from '../../../profiles/shared/structural';
import type { ShapeTable } from '../../../project/index/tables';
import type { Project } from '../../../project/project';
import { findMethodCallers, findUsesInHelper, listHelperFunctions } from './helper-functions';

export interface PlacedShapeUse extends ShapeUse {
  file: SourceFile;
  /** The class of the object; absent when that cannot be told. */
  subject?: ClassModel;
}

export const findShapeUses = (field: Field, project: Project): PlacedShapeUse[] =>
  finderOf(project).findUsesOfField(field);

const finderOf = perRecord((project: Project) => new ShapeUseFinder(project));

/** Finding an object's class may take parsing other files, so that is done only for the uses that can matter. */
class ShapeUseFinder {
  private readonly ofWholeObjects = new Map<ClassModel, PlacedShapeUse[]>();
  private readonly byProperty = new Map<string, PlacedShapeUse[]>();

  constructor(private readonly project: Project) {}

  findUsesOfField(field: Field): PlacedShapeUse[] {
    const { owner, name } = field;
    const ofWhole = this.findUsesOfWholeObject(owner);
    for (const file of this.findFilesDependingOn([name], 'shapeProperties')) this.indexUsesInFile(file);
    const byName = (this.byProperty.get(name) ?? [])
      .flatMap(this.resolveSubjects)
      .filter((use) => this.mayMeanClass(use, owner));
    return [...ofWhole, ...byName];
  }

  private mayMeanClass({ subject, kind, file }: PlacedShapeUse, owner: ClassModel): boolean {
    const { hierarchy } = this.project;
    if (subject?.kind === 'interface') return hierarchy.relatives(owner).includes(subject);
    if (subject) return hierarchy.listInheritanceLine(owner).includes(subject);
    // A test that stubs by name need not name the class, but other code that means it does.
    const spellings = this.spellingsOf(owner);
    const declares = hierarchy.listInheritanceLine(owner).some((holder) => holder.file === file);
    return kind === 'stubs' || declares || file.imports.some(({ local }) => spellings.includes(local));
  }

  private readonly findUsesOfWholeObject = perRecord((owner: ClassModel): PlacedShapeUse[] => {
    const line = this.project.hierarchy.listInheritanceLine(owner);
    const spellings = this.spellingsOf(owner);
    for (const { file } of line) this.indexUsesInFile(file);
    this.resolveHelperCalls();
    this.findFilesDependingOn(spellings, 'shapeClasses').forEach(this.resolveUsesInFile);
    // Mixins matter only to a class with none but public members.
    if (isStructural(owner, this.project)) this.resolveMixins();
    return line.flatMap((holder) => this.ofWholeObjects.get(holder) ?? []);
  });

  private readonly spellingsOf = perRecord((owner: ClassModel): string[] => {
    const { hierarchy, names } = this.project;
    return [owner, ...hierarchy.subclasses(owner)].flatMap((heir) => names.listSpellings(heir));
  });

  private findFilesDependingOn(names: string[], table: ShapeTable): SourceFile[] {
    return this.project.files(names.flatMap((name) => this.project.index.listFilesDependingOn(name, table)));
  }

  private readonly resolveMixins = once(() =>
    this.project.files(this.project.index.listFilesExtendingIndirectly()).forEach(this.resolveUsesInFile),
  );

  /** The calls of the functions that go through the properties of whatever they are given. */
  private readonly resolveHelperCalls = once(() => {
    const { project } = this;
    const declaring = project.files(project.index.findFilesWithTrait('shape-helper'));
    const helpers = new Set(
      project.index.listSpellings(declaring.flatMap((file) => listHelperFunctions(file, project))),
    );
    const callers = [
      ...this.findFilesDependingOn([...helpers], 'importedFunctions'),
      ...declaring.flatMap((file) => findMethodCallers(file, project)),
    ];
    for (const caller of unique([...declaring, ...callers]))
      for (const use of this.indexUsesInFile(caller))
        if (use.kind === 'passes' && helpers.has(use.by)) this.addUseOfWholeObject(use);
  });

  /**
   * Records the file's uses that name a property, and those of `this`. Returns the others, whose class is not known
   * yet.
   */
  private readonly indexUsesInFile = perRecord((file: SourceFile): PlacedShapeUse[] => {
    const others: PlacedShapeUse[] = [];
    for (const found of this.project.sources.language.uses?.shapeUses(file) ?? []) {
      const use = { file, ...found };
      if (use.properties) for (const name of use.properties) addTo(this.byProperty, name, use);
      else if (use.subjects.some(({ kind }) => kind === 'this')) this.addUseOfWholeObject(use);
      else others.push(use);
    }
    return others;
  });

  private readonly resolveUsesInFile = perRecord((file: SourceFile): void => {
    for (const use of this.indexUsesInFile(file)) if (use.kind !== 'passes') this.addUseOfWholeObject(use);
  });

  private addUseOfWholeObject(use: PlacedShapeUse): void {
    const effects = use.kind === 'passes' ? findUsesInHelper(use, this.project) : [use];
    if (effects.length === 0) return;
    for (const { subject } of this.resolveSubjects(use))
      if (subject) for (const effect of effects) addTo(this.ofWholeObjects, subject, { ...effect, subject });
  }

  /** The use once for each class that its object may have, or without one where that cannot be told. */
  private readonly resolveSubjects = perRecord((use: PlacedShapeUse): PlacedShapeUse[] => {
    const { file, start, subjects } = use;
    const classes = unique(subjects.map((subject) => this.project.receivers.classOfExpression(subject, file, start)));
    if (classes.some(Boolean))
      return classes.flatMap((subject) => (typeof subject === 'object' ? { ...use, subject } : []));
    // A name that the file does not declare is a module or a global, such as `console`.
    return subjects.some((subject) => subject.kind === 'name' && !file.values.has(subject.name)) ? [] : [use];
  });
}
