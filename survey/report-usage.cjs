// Loaded ahead of the surveyed command. When that ends, its use of the machine goes to descriptor 3.
const { writeSync } = require('node:fs');

process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));
