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
  @inject('level') readonly level = Level.High;
  @inject('sign') readonly sign = process.argv.length > 99 ? -1 : 1;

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
