// Times whole processes, and takes their peak memory.
import { spawnSync } from 'node:child_process';
import { ENVIRONMENT } from '../test/support/environment';

export interface Command {
  cwd: string;
  argv: string[];
  /** Its output must match, so that a command that did nothing cannot win. */
  expect: RegExp;
  /** 0 unless given. */
  status?: number;
}

export interface Measurement {
  seconds: number;
  megabytes: number;
}

/** Extra certificates slow every start of Node, which would flatter a comparison with `node -e 0`. */
const ENV = { ...ENVIRONMENT, NODE_EXTRA_CA_CERTS: undefined };

function once({ cwd, argv, expect, status: expectedStatus = 0 }: Command): Measurement {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync('/usr/bin/time', ['--format=\npeak %M', ...argv], {
    cwd,
    env: ENV,
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (error) throw new Error(`The benchmark needs GNU time at /usr/bin/time: ${error.message}`);
  if (status !== expectedStatus || !expect.test(`${stdout}${stderr}`))
    throw new Error(`${argv[0]} in ${cwd} did not do its work:\n${String(stderr).slice(-2000)}`);
  return { seconds, megabytes: Number(/peak (\d+)\s*$/.exec(String(stderr))![1]) / 1024 };
}

/** The commands take turns, so that a drift in the machine's speed meets them all. The first round warms caches. */
export function measure<Name extends string>(commands: Record<Name, Command>, rounds: number) {
  const entries = Object.entries<Command>(commands);
  const results = Array.from({ length: rounds + 1 }, () => entries.map(([, command]) => once(command))).slice(1);
  const summary = (index: number): Measurement => ({
    seconds: results.map((round) => round[index].seconds).sort((a, b) => a - b)[rounds >> 1],
    megabytes: Math.max(...results.map((round) => round[index].megabytes)),
  });
  return Object.fromEntries(entries.map(([name], index) => [name, summary(index)])) as Record<Name, Measurement>;
}
