// case: { "fragment": true, "expect": ["size property-companion", "color property-companion"] }
function define(target: object, key: string, get: () => unknown) {
  Object.defineProperty(target, key, { get, set() {} });
}

const WithSetting = (target: object, key: string) => define(target, key, () => 'large');
const WithTheme = (target: object, key: string) => void Object.defineProperties(target, { [key]: { get: () => 'red' } });

class Button {
  @PluginAttribute() @WithSetting size!: string;
  @PluginAttribute() @WithTheme color!: string;
}
