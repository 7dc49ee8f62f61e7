import { PluginAttribute } from './attributes.js';
import Clock from './clock.js';
import { Filter, Layout, PLAIN } from './layout.js';
import { Logger } from './logger.js';

export class AppenderBuilder {
  @PluginAttribute() layout: Layout | null = PLAIN;
  @PluginAttribute() clock: Clock | undefined;
  @PluginAttribute() filter = { level: 0 } as Filter;
  @PluginAttribute() name?: string;
  @PluginAttribute() parent: Logger | null = null;

  setLayout(layout: Layout): this {
    this.layout = layout;
    return this;
  }

  setClock(clock: Clock): this {
    this.clock = clock;
    return this;
  }

  setName(name: string): FileAppenderBuilder {
    this.name = name;
    return this as unknown as FileAppenderBuilder;
  }

  setParent(parent: Logger): this {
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
