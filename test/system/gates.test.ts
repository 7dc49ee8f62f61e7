// The two ways in for a project without package.json, each from a clone in which nothing is built.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { actionIn, runAction } from '../support/action';
import { cached, execute } from '../support/cache';
import { cleanCopy } from '../support/checkout';
import { scratch, type Tree, writeTree } from '../support/files';
import { blocksOf } from '../support/guide';
import { cli, git, repository, run } from '../support/processes';
import { JAVA, JAVA_MIGRATED } from '../support/samples';

const [WORKFLOW, HOOK_CONFIG] = blocksOf('yaml');
const OTHER = JAVA.replaceAll('Builder ', 'Other ');

let tool: string;
beforeAll(() => void (tool = cleanCopy()));

function commitFiles(directory: string, tree: Tree) {
  git(writeTree(directory, tree), 'add', '--all');
  git(directory, 'commit', '--quiet', '--message=Change');
}

describe('the action', () => {
  const { steps } = parse(WORKFLOW).jobs['field-to-setter'];
  const documented = steps.find(({ uses }) => uses === 'OWNER/field-to-setter@REVISION').with;

  /** Opens a pull request against main with what `change` commits, and runs the job on it. */
  function pullRequest(project: string, change: () => unknown, inputs = {}) {
    git(project, 'switch', '--quiet', '--force-create', 'change', 'main');
    change();
    const [base, head] = ['main', 'change'].map((branch) => ({ sha: git(project, 'rev-parse', branch) }));
    return runAction(tool, project, { ...documented, ...inputs }, { pull_request: { base, head } });
  }

  test.each([['--no-ff'], ['--squash']])('passes a migration and, after a merge %s, the next change', (mode) => {
    const project = repository({ 'src/Builder.java': JAVA });
    expect(pullRequest(project, () => cli(project, 'commit', 'src'))).toEqual({
      failed: [],
      log: expect.stringContaining('1 of 1 migration'),
    });
    git(project, 'switch', '--quiet', 'main');
    git(project, 'merge', '--quiet', '--no-commit', mode, 'change');
    git(project, 'commit', '--quiet', '--no-edit');

    expect(pullRequest(project, () => commitFiles(project, { 'README.md': '' }))).toEqual({
      failed: [],
      log: expect.stringContaining('No migration in'),
    });
    expect(pullRequest(project, () => commitFiles(project, { 'src/Other.java': OTHER }))).toEqual({
      failed: ['Check'],
      log: expect.stringMatching(/^::error .*file=src\/Other\.java/m),
    });
  });

  test('fails a migration that was edited, and quotes it with commands turned off', () => {
    const project = repository({ 'src/Builder.java': JAVA });
    const { failed, log } = pullRequest(project, () => {
      cli(project, 'commit', 'src');
      git(writeTree(project, { 'src/Other.java': OTHER }), 'add', '--all');
      git(project, 'commit', '--quiet', '--amend', '--no-edit');
    });
    expect(failed).toEqual(['Check', 'Verify']);
    expect(log).toMatch(/^::stop-commands::(.+)\n[^]*Other\.java: extra file[^]*^::\1::$/m);
  });

  test('runs the formatter only when told to', () => {
    const project = repository({ 'src/Builder.java': JAVA });
    const migrate = () => cli(project, 'commit', '--formatter', 'sed -i s/private/protected/', 'src');
    expect(pullRequest(project, migrate).failed).toEqual(['Verify']);
    expect(pullRequest(project, migrate, { 'run-formatter': 'true' }).failed).toEqual([]);
  });

  test('takes its inputs as text', () => {
    const folder = '-a "b" $(touch ran)';
    const project = repository({ [`app/${folder}/Builder.java`]: JAVA, 'app/src/Builder.java': JAVA_MIGRATED });
    const inputs = { paths: `src\n${folder}\n`, 'working-directory': 'app' };
    expect(runAction(tool, project, inputs, {})).toEqual({ failed: ['Check'], log: expect.stringContaining(folder) });
    expect(runAction(tool, project, { ...inputs, check: 'false', base: '$(touch ran)' }, {})).toEqual({
      failed: ['Verify'],
      log: expect.stringContaining('"$(touch ran)..HEAD" is not a range'),
    });
    expect(existsSync(join(project, 'app/ran'))).toBe(false);
    expect(actionIn(tool).runs.steps.filter((step) => step.run.includes('${{'))).toEqual([]);
  });
});

const PRE_COMMIT_NEEDS = ['cfgv==3.5.0', 'identify==2.6.20', 'nodeenv==1.12.0', 'pyyaml==6.0.5', 'virtualenv==21.19.0'];

// The first installs a tarball that it has packed, and the second a git URL.
test.each(['4.3.0', '4.7.0'])(
  'pre-commit %s rejects a new injected field, and passes its migration',
  async (version) => {
    const requirements = [`pre-commit==${version}`, ...PRE_COMMIT_NEEDS];
    const PYTHONPATH = await cached('pre-commit', requirements, (partial) =>
      execute('python3', ['-m', 'pip', 'install', '--quiet', '--target', partial, ...requirements]),
    );
    const config = HOOK_CONFIG.replace(/https:\S+/, tool).replace('REVISION', git(tool, 'rev-parse', 'HEAD'));
    // For a Node under the home folder, pre-commit would download another.
    const project = repository({ '.pre-commit-config.yaml': `${config}default_language_version: {node: system}\n` });
    const env = { PYTHONPATH, PRE_COMMIT_HOME: scratch() };
    const installed = run(project, 'python3', ['-m', 'pre_commit', 'install', '--install-hooks'], { env });
    expect(installed.status, installed.stdout + installed.stderr).toBe(0);

    const commit = (text: string) => {
      git(writeTree(project, { 'src/Builder.java': text, 'src/Untracked.java': OTHER }), 'add', 'src/Builder.java');
      return run(project, 'git', ['commit', '--all', '--message=Add a builder'], { env });
    };
    expect(commit(JAVA)).toMatchObject({ status: 1, stderr: expect.stringMatching(/Builder\.java:\d+.*follow/s) });
    expect(commit(JAVA_MIGRATED)).toMatchObject({ status: 0, stderr: expect.stringContaining('Passed') });
  },
);
