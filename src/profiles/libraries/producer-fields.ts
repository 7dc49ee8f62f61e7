// Knows CDI's producer fields, which offer a resource to other beans.
import type { Field } from '../../model/source';
import type { Project } from '../../project/project';
import { findUse } from '../shared/find-use';

/** `@Produces @PersistenceContext EntityManager manager` is CDI's own form, and has none with a setter. */
export const isProducerField = (field: Field, project: Project): boolean =>
  !!findUse(field, project, ['Produces'], /^(javax|jakarta)\.enterprise\.inject$/) &&
  !findUse(field, project, ['Inject'], /./);
