// Says when Spring goes by the name of an injection point: of several candidates, the bean of that name wins.
import { once } from '../../model/collections';
import { argumentOf } from '../../model/declarations';
import { findUseNamed } from '../jsr330/resources';
import type { Injection, Naming } from '../shared/profile';
import { mayChooseBeanByName } from './choice-by-name';
import { mayShareQualifier } from './shared-qualifiers';

export function findFallbackNaming({ field, uses, project }: Injection): Naming | undefined {
  const source = findUseNamed(uses, 'Autowired', 'Inject')?.annotation;
  if (!source || findUseNamed(uses, 'Value')) return undefined;
  const qualifier = argumentOf(findUseNamed(uses, 'Qualifier', 'Named')?.annotation, 'value');
  if (qualifier && !mayShareQualifier(field, qualifier, project)) return undefined;
  return { source, name: field.name, from: 'parameter', mayDecide: once(() => mayChooseBeanByName(field, project)) };
}
