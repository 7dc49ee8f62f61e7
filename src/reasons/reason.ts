// The shape of an entry in the table of reasons.

export interface Reason {
  /** `left` stops a change, `note` goes with one, `rule` is for `check`, `error` is about a whole file. */
  kind: 'change' | 'left' | 'note' | 'rule' | 'error';
  summary: string;
  why: string;
  fix?: string;
  /** What `--best-effort` does all the same. Without it, the reason holds under that flag too. */
  risk?: string;
  /** Reported for the first case only. */
  once?: boolean;
}
