// Knows where Quarkus treats a setter differently from a field.
import type { AnnotationDraft } from '../../model/annotation-draft';
import { typesWithin } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import { simpleName } from '../../model/names';
import type { TypeRef } from '../../model/source';
import { QUARKUS } from '../jsr330/known-libraries';
import { moduleUses } from '../jsr330/libraries';
import { draftInject } from '../jsr330/microprofile';
import { findUseNamed, JAX_RS_CONTEXT, RESOURCES } from '../jsr330/resources';
import { findUse } from '../shared/find-use';
import { comesFrom, type Injection } from '../shared/profile';

const TEMPLATE_PACKAGES: Record<string, string> = { Template: 'io.quarkus.qute', MailTemplate: 'io.quarkus.mailer' };

/** Quarkus REST and its extensions under both their names, but not its client or RESTEasy Classic. */
const QUARKUS_REST = /^quarkus-(rest|resteasy-reactive)(?!-client)(-|$)/;

const BEAN_MARKERS = /^(Path|Provider|(Application|Request|Session)Scoped|Singleton|Dependent)$/;

function isTemplate({ name }: TypeRef, { field, project }: Injection): boolean {
  const module = TEMPLATE_PACKAGES[simpleName(name)];
  return !!module && comesFrom(project.names.originOf(name, field), module);
}

/** Qute finds `Template hello` by the field's name, which `@Location("hello")` keeps with or without `-parameters`. */
export function draftTemplateLocation(injection: Injection): AnnotationDraft[] {
  const { field, uses, main } = injection;
  if (!field.type || !isTemplate(field.type, injection) || findUseNamed(uses, 'Location')) return [];
  const source = { ...main.annotation, args: [], parentheses: undefined, end: main.annotation.nameSpan.end };
  const renameTo = { name: 'Location', module: 'io.quarkus.qute' };
  return [{ source, renameTo, pin: { name: field.name, slot: 'first' } }];
}

/** Quarkus REST reads `@Context` on a bean's field as `@Inject`, and rejects it on a method. */
export function draftInjectForContext(injection: Injection): AnnotationDraft | undefined {
  const { field, uses, project } = injection;
  if (!findUseNamed(uses, 'Context')) return undefined;
  const dependencies = project.builds.javaModule(field.file.path)?.dependencies().declared ?? [];
  if (!dependencies.some(({ group, artifact }) => group === 'io.quarkus' && QUARKUS_REST.test(artifact)))
    return undefined;
  const isBean = project.hierarchy
    .relatives(field.owner)
    .some((holder) => findUse(holder, project, BEAN_MARKERS, /^(javax|jakarta)\./));
  return isBean ? draftInject(injection) : undefined;
}

/** Quarkus reads Spring's `@Value` on the parameter of an `@Autowired` method, and ignores it on a method. */
export const needsValueOnParameter = ({ field, uses, project }: Injection): boolean =>
  !!findUseNamed(uses, 'Value') && moduleUses(QUARKUS, field.file, project);

export function findQuarkusHazards(injection: Injection): Remark[] {
  const { field, uses, project } = injection;
  const resource = findUseNamed(uses, ...Object.keys({ ...RESOURCES, ...JAX_RS_CONTEXT }));
  if (resource && moduleUses(QUARKUS, field.file, project) && !draftInjectForContext(injection))
    return [
      { reason: 'served-on-fields-only', detail: `Quarkus may serve @${resource.annotation.name} on a field only.` },
    ];
  // `Instance<Template> hello` may be asked for another location, beside which ours would be a second.
  const holdsTemplate = field.type?.args.flatMap(typesWithin).some((type) => isTemplate(type, injection));
  if (!holdsTemplate || findUseNamed(uses, 'Location')) return [];
  const detail = "Qute takes the template's name from the field, unless it has @Location.";
  return [{ reason: 'injection-point-read', detail }];
}
