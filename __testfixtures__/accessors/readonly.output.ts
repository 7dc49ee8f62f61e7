// case: {"options": {"accessors": "pair"}, "expect": ["log readonly-property", "title readonly-property", "level accessor-not-enumerable"]}
import 'reflect-metadata';
import { inject, optional } from 'inversify';

enum Level {
  Low,
  High,
}

class Report {
  @inject('log') @optional() private readonly log?: (line: string) => void;
  @inject('title') readonly title: string = 'title';
  private _level: typeof Level.High = Level.High;

  get level(): typeof Level.High {
    return this._level;
  }

  @inject('level')
  set level(value: typeof Level.High) {
    this._level = value;
  }

  private _sign: -1 | 1 = process.argv.length > 99 ? -1 : 1;

  get sign(): -1 | 1 {
    return this._sign;
  }

  @inject('sign')
  set sign(value: -1 | 1) {
    this._sign = value;
  }

  print() {
    const canLog = this.log !== undefined;
    if (canLog) this.log('printing');
  }
}

const report = new Report();
const literals: [Level.High, 1 | -1] = [report.level, report.sign];
// @ts-expect-error tests may replace it
report.title = 'other';
console.log(literals, report.title, report.print());
