import { describe, expect, test } from 'vitest';
import { migrate } from '../../../src';
import { scratch } from '../../support/files';

const JOB = `package demo;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;
@Named("nightly")
public class Job {
    @PluginBuilderAttribute private boolean isOn;
    public void setIsOn(boolean isOn) { this.isOn = isOn; }
}`;

const DOOR = `import { PluginBuilderAttribute } from './attributes';
export class Door {
  @PluginBuilderAttribute() private isOpen?: boolean;
  setIsOpen(isOpen: boolean): void { this.isOpen = isOpen; }
}`;

async function conventions(tree: Record<string, string>, compat: 'none' | 'source' | 'binary' = 'none') {
  const cwd = scratch({ 'Job.java': JOB, 'door.ts': DOOR, ...tree });
  const { findings } = await migrate({ cwd, compat, steps: ['strip-is-prefix', 'chain-setters'] });
  const reasonsOf = (owner: string) =>
    findings.filter((finding) => finding.class === owner && finding.outcome !== 'note').map(({ reason }) => reason);
  const listed = findings.filter(({ reason }) => reason === 'unparsed-use').map(({ file, line }) => `${file}:${line}`);
  return { findings, Job: reasonsOf('Job'), Door: reasonsOf('Door'), listed };
}

const KEPT = ['unresolved-use', 'unresolved-use'];
const CHANGED = ['renamed', 'chained'];

describe('a setter keeps its name and its void return for', () => {
  test.each([
    ['Use.kt', 'import demo.Job\nfun f(j: Job) = j.setIsOn(true)'],
    ['Use.groovy', 'package demo\nnew Job(isOn: true)'],
    ['Use.scala', 'import demo.{Job, Other}\nobject U { def f(j: Job): Unit = j setIsOn true }'],
    ['beans.xml', '<bean class="demo.Job">\n<property name="isOn" value="true"/></bean>'],
    ['beans.xml', `<beans>\n<bean class='demo.Job' p:is-on-ref='flag'/></beans>`],
    ['beans.xml', '<bean parent="job">\n<property name="isOn" value="true"/></bean>'],
    ['server.xml', '<Valve className="demo.Job"\n isOn="true"/>'],
    ['logback.xml', '<appender class="demo.Job">\n<isOn>true</isOn></appender>'],
    ['page.jsp', '<jsp:useBean id="j" class="demo.Job"/>\n<jsp:setProperty name="j" property="isOn"/>'],
    ['page.jsp', '<% if (a <b) {\n found.setIsOn(true); } %>'],
    ['page.xhtml', '<h:form>\n<h:selectBooleanCheckbox value="#{nightly.isOn}"/></h:form>'],
    ['page.html', '<form th:object="${job}">\n<input th:field="*{isOn}"></form>'],
    ['Use.java', 'class Use {\n @Value("#{job.setIsOn(true)}") Object o; }'],
  ])('Java in %s (%#)', async (file, text) => {
    expect(await conventions({ [file]: text })).toMatchObject({ Job: KEPT, Door: CHANGED, listed: [`${file}:2`] });
  });

  test('a bean whose parent is defined in another file', async () => {
    const tree = {
      'a.xml': '<bean id="base" abstract="true" class="demo.Job"/>',
      'b.xml': '<bean parent="base"><property name="isOn" value="true"/></bean>',
    };
    expect(await conventions(tree)).toMatchObject({ Job: KEPT, listed: ['b.xml:1'] });
  });

  test.each([
    ['hall.html', '<p>\n<button (click)="entrance.setIsOpen(a > b)"></button>'],
    ['door.html', '<p>\n{{ setIsOpen(true) }}'],
    ['Hall.vue', '<template>\n<button @click="d.setIsOpen(true)" /></template>'],
    ['Hall.svelte', '<p>\n<button on:click={() => d.setIsOpen(true)} />'],
    ['hall.ts', 'export const t = `<p>${a}\n<b (click)="d.setIsOpen(true)"></b>`;'],
    ['hall.ts', "@Directive({ host: {\n'(click)': 'setIsOpen(true)' } }) class Hall {}"],
  ])('TypeScript in %s (%#)', async (file, text) => {
    expect(await conventions({ [file]: text })).toMatchObject({ Door: KEPT, Job: CHANGED, listed: [`${file}:2`] });
  });

  test.each(['none', 'source', 'binary'] as const)('each use, and lists it under --compat %s', async (compat) => {
    const tree = { 'Hall.vue': '<script>\nd.setIsOpen(false)\n</script>\n<b @click="d.setIsOpen(true)" />' };
    expect(await conventions(tree, compat)).toMatchObject({ Door: KEPT, listed: ['Hall.vue:2', 'Hall.vue:4'] });
  });
});

test.each([
  ['beans.xml', '<bean class="other.Job"><property name="isOn" value="true"/></bean>'],
  ['beans.xml', '<bean class="demo.Job"><property name="name" value="isOn"/><!-- isOn --></bean>'],
  ['Use.kt', 'package demo\nval job = Job() // setIsOn'],
  ['Own.kt', 'package other\nclass Own { fun setIsOn(on: Boolean) {} }'],
  ['Job.html', '<a href="#setIsOn(boolean)" title="class in demo">Job.setIsOn(boolean)</a>, Door.setIsOpen()'],
  ['Own.vue', '<script>function setIsOpen() {}</script><b @click="setIsOpen()" /><!-- door.setIsOpen() -->'],
  ['door.test.ts', "it('door.setIsOpen() opens it', () => {});"],
])('%s does not hold a setter back (%#)', async (file, text) => {
  expect(await conventions({ [file]: text })).toMatchObject({ Job: CHANGED, Door: CHANGED, listed: [] });
});

test('a Kotlin call that names no class is listed when no forwarder serves it', async () => {
  const { findings } = await conventions({ 'Use.kt': 'fun f() = jobs().first().setIsOn(true)' });
  expect(findings).toContainEqual(expect.objectContaining({ file: 'Use.kt', reason: 'unresolved-call' }));
});

test('a setter is not given a name that a Groovy subclass has', async () => {
  const { Job } = await conventions({ 'Sub.groovy': 'package demo\nclass Sub extends Job { boolean on }' });
  expect(Job).toEqual(['possible-subclass', 'chained']);
});
