import { PluginBuilderAttribute, Required } from '@example/plugins';

class LayoutBuilder {
  @PluginBuilderAttribute() @Required() private pattern!: string;
  @PluginBuilderAttribute() private isUnicode?: boolean;

  setIsUnicode(isUnicode: boolean) {
    this.isUnicode = isUnicode;
  }
}

new LayoutBuilder().setIsUnicode(true);
