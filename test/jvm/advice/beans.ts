// The advice on the fields of a container's beans.
import type { Advice } from './follow';

const AUTOWIRED = 'org.springframework.beans.factory.annotation.Autowired';
const VALUE = 'org.springframework.beans.factory.annotation.Value';
const INJECT = 'jakarta.inject.Inject';
const GUICE_INJECT = 'com.google.inject.Inject';
const PRODUCES = 'jakarta.enterprise.inject.Produces';
const RETAINED = ['java.lang.annotation.Retention', 'java.lang.annotation.RetentionPolicy'];

const REPO = 'public static class Repo {}';

/** A Spring bean `Shop` with these members, among them the field `repo`. */
const springShop = (members: string) => ({
  member: 'repo',
  imports: [AUTOWIRED],
  code: `${REPO} public static class Shop { ${members} }`,
  run: 'Start.spring(Shop.class, Repo.class).repo != null',
  gives: 'true',
});

export const BEAN_ADVICE: Advice[] = [
  { reason: 'static-field', ...springShop('@Autowired static Repo repo;'), edits: [['static Repo', 'Repo']] },
  { reason: 'final-field', ...springShop('@Autowired final Repo repo = null;'), edits: [['final ', '']] },
  {
    reason: 'unknown-companion',
    ...springShop('@interface Note {} @Note @Autowired Repo repo;'),
    flags: { stay: ['Note'] },
  },
  {
    reason: 'unknown-companion',
    member: 'context',
    imports: [INJECT, 'org.jboss.weld.context.RequestContext', 'org.jboss.weld.context.bound.Bound'],
    code: 'public static class Shop { @Inject @Bound RequestContext context; }',
    flags: { travel: ['Bound'] },
    run: 'Start.weld(Shop.class, shop -> shop.context.getClass().getSimpleName())',
    gives: 'BoundRequestContextImpl',
  },
  {
    reason: 'setter-skipped',
    member: 'repo',
    imports: [
      'jakarta.annotation.Resource',
      'org.springframework.context.annotation.AnnotationConfigApplicationContext',
    ],
    code: `${REPO} public static class Shop {
        @Resource Repo repo;
        String sign;
        public void setRepo(Repo repo) { this.repo = repo; }
        void repo(Repo other) {}
        public void setSign(String text) { sign = text + (repo != null); }
      }
      static String open() {
        var context = new AnnotationConfigApplicationContext();
        context.registerBean("repo", Repo.class);
        context.registerBean(Shop.class, shop -> shop.getPropertyValues().add("sign", "stocked ").add("repo", new Repo()));
        context.refresh();
        return context.getBean(Shop.class).sign;
      }`,
    edits: [['@Resource', '@Resource(name = "repo")']],
    run: 'open()',
    gives: 'stocked true',
  },
  {
    reason: 'suppressed',
    ...springShop('\n// field-to-setter-ignore\n@Autowired Repo repo;'),
    edits: [['// field-to-setter-ignore', '']],
  },
  {
    reason: 'on-leave-list',
    ...springShop('@Autowired Repo repo;'),
    options: { leave: [{ member: 'Main.Shop.repo', reason: 'Not yet.' }] },
    flags: { leave: [] },
  },
  { reason: 'test-code', ...springShop('@Autowired Repo repo;'), folder: 'src/test/java/', flags: { tests: true } },
  {
    reason: 'unreadable-subclass',
    ...springShop('@Autowired Repo repo;'),
    unbuilt: { 'Outlet.java': 'package PACKAGE; class Outlet extends Main.Shop { void open( }' },
    flags: { bestEffort: true },
  },
  {
    reason: 'copied-by-lombok',
    member: 'label',
    imports: [VALUE, 'lombok.AllArgsConstructor'],
    code: '@AllArgsConstructor public static class Shop { @Value("corner") String label; }',
    files: { 'lombok.config': `lombok.copyableAnnotations += ${VALUE}\n` },
    edits: [
      ['@AllArgsConstructor ', ''],
      ['String label;', 'String label; Shop(@Value("corner") String label) { this.label = label; }'],
    ],
    run: 'Start.spring(Shop.class).label',
    gives: 'corner',
  },
  {
    reason: 'setter-published',
    ...springShop('@Autowired Repo repo;'),
    code: `${REPO} @org.springframework.boot.context.properties.ConfigurationProperties("shop")
      public static class Shop { @Autowired Repo repo; }`,
    options: { setterVisibility: 'public' },
    flags: { setterVisibility: 'protected' },
  },
  {
    reason: 'setter-name-unsafe',
    member: 'label',
    imports: ['jakarta.annotation.Resource', 'org.springframework.context.annotation.Bean'],
    code: `public static class Shop extends com.fasterxml.jackson.databind.ObjectMapper { @Resource String label; }
      static class Beans { @Bean String label() { return "corner"; } @Bean String other() { return "other"; } }`,
    edits: [['@Resource', '@Resource(name = "label")']],
    run: 'Start.spring(Shop.class, Beans.class).label',
    gives: 'corner',
  },
  {
    reason: 'value-reloaded',
    member: 'limit',
    imports: [VALUE, 'com.ctrip.framework.apollo.spring.annotation.SpringValueProcessor'],
    code: 'static class Limits { @Value("${advice.limit:}") private Integer limit = 5; }',
    edits: [
      ['static class', 'public static class'],
      ['limit:}', 'limit:5}'],
      [' = 5', ''],
    ],
    run: 'Start.spring(Limits.class, SpringValueProcessor.class).limit',
    gives: '5',
  },
  {
    reason: 'injection-order',
    member: 'repo',
    imports: [GUICE_INJECT],
    code: `${REPO} public static class Shop {
      @Inject Repo repo;
      boolean isStocked;
      @Inject void open() { isStocked = repo != null; }
    }`,
    edits: [['open() { isStocked = repo', 'open(Repo stock) { isStocked = stock']],
    run: 'Start.guice(Shop.class).isStocked',
    gives: 'true',
  },
  {
    reason: 'setter-intercepted',
    member: 'repo',
    imports: [GUICE_INJECT, 'com.google.inject.matcher.Matchers', ...RETAINED],
    code: `${REPO} @Retention(RetentionPolicy.RUNTIME) @interface Counted {}
      int calls;
      @Counted public static class Shop { @Inject Repo repo; public boolean isStocked() { return repo != null; } }
      com.google.inject.Module counting = binder ->
        binder.bindInterceptor(Matchers.annotatedWith(Counted.class), Matchers.any(), call -> { calls++; return call.proceed(); });`,
    edits: [
      ['@Counted public static', 'public static'],
      ['public boolean', '@Counted public boolean'],
      [
        'Matchers.annotatedWith(Counted.class), Matchers.any()',
        'Matchers.any(), Matchers.annotatedWith(Counted.class)',
      ],
    ],
    run: 'Start.guice(Shop.class, counting).isStocked() + " " + calls',
    gives: 'true 1',
  },
  {
    reason: 'unknown-container',
    member: 'repo',
    imports: [INJECT],
    code: `${REPO} @org.hibernate.annotations.Immutable public static class Shop { @Inject Repo repo; }`,
    flags: { profile: ['default', 'jsr330'] },
    run: 'Start.guice(Shop.class).repo != null',
    gives: 'true',
  },
  {
    reason: 'annotation-target',
    member: 'label',
    imports: [INJECT, PRODUCES, ...RETAINED, 'java.lang.annotation.Target', 'java.lang.annotation.ElementType'],
    code: `@jakarta.inject.Qualifier @Retention(RetentionPolicy.RUNTIME) @Target({ElementType.FIELD}) public @interface Short {}
      public static class Labels { @Produces @Short String brief = "short"; @Produces String usual = "usual"; }
      public static class Shop { @Inject @Short String label; }`,
    edits: [['ElementType.FIELD', 'ElementType.FIELD, ElementType.PARAMETER']],
    run: 'Start.weld(Shop.class, shop -> shop.label, Labels.class)',
    gives: 'short',
  },
  {
    reason: 'name-would-change',
    member: 'label',
    imports: [INJECT, PRODUCES, 'jakarta.inject.Named'],
    code: `public static class Labels { @Produces @Named("label") String one = "named"; @Produces String other = "other"; }
      public static class Shop { @Inject @Named String label; }`,
    edits: [['@Named String', '@Named("label") String']],
    run: 'Start.weld(Shop.class, shop -> shop.label, Labels.class)',
    gives: 'named',
  },
  {
    reason: 'injection-point-read',
    member: 'host',
    imports: [INJECT, PRODUCES, 'jakarta.enterprise.inject.spi.InjectionPoint', ...RETAINED],
    code: `@jakarta.inject.Qualifier @Retention(RetentionPolicy.RUNTIME)
      public @interface Setting { @jakarta.enterprise.util.Nonbinding String value() default ""; }
      public static class Settings {
        @Produces @Setting String read(InjectionPoint point) { return "the " + point.getMember().getName(); }
      }
      public static class Shop { @Inject @Setting String host; }`,
    edits: [
      ['getMember().getName()', 'getAnnotated().getAnnotation(Setting.class).value()'],
      ['@Inject @Setting', '@Inject @Setting("host")'],
    ],
    run: 'Start.weld(Shop.class, shop -> shop.host, Settings.class)',
    gives: 'the host',
  },
  {
    reason: 'transient-dependency',
    member: 'repo',
    imports: [INJECT, 'java.io.Serializable', 'jakarta.enterprise.context.SessionScoped'],
    code: `${REPO} @SessionScoped public static class Cart implements Serializable { @Inject transient Repo repo; }`,
    edits: [
      ['class Repo', 'class Repo implements Serializable'],
      ['transient ', ''],
    ],
    run: 'Start.weld(Cart.class, cart -> "deployed", Repo.class)',
    gives: 'deployed',
  },
  {
    reason: 'inject-missing',
    member: 'limit',
    imports: ['org.eclipse.microprofile.config.inject.ConfigProperty'],
    code: 'public static class Shop { @ConfigProperty(name = "advice.limit", defaultValue = "7") int limit; }',
    edits: [['@ConfigProperty', `@${INJECT} @ConfigProperty`]],
    run: 'Start.weld(Shop.class, shop -> shop.limit)',
    gives: '7',
  },
  {
    reason: 'class-wide-annotation',
    member: 'repo',
    imports: [INJECT, 'org.eclipse.microprofile.faulttolerance.Asynchronous', 'java.util.concurrent.Future'],
    code: `${REPO} @Asynchronous public static class Mailer {
      @Inject Repo repo;
      public Future<String> send() { return null; }
    }`,
    edits: [
      ['@Asynchronous ', ''],
      ['public Future', '@Asynchronous public Future'],
    ],
    run: 'Start.deploy(Mailer.class, Repo.class)',
    gives: 'deployed',
  },
];

/** It needs Dagger's processor, and so a compilation of its own. */
export const DAGGER_ADVICE: Advice = {
  reason: 'generated-code-called',
  member: 'clock',
  imports: [INJECT],
  code: `static class Clock { @Inject Clock() {} }
    static class Screen { @Inject Clock clock; }
    @dagger.Component interface App { void inject(Screen screen); }
    static boolean show() {
      Screen tested = new Screen();
      Main_Screen_MembersInjector.injectClock(tested, new Clock());
      Screen injected = new Screen();
      DaggerMain_App.create().inject(injected);
      return tested.clock != null && injected.clock != null;
    }`,
  edits: [
    ['Clock clock;', 'Clock clock; void setClock(Clock clock) { this.clock = clock; }'],
    ['Main_Screen_MembersInjector.injectClock(tested, ', 'tested.setClock('],
  ],
  run: 'show()',
  gives: 'true',
};
