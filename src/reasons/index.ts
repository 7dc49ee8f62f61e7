// The one table behind the terminal, JSON, SARIF, `explain` and docs/reasons.md. Ids are a public interface.
import { BEANS } from './beans';
import { BUILDS } from './builds';
import { CHANGES } from './changes';
import { CONSTRUCTORS } from './constructors';
import { CONVENTIONS } from './conventions';
import { DECORATORS } from './decorators';
import { FIELDS } from './fields';
import { FILES } from './files';
import { LIBRARIES } from './libraries';
import { LOG4J } from './log4j';
import type { Reason } from './reason';
import { RULES } from './rules';
import { SOURCES } from './sources';
import { TYPESCRIPT } from './typescript';

export type { Reason };

export const REASONS = {
  ...CHANGES,
  ...FIELDS,
  ...LOG4J,
  ...TYPESCRIPT,
  ...DECORATORS,
  ...BEANS,
  ...CONSTRUCTORS,
  ...LIBRARIES,
  ...CONVENTIONS,
  ...BUILDS,
  ...SOURCES,
  ...FILES,
  ...RULES,
} as const;

export type ReasonId = keyof typeof REASONS;

export const REASON_IDS = Object.keys(REASONS) as ReasonId[];

export const reasonOf = (id: ReasonId): Reason => REASONS[id];

export const isReasonId = (id: string): id is ReasonId => Object.hasOwn(REASONS, id);
