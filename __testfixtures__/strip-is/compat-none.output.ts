// case: {"options": {"compat": "none"}, "expect": ["compat-none.ts unresolved-call"]}
import { PluginAttribute } from 'plugins';

export class Builder {
  private isUnicode?: boolean;

  setUnicode(@PluginAttribute('isUnicode') isUnicode: boolean): this {
    this.isUnicode = isUnicode;
    return this;
  }
}

export const configure = (builder: any) => builder.setIsUnicode(true);
