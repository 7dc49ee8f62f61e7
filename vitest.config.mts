import { defineConfig } from 'vitest/config';

const project = (name: string, include: string, testTimeout: number) => ({
  test: { name, include: [include], testTimeout, hookTimeout: testTimeout },
});

export default defineConfig({
  test: {
    globalSetup: 'test/support/build.ts',
    projects: [
      project('node', 'test/*.test.ts', 120_000),
      project('jvm', 'test/jvm/*.test.ts', 900_000),
      project('system', 'test/system/*.test.ts', 900_000),
    ],
  },
});
