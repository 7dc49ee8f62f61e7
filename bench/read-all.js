// The floor: starting Node and reading every source file once.
const { readdirSync, readFileSync } = require('node:fs');

const names = readdirSync('.', { recursive: true }).filter((name) => /\.(java|tsx?)$/.test(name));
for (const name of names) readFileSync(name, 'utf8');
console.log(`read ${names.length} files`);
