import { expect, test } from 'vitest';
import type { Report } from '../../../src';
import { read, scratch } from '../../support/files';
import { POM_WITH_PARAMETERS } from '../../support/fixtures';
import { cli, git, report, repository } from '../../support/processes';

const SHOP = `import java.time.Clock;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

@Component
public class Shop {
    @Autowired private Clock clock;
    @Autowired(required = false) private Runnable audit;
}
`;

test('the config key chooses the form, the report names it, and `check` accepts the result', () => {
  const config = JSON.stringify({ prefer: 'constructor' });
  const cwd = scratch({ 'pom.xml': POM_WITH_PARAMETERS, 'field-to-setter.config.json': config, 'Shop.java': SHOP });
  const { summary, findings }: Report = report(cwd, 'apply');
  expect(summary.moved).toBe(2);
  expect(findings.map(({ member, reason, form }) => [member, reason, form])).toEqual([
    ['clock', 'moved', 'constructor'],
    ['audit', 'moved', undefined],
    ['audit', 'constructor-field-not-final', undefined],
  ]);
  expect(read(cwd, 'Shop.java')).toContain('public Shop(Clock clock) {');
  expect(report(cwd, 'check').findings).toEqual([]);
});

test('a Spring before 4.3 is told to call the constructor', () => {
  const spring = '<groupId>org.springframework</groupId><artifactId>spring-context</artifactId>';
  const dependencies = `<dependencies><dependency>${spring}<version>4.2.9.RELEASE</version></dependency></dependencies>`;
  const cwd = scratch({ 'pom.xml': POM_WITH_PARAMETERS.replace('</project>', `${dependencies}$&`), 'Shop.java': SHOP });
  report(cwd, 'apply', '--prefer', 'constructor');
  expect(read(cwd, 'Shop.java')).toContain('    @Autowired\n    public Shop(Clock clock) {');
});

test('`commit` names the constructors, and `verify` generates them again', () => {
  const cwd = repository({ 'pom.xml': POM_WITH_PARAMETERS, 'Shop.java': SHOP });
  expect(cli(cwd, 'commit', '--prefer', 'constructor', '.').status).toBe(0);
  expect(git(cwd, 'log', '-2', '--format=%s').split('\n')).toEqual([
    'Move field injection to constructors and setters',
    'Add the recipe for moving field injection to constructors and setters',
  ]);
  expect(read(cwd, 'Shop.java')).toContain('public Shop(Clock clock) {');
  expect(cli(cwd, 'verify').status).toBe(0);
});
