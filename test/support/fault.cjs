// FAULT=kill:N or fail:N strikes at the Nth call that changes the disk. With fail-from:N every later call fails too.
const fs = require('node:fs');

const [kind, limit] = process.env.FAULT.split(':');
let calls = 0;
for (const name of ['writeFileSync', 'renameSync']) {
  const original = fs[name];
  fs[name] = (...args) => {
    calls++;
    if (kind === 'kill' && calls === Number(limit)) {
      if (name === 'writeFileSync') original(args[0], args[1].subarray(0, 10));
      process.kill(process.pid, 'SIGKILL');
    }
    if (kind === 'fail' ? calls === Number(limit) : kind === 'fail-from' && calls >= Number(limit)) {
      throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' });
    }
    return original(...args);
  };
}
