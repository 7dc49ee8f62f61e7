// TypeDI's property injection.
import { decoratorRoles, type Profile } from './shared/profile';

export const typedi: Profile = {
  id: 'typedi',
  title: 'TypeDI',
  language: 'typescript',
  byDefault: true,
  ...decoratorRoles(/^typedi$/, ['Inject', 'InjectMany']),
  form: {
    kind: 'accessor',
    takesTypeAs: 'argument',
    // It runs every injection of a class and its superclasses, theirs first, whatever the names are.
    setAccessorRules: () => ({ inheritedInjection: 'is-unchanged' }),
    takesAutoAccessor: () => true,
  },
};
