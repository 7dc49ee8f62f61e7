// Keeps a field that a subclass injects again under one name for the container, by overriding the setter.
import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { isPrivate, memberName } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import type { Field, Member, Method } from '../../../model/source';
import type { Injection, SetAccessorRules } from '../../../profiles/shared/profile';
import type { Project } from '../../../project/project';
import type { StepContext } from '../../shared/step';
import { breaksOutsideSubclasses } from '../container-fields/exports';
import { findPartners, overridesUnseenProperty } from '../container-fields/twins';
import { twinsOf } from '../redeclarations';

export interface Reinjection {
  /** The injected declaration of the property in the highest class, which may be the field itself. */
  topField: Field;
  /** A superclass's injected setter that assigns the field, as after an earlier run. */
  inheritedSetter?: Method;
  overrides: boolean;
  /** The injected declarations in superclasses and subclasses. */
  partners: Field[];
  hazards: Remark[];
  notes: Remark[];
}

export function readReinjection(injection: Injection, rules: SetAccessorRules, context: StepContext): Reinjection {
  const { field, project } = injection;
  const partners = findPartners(injection, context).map((partner) => partner.field);
  const superclasses = project.hierarchy.listSelfAndSuperclasses(field.owner).slice(1);
  const above = superclasses.flatMap((owner) => partners.filter((partner) => partner.owner === owner));
  const inheritedSetter = superclasses
    .flatMap(({ methods }) => methods)
    .find((method) => injectsField(method, field, context));
  const twins = twinsOf(field, project);
  const outside = judgeOutsideClasses(field, twins, rules, context);
  // To the container, another decorated declaration is the same property today, but not after the move.
  const decorated = twins.find((twin) => twin.annotations.length > 0 && !partners.includes(twin as Field));
  const detail = decorated && `${memberName(decorated)} declares the same property, with a decorator.`;
  return {
    topField: above.at(-1) ?? field,
    inheritedSetter,
    overrides: above.length > 0 || !!inheritedSetter,
    partners,
    hazards: [...(detail ? [{ reason: 'field-redeclared' as const, detail }] : []), ...outside.hazards],
    notes: outside.notes,
  };
}

const injectsField = (method: Method, { name }: Field, { injections }: StepContext): boolean =>
  method.kind === 'set' &&
  /^injected[A-Z\d$]/.test(method.name) &&
  !!injections.ofMethod(method) &&
  !!method.body()?.writes.has(name);

/** A class outside the project goes on injecting the field under its own name, beside the new setter. */
function judgeOutsideClasses(
  field: Field,
  twins: Member[],
  { inheritedInjection }: SetAccessorRules,
  { project, options }: StepContext,
): Pick<Reinjection, 'hazards' | 'notes'> {
  const refuse = (reason: Remark['reason'], detail: string): Pick<Reinjection, 'hazards' | 'notes'> => ({
    hazards: [{ reason, detail }],
    notes: [],
  });
  if (inheritedInjection === 'is-unchanged' || isPrivate(field)) return { hazards: [], notes: [] };
  if (options.compat === 'binary' && breaksOutsideSubclasses(field, project))
    return refuse('binary-compat', 'A subclass outside the project may inject it again.');
  if (overridesUnseenProperty(field, twins, project))
    return refuse('field-redeclared', 'It overrides a property of a class that is not in the project.');
  if (inheritedInjection !== 'wins') return { hazards: [], notes: [] };

  const isPublished = project.builds.packages.around(dirname(field.file.path))[0]?.manifest.private !== true;
  const notes: Remark[] =
    isPublished && breaksOutsideSubclasses(field, project) ? [{ reason: 'subclass-injects-again' }] : [];
  const config = project.builds.typeScriptConfig(field.file.path);
  const base = config?.compilerOptions.noImplicitOverride ? undefined : findLibraryBase(field, project);
  if (!base) return { hazards: [], notes };
  // Settings that were not read may well have noImplicitOverride.
  if (!config || config.isPartial) return { hazards: [], notes: [...notes, { reason: 'unseen-property' }] };
  return refuse('library-may-inject', `${base} is not in the project, and may inject ${field.name} too.`);
}

/** Libraries whose classes are often extended, and that do not use Inversify. */
const WITHOUT_INVERSIFY =
  /^(p?react|vue|lit|rxjs|eventemitter[23]|commander|typeorm|sequelize|objection|mongoose|winston(-transport)?|ws|three|phaser|pixi\.js|discord\.js|electron|vscode|tsoa|@(lumino|phosphor|oclif)\/[\w-]+)(\/|$)/;

function mayInject(module: string, field: Field): boolean {
  // Its BaseHttpController and BaseMiddleware have only this property.
  if (module === 'inversify-express-utils') return field.name === 'httpContext';
  return !module.startsWith('.') && !isBuiltin(module) && !WITHOUT_INVERSIFY.test(module);
}

/** Node's classes and the global ones inject nothing, and nor does a mixin's parameter. */
function findLibraryBase(field: Field, { hierarchy, names }: Project): string | undefined {
  for (const holder of hierarchy.listSelfAndSuperclasses(field.owner)) {
    const bases = hierarchy.listUnseenDirectSupertypes(holder, 'superclasses');
    const base = bases.find(({ name }) =>
      names.originOf(name, holder).modules.some((module) => mayInject(module, field)),
    );
    if (base) return base.name;
  }
  return undefined;
}
