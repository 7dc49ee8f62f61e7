export const TS = `export class Builder {
  @PluginBuilderAttribute() private name?: string;

  setName(name: string): this {
    this.name = name;
    return this;
  }
}
`;

export const TS_MIGRATED = TS.replace('@PluginBuilderAttribute() ', '').replace('(name:', '(@PluginAttribute() name:');

export const JAVA = `public class Builder {
    @PluginBuilderAttribute
    private boolean follow;

    public Builder setFollow(boolean follow) {
        this.follow = follow;
        return this;
    }
}
`;

export const JAVA_MIGRATED = JAVA.replace('    @PluginBuilderAttribute\n', '').replace(
  '(boolean',
  '(@PluginAttribute boolean',
);

/** A rename that spans files: half of it does not compile. */
export function renameAcrossFiles(callers: number) {
  const base = `export class Door {
  @PluginAttribute() isOpen?: boolean;

  setIsOpen(isOpen: boolean): this {
    this.isOpen = isOpen;
    return this;
  }
}
`;
  const caller = `import { Door } from './door';\n\nnew Door().setIsOpen(true);\n`;
  return {
    'src/door.ts': base,
    ...Object.fromEntries(Array.from({ length: callers }, (_, index) => [`src/user${index}.ts`, caller])),
  };
}
