// What a survey finds, and the folder in which it is saved.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';

const RESULTS_FILE = 'survey.json';

const fieldSchema = v.object({
  file: v.string(),
  line: v.number(),
  class: v.string(),
  member: v.string(),
  isMoved: v.boolean(),
  /** `constructor` for a field that moved to one. */
  reason: v.string(),
  /** More than 1 where one finding speaks for all fields of a framework. */
  count: v.number(),
});

const measurementsSchema = v.object({
  total: v.number(),
  fields: v.array(fieldSchema),
  unreadFiles: v.array(v.string()),
  linesAdded: v.number(),
  linesRemoved: v.number(),
  seconds: v.number(),
  cpuSeconds: v.number(),
  megabytes: v.number(),
});

const resultSchema = v.object({
  name: v.string(),
  revision: v.optional(v.string()),
  /** Absent for a run that did not finish, which has a failure instead. */
  measured: v.optional(measurementsSchema),
  failure: v.optional(v.string()),
});

export type FieldOutcome = v.InferOutput<typeof fieldSchema>;
export type Measurements = v.InferOutput<typeof measurementsSchema>;
export type Result = v.InferOutput<typeof resultSchema>;

export const holdsResults = (folder: string): boolean => existsSync(join(folder, RESULTS_FILE));

export function saveResults(folder: string, results: Result[]): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, RESULTS_FILE), JSON.stringify(results));
}

export function loadResults(folder: string): Result[] {
  const file = join(folder, RESULTS_FILE);
  try {
    return v.parse(v.array(resultSchema), JSON.parse(readFileSync(file, 'utf8')));
  } catch (error) {
    throw new Error(`${file} is not a saved survey: ${(error as Error).message}`, { cause: error });
  }
}
