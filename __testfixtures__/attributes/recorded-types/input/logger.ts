import { FileAppenderBuilder } from './appender.js';

export class Logger {
  newAppender(): FileAppenderBuilder {
    return new FileAppenderBuilder();
  }
}
