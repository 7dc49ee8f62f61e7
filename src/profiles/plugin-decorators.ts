// The built-in table of attribute decorators.
import type { Declared } from '../options/options';
import { createDeclaredProfile } from './declared';
import type { Profile } from './shared/profile';

const ATTRIBUTE_COMPANIONS = ['Required', 'PluginAliases', 'ValidHost', 'ValidPort'];

const FAMILY: Declared[] = [
  { name: 'PluginBuilderAttribute', to: 'PluginAttribute' },
  { name: 'PluginAttribute' },
  { name: 'PluginElement' },
  { name: 'PluginValue' },
  { name: 'PluginConfiguration', nameArgument: 'none' },
  { name: 'PluginNode', nameArgument: 'none' },
];

/** Log4j's attribute family as TypeScript decorators. No package owns them, so they are known by name. */
export const pluginDecorators: Profile = {
  ...createDeclaredProfile(
    'typescript',
    FAMILY.map((decorator) => ({ ...decorator, companions: ATTRIBUTE_COMPANIONS })),
  ),
  id: 'plugin-decorators',
  title: 'plugin attribute decorators',
};
