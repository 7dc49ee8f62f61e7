import { defineConfig } from 'vitest/config';

const project = (name: string, include: string[], testTimeout: number, isolate = true) => ({
  test: {
    name,
    include,
    testTimeout,
    hookTimeout: testTimeout,
    isolate,
    setupFiles: 'test/support/clean-up.ts',
  },
});

export default defineConfig({
  test: {
    // By default one core of two would stay idle.
    maxWorkers: '100%',
    globalSetup: 'test/support/build.ts',
    projects: [
      // Loading the source anew for each of these files would take an eighth of the time.
      project('node', ['test/**/*.test.ts', '!test/{jvm,system}/**'], 120_000, false),
      project('jvm', ['test/jvm/*.test.ts'], 900_000),
      project('system', ['test/system/*.test.ts'], 900_000),
    ],
  },
});
