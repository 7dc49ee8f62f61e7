// Tells which framework, if any, injects a field or a method.
import { perRecord } from '../model/collections';
import { isStatic } from '../model/declarations';
import type { Annotation, ClassModel, Field, Method, SourceFile } from '../model/source';
import type { Options } from '../options/options';
import type { Project } from '../project/project';
import { activeProfiles } from './index';
import { isProducerField } from './libraries/producer-fields';
import { findCommonRole, servesBeans } from './shared/common';
import { listAnnotatedTargets, type Point } from './shared/point';
import type { AnnotationUse, Injection, Profile } from './shared/profile';

export interface InjectedMethod {
  method: Method;
  profile: Profile;
  /** Of the method and of its parameters. */
  uses: AnnotationUse[];
}

export class Injections {
  readonly profiles: Profile[];
  private readonly mapsImplicitly: boolean;

  constructor(
    private readonly project: Project,
    private readonly options: Options,
  ) {
    this.profiles = activeProfiles(options).filter((profile) => profile.language === project.index.language);
    this.mapsImplicitly = this.profiles.some((profile) => profile.implicitUse);
  }

  /** The simple names of the annotations without which nothing in a file is injected. */
  markers(): string[] {
    return this.profiles.flatMap((profile) => [...profile.markers, ...(profile.markersIn?.(this.project) ?? [])]);
  }

  readonly ofField = perRecord((field: Field): Injection | undefined => {
    const claim = isProducerField(field, this.project) ? undefined : this.claim(field, field.annotations);
    // An auto-accessor is a getter and a setter already.
    if (claim?.profile.form.kind === 'accessor' && field.modifiers.has('accessor')) return undefined;
    return claim && { field, project: this.project, ...claim };
  });

  readonly ofMethod = perRecord((method: Method): InjectedMethod | undefined => {
    if (isStatic(method) || (method.kind !== 'method' && method.kind !== 'set')) return undefined;
    const claim = this.claim(
      method,
      [method, ...method.parameters].flatMap((holder) => holder.annotations),
    );
    if (!claim) return undefined;
    // No container calls `@GET String get(@Context UriInfo uri)` or `@Bean Pool pool(@Value("${url}") String url)` to inject.
    const isMarked = claim.uses.some(
      ({ role, annotation }) => role === 'injects' && method.annotations.includes(annotation),
    );
    return isMarked || !servesBeans(claim.profile) ? { ...claim, method } : undefined;
  });

  inClass(owner: ClassModel): Injection[] {
    return owner.fields.flatMap((field) => this.ofField(field) ?? []);
  }

  pointsOf(owner: ClassModel): Point[] {
    return listAnnotatedTargets(owner).flatMap(
      ([target, holder]) =>
        this.profiles.map((profile) => profile.pointOf?.(target, holder, this.project)).find(Boolean) ?? [],
    );
  }

  inFiles(files: SourceFile[]): Injection[] {
    return files.flatMap((file) => file.classes).flatMap((owner) => this.inClass(owner));
  }

  /**
   * Several containers may have a decorator of one name. If the user has named one such profile and no other is active,
   * it gets every member without further evidence. Java's bean profiles always go by the evidence.
   */
  private isSoleChoice(profile: Profile): boolean {
    const isRival = (other: Profile): boolean => !!other.claims && !servesBeans(other);
    const rivals = this.profiles.filter(isRival);
    return this.options.profile.includes(profile.id) && rivals.length === 1 && rivals[0] === profile;
  }

  private claim(
    holder: Field | Method,
    annotations: Annotation[],
  ): Pick<Injection, 'profile' | 'uses' | 'main'> | undefined {
    if (annotations.length === 0 && (holder.kind !== 'field' || !this.mapsImplicitly)) return undefined;
    const { project, options } = this;
    const origins = annotations.map((annotation) => ({ annotation, origin: project.originOf(annotation, holder) }));
    for (const profile of this.profiles) {
      const implicit = holder.kind === 'field' ? profile.implicitUse?.(holder, project) : undefined;
      if (!implicit && !origins.some(({ origin }) => profile.roleOf(origin, project) === 'injects')) continue;
      const uses = origins.map((use) => ({
        role: profile.roleOf(use.origin, project) ?? findCommonRole(use.origin, profile.language, options),
        ...use,
      }));
      const main = implicit ?? uses.find(({ role }) => role === 'injects');
      if (main && (this.isSoleChoice(profile) || (profile.claims?.(holder, uses, project) ?? true)))
        return { profile, uses, main };
    }
    return undefined;
  }
}
