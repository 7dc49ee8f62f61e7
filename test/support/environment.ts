/**
 * What child processes get, so that their output is the same in a terminal, in a git hook and in CI. With `CI` set,
 * jscodeshift colours even a pipe; a hook's `GIT_DIR` would point git at the checkout.
 */
export const ENVIRONMENT: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(GIT_(?!EXEC_PATH$)|FORCE_COLOR$)/.test(name)),
  ),
  NO_COLOR: '1',
  LANGUAGE: 'en',
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
};
