// The line on a terminal that says what a run is working on.
import { printable } from '../review/show/text';
import { stderr } from './output';

const ERASE = '\r\x1b[K';
const FIRST_COUNT_MS = 500;
const NEXT_COUNT_MS = 100;

export class ProgressLine {
  private nextCountAt = FIRST_COUNT_MS;
  private isShown = false;

  /** A bare count may be skipped. A subject never is: while the run works on it, nothing else could put it there. */
  readonly show = (activity: string, done: number, total: number, subject?: string): void => {
    if (!subject && performance.now() < this.nextCountAt) return;
    this.nextCountAt = performance.now() + NEXT_COUNT_MS;
    this.isShown = true;
    const text = `${activity} ${done + 1}/${total} ${printable(subject ?? '')}`.trimEnd();
    // A line that wraps could not be erased.
    stderr.write(ERASE + text.slice(0, (process.stderr.columns || 80) - 1));
  };

  clear(): void {
    if (this.isShown) stderr.write(ERASE);
  }
}
