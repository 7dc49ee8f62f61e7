// Spring programs in which a field's name does or does not choose the bean. npm test asks the tool, and test:jvm Spring.
import type { Tree } from './files';
import { coordinates, pom, tag } from './maven-cases';

interface BeanChoice {
  name: string;
  /** Whether the field needs its name. */
  decides: boolean;
  /** Declares the field `store`, unless it is the usual one. */
  field?: string;
  /** Members of `Main`, which is a configuration, so that Spring finds its nested components. */
  beans: string;
  /** Statements before the context starts. */
  setUp?: string;
  xml?: string;
}

const DISK = 'public static class Disk implements Store {}';
const STORE = `@Component("store") ${DISK}`;
const TAPE = 'public static class Tape implements Store {}';
const REMOTE = '@Autowired @Qualifier("remote") Store store;';

export const BEAN_CHOICES: BeanChoice[] = [
  { name: 'one_class', decides: false, beans: STORE },
  { name: 'one_method', decides: false, beans: `${DISK} @Bean Store store() { return new Disk(); }` },
  { name: 'no_namesake', decides: false, beans: `@Component @Primary ${DISK} @Component ${TAPE}` },
  { name: 'list', decides: false, field: '@Autowired List<Store> store;', beans: `@Component ${DISK}` },
  { name: 'context', decides: false, field: '@Autowired ApplicationContext store;', beans: '' },
  {
    name: 'own_qualifier',
    decides: false,
    field: REMOTE,
    beans: `@Qualifier("remote") ${STORE} @Component ${TAPE}`,
  },
  { name: 'two_classes', decides: true, beans: `${STORE} @Component ${TAPE}` },
  { name: 'subclass', decides: true, beans: `${STORE} @Component public static class Fast extends Disk {}` },
  { name: 'class_and_method', decides: true, beans: `${STORE} @Bean Disk spare() { return new Disk(); }` },
  {
    name: 'alias_by_constant',
    decides: true,
    beans: `${DISK} static final String NAME = "store"; @Component ${TAPE}
      @Bean({"disk", NAME}) Store make() { return new Disk(); }`,
  },
  {
    name: 'optional',
    decides: true,
    field: '@Autowired Optional<Store> store;',
    beans: `${STORE} @Component ${TAPE}`,
  },
  {
    name: 'whole_list',
    decides: true,
    field: '@Autowired List<Store> store;',
    beans: `${DISK} @Bean List<Store> store() { return List.of(new Disk()); }
      @Bean List<Store> none() { return List.of(); }`,
  },
  {
    name: 'library_type',
    decides: true,
    field: '@Autowired String store;',
    beans: '@Bean String store() { return "disk"; } @Bean String spare() { return "tape"; }',
  },
  {
    name: 'factory_bean',
    decides: true,
    beans: `${STORE} @Component public static class Maker implements FactoryBean<Store> {
      public Store getObject() { return new Store() {}; }
      public Class<?> getObjectType() { return Store.class; }
    }`,
  },
  {
    name: 'registered',
    decides: true,
    beans: STORE,
    setUp: 'context.getBeanFactory().registerSingleton("spare", new Disk());',
  },
  {
    name: 'xml',
    decides: true,
    beans: `${STORE} @ImportResource("file:xml/beans.xml") public static class Old {}`,
    xml: '<bean id="spare" class="xml.Main$Disk"/>',
  },
  {
    name: 'shared_qualifier',
    decides: true,
    field: `${REMOTE} public void setStore(Store value) { this.store = value; }`,
    beans: `${DISK} ${TAPE} @Bean @Qualifier("remote") Store store() { return new Disk(); }
      @Bean @Qualifier("remote") Store backup() { return new Tape(); }`,
  },
  {
    name: 'qualifier_by_annotation',
    decides: true,
    field: REMOTE,
    beans: `@Retention(RetentionPolicy.RUNTIME) @Qualifier("remote") @interface Remote {}
      @Remote ${STORE} @Remote @Component ${TAPE}`,
  },
];

/** One folder, named after the case. `Main` returns what the field got. */
export function programOf({ name, field = '@Autowired Store store;', beans, setUp = '', xml }: BeanChoice): Tree {
  const main = `package ${name};

import java.lang.annotation.*;
import java.util.*;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.Component;

@Configuration
public class Main implements java.util.concurrent.Callable<String> {
    public interface Store {}

    ${beans}

    @Component
    public static class Shop {
        ${field}
    }

    public String call() {
        var context = new AnnotationConfigApplicationContext();
        context.register(Main.class);
        ${setUp}
        context.refresh();
        return String.valueOf(context.getBean(Shop.class).store).replaceAll("[\\\\w.]+[.$]|@\\\\w+|, started.*", "");
    }
}
`;
  const schema = 'http://www.springframework.org/schema/beans';
  const definitions = `<beans xmlns="${schema}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="${schema} ${schema}/spring-beans.xsd">${xml}</beans>`;
  return { [`${name}/Main.java`]: main, ...(xml && { [`${name}/beans.xml`]: definitions }) };
}

/** A build without -parameters, unless `content` adds it. */
export const springPom = (version: string, ...content: string[]) =>
  pom(
    'a:a:1',
    tag('dependencies', tag('dependency', coordinates(`org.springframework:spring-context:${version}`))),
    ...content,
  );
