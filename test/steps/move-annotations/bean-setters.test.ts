import { describe, expect, test } from 'vitest';
import { migrate, type Options } from '../../../src';
import { scratch } from '../../support/files';
import { POM_WITH_PARAMETERS } from '../../support/fixtures';

const IMPORTS = `package shop;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;
`;

/** Each class is a file. Gives the names of the methods that take an injection, and the reasons for all else. */
async function run(classes: string[], options: Options = {}, others: Record<string, string> = {}) {
  const sources = classes.map((text) => [`${/(?:class|interface) (\w+)/.exec(text)![1]}.java`, IMPORTS + text]);
  const root = scratch({ 'pom.xml': POM_WITH_PARAMETERS, ...Object.fromEntries(sources), ...others });
  const { findings } = await migrate({ cwd: root, root, ...options });
  return findings.map(({ outcome, reason, message }) =>
    outcome === 'changed' ? /Moved to (?:the new )?(\w+)/.exec(message)![1] : reason,
  );
}

describe('a bean that Jackson may fill', () => {
  const PRICING = 'class Pricing implements Rules { @Value("1") private int rate; }';
  const READER =
    'class Reader { Order read(ObjectMapper json) throws Exception { return json.readValue("", Order.class); } }';

  test.each([
    ['injectRate', 'holds it', ['class Order { java.util.List<Pricing> all; }']],
    [
      'injectRate',
      'inherits a field whose class holds it',
      ['class Order extends Base {}', 'class Base { Line line; }', 'class Line { Pricing pricing; }'],
    ],
    ['injectRate', 'is a service that holds it', ['@Service class Order { public Pricing pricing; }']],
    [
      'setRate',
      'holds a service that holds it',
      ['class Order { Till till; }', '@Service class Till { Pricing pricing; }'],
    ],
    ['setRate', 'holds its interface', ['class Order { Rules rules; }']],
    ['setRate', 'only takes it as a parameter', ['class Order { void use(Pricing pricing) {} }']],
  ])('gets %s if the class that is read %s', async (name, _, classes) => {
    expect(await run([PRICING, 'interface Rules {}', READER, ...classes])).toEqual([name]);
  });

  test('gets injectRate if its interface tells Jackson of its classes', async () => {
    const rules = '@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) interface Rules {}';
    expect(await run([PRICING, rules, READER, 'class Order { Rules rules; }'])).toEqual(['injectRate']);
  });

  test('gets the name of 0.2.0 under setterNames wary', async () => {
    const classes = [PRICING, 'interface Rules {}', READER, 'class Order { Rules rules; }'];
    expect(await run(classes, { setterNames: 'wary' })).toEqual(['injectRate']);
  });
});

describe('a @Resource without a name', () => {
  const REPO = 'class Repo {}';
  const shop = (heading: string, members = '') =>
    `@Service class Shop ${heading} { @Resource private Repo repo; ${members} }`;

  test.each([
    ['setRepo', "a library's interface", shop('implements com.library.Named')],
    ['setRepo', "a library's class", shop('extends com.library.Base')],
    [
      'setRepo',
      'MyBatis-Plus',
      shop('extends com.baomidou.mybatisplus.extension.service.impl.ServiceImpl<Repo, Long>'),
    ],
    ['setter-name-unsafe', 'a library that is given its type', shop('extends com.library.Base<Repo>')],
    ['setter-name-unsafe', 'a class of its own package that has no source', shop('extends GeneratedShop')],
    [
      'setter-name-unsafe',
      'a library whose setRepo is called',
      shop('extends com.library.Base', 'void reset() { setRepo(repo); }'),
    ],
  ])('gives %s below %s', async (expected, _, text) => {
    expect(await run([REPO, text])).toEqual([expected]);
  });

  const SETTER = 'public void setRepo(Repo repo) { this.repo = repo; }';
  const DEFINITION = {
    'beans.xml': '<beans><bean class="shop.Shop"><property name="repo" ref="spare"/></bean></beans>',
  };

  test("takes the field's name where Spring would skip its setter", async () => {
    expect(await run([REPO, shop('', SETTER)])).toEqual(['setRepo']);
    expect(await run([REPO, shop('', SETTER)], {}, DEFINITION)).toEqual(['repo']);
  });

  test('stays in a filter, which a servlet container reads too, and moves once it has a name as advised', async () => {
    const filter = shop('implements jakarta.servlet.Filter', SETTER);
    expect(await run([REPO, filter], {}, DEFINITION)).toEqual(['setter-skipped']);
    const named = filter.replace('@Resource', '@Resource(name = "repo")');
    expect(await run([REPO, named], {}, DEFINITION)).toEqual(['setInjectedRepo']);
  });
});

test('a Groovy subclass with a property of the same name does not override the injected method', async () => {
  const groovy = { 'Branch.groovy': 'package shop\nclass Branch extends Shop { String label }' };
  expect(await run(['class Shop { @Value("a") private String label; }'], {}, groovy)).toEqual(['injectLabel']);
});
