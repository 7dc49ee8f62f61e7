// The JSON report.
import type { Plan, Remedy, SeenAnnotation, Surface } from '../../engine/plan';
import type { Finding } from '../../model/finding';
import type { ReasonId } from '../../reasons';
import { TOOL_NAME, TOOL_VERSION } from '../../version';

const REPORT_VERSION = 1;

/** What `--json` prints. */
export interface Report {
  version: typeof REPORT_VERSION;
  tool: { name: string; version: string };
  summary: {
    files: number;
    fields: number;
    moved: number;
    renamed: number;
    chained: number;
    settersAdded: number;
    /** The injected fields of Kotlin, Groovy and Scala, where there are any. `fields` does not include them. */
    otherLanguageFields?: number;
  };
  changedFiles: string[];
  findings: Finding[];
  seen: SeenAnnotation[];
  hints?: string[];
  surface?: Surface;
  remedy?: Remedy;
}

export function reportOf({ files, fields, changes, findings, seen, hints, surface, remedy }: Plan): Report {
  const count = (reason: ReasonId): number => findings.filter((finding) => finding.reason === reason).length;
  return {
    version: REPORT_VERSION,
    tool: { name: TOOL_NAME, version: TOOL_VERSION },
    summary: {
      files,
      fields,
      moved: count('moved'),
      renamed: count('renamed'),
      chained: count('chained'),
      settersAdded: count('setter-added'),
      otherLanguageFields: count('other-language') || undefined,
    },
    changedFiles: changes.map((change) => change.file),
    findings,
    seen,
    hints: hints?.length ? hints : undefined,
    surface,
    remedy,
  };
}

export const toJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

export const hasFileErrors = ({ findings }: Pick<Plan, 'findings'>): boolean =>
  findings.some(({ step, outcome }) => step === 'read' && outcome !== 'note');
