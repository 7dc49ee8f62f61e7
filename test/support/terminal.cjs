// Makes a child process believe in a terminal, and in a clock that has run for long.
process.stdout.isTTY = process.stderr.isTTY = true;
require('node:fs').Stats.prototype.isCharacterDevice = () => true;
let now = 0;
performance.now = () => (now += 1000);
