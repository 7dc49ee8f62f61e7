// TypeScript and JavaScript as a language of the engine.
import { perRecord } from '../../model/collections';
import type { Language } from '../language';
import { readClassValues } from './class-values';
import { parseModule } from './parser';
import { readTypeScript } from './reader';
import { findTypeScriptReferences } from './references';
import { typeScriptUses } from './use-reader';
import { TypeScriptWriter } from './writer';

export const typescript: Language = {
  read: readTypeScript,
  validate: (path, text) => void parseModule(path, text),
  references: findTypeScriptReferences,
  uses: typeScriptUses,
  classValuesOf: perRecord(readClassValues),
  write: (file, operations) => new TypeScriptWriter(file).write(operations),
};
