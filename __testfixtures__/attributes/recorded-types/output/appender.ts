import { PluginAttribute } from './attributes.js';
import type Clock from './clock.js';
import { type Filter, type Layout, PLAIN } from './layout.js';
import { Logger } from './logger.js';

export class AppenderBuilder {
  layout: Layout | null = PLAIN;
  clock: Clock | undefined;
  filter = { level: 0 } as Filter;
  name?: string;
  parent: Logger | null = null;

  setLayout(@PluginAttribute() layout: Layout): this {
    this.layout = layout;
    return this;
  }

  setClock(@PluginAttribute() clock: Clock): this {
    this.clock = clock;
    return this;
  }

  setName(name: string): FileAppenderBuilder {
    this.name = name;
    return this as unknown as FileAppenderBuilder;
  }

  injectName(@PluginAttribute('name') name?: string): this {
    this.name = name;
    return this;
  }

  setParent(parent: Logger): this {
    this.parent = parent;
    return this;
  }

  setFilter(@PluginAttribute() filter: Filter): this {
    this.filter = filter;
    return this;
  }

  injectParent(@PluginAttribute('parent') parent: Logger | null): this {
    this.parent = parent;
    return this;
  }

  newLogger(): Logger {
    return new Logger();
  }
}

export class FileAppenderBuilder extends AppenderBuilder {
  path = 'app.log';
}
