// The containers that serve `@Inject`, and the libraries that are known to have no say in it.
import type { Library } from './libraries';

/** Not its utilities, which are used without the container. */
export const SPRING: Library = {
  title: 'Spring',
  words: ['springframework'],
  packages: /^org\.springframework\.(beans\.factory|context|stereotype|boot|web\.bind|test\.context)\./,
  artifacts: /^org\.springframework(:spring-(context|webmvc|webflux)$|\.boot:)/,
};

export const CDI: Library = {
  title: 'CDI',
  words: ['enterprise', 'faces', 'ejb', 'weld', 'quarkus'],
  packages: /^((javax|jakarta)\.(enterprise|faces|ejb)|org\.jboss\.weld|io\.quarkus)\./,
  artifacts:
    /^((javax|jakarta)\.(enterprise|platform|ejb):|javax:javaee|org\.jboss\.weld|io\.quarkus|org\.apache\.openwebbeans)/,
};

export const QUARKUS: Library = {
  title: 'Quarkus',
  words: ['quarkus'],
  packages: /^io\.quarkus\./,
  artifacts: /^io\.quarkus/,
};

export const MICRONAUT: Library = {
  title: 'Micronaut',
  words: ['micronaut'],
  packages: /^io\.micronaut\./,
  artifacts: /^io\.micronaut/,
};

export const DAGGER: Library = {
  title: 'Dagger',
  words: ['dagger'],
  packages: /^dagger\./,
  artifacts: /^com\.google\.dagger:/,
};

export const JERSEY: Library = {
  title: 'Jersey',
  words: ['jersey', 'dropwizard'],
  packages: /^(org\.glassfish\.jersey|io\.dropwizard\.(core|setup|jersey))\./,
  artifacts: /^(org\.glassfish\.jersey\.containers|io\.dropwizard):|:(jersey-server|spring-boot-starter-jersey)$/,
};

/** The containers beside Spring that call injected methods of any visibility. */
export const CALLING_METHODS: Library[] = [
  CDI,
  MICRONAUT,
  JERSEY,
  { title: 'Guice', words: ['google'], packages: /^com\.google\.inject\./, artifacts: /^com\.google\.inject/ },
  DAGGER,
  { title: 'HK2', words: ['hk2'], packages: /^org\.(glassfish|jvnet)\.hk2\./, artifacts: /^org\.glassfish\.hk2:/ },
  {
    title: 'Sisu',
    words: ['sisu', 'maven'],
    packages: /^org\.(eclipse\.sisu|apache\.maven\.plugins?)\./,
    artifacts: /^(org\.eclipse\.sisu:|org\.apache\.maven:maven-(core|plugin-api)$)/,
  },
];

/** They inject the fields of their own classes, also in a module where another container serves the rest. */
export const SERVING_FIELDS: Library[] = [
  {
    title: 'Sling Models',
    words: ['sling'],
    packages: /^org\.apache\.sling\.models\./,
    artifacts: /:org\.apache\.sling\.models\./,
  },
  { title: 'Wicket', words: ['wicket'], packages: /^org\.apache\.wicket\./, artifacts: /^org\.apache\.wicket:/ },
  {
    title: 'Tapestry',
    words: ['tapestry5'],
    packages: /^org\.apache\.tapestry5\./,
    artifacts: /^org\.apache\.tapestry:/,
  },
  {
    title: 'afterburner.fx',
    words: ['afterburner'],
    packages: /^com\.airhacks\.afterburner\./,
    artifacts: /:afterburner\.fx$/,
  },
  { title: 'Pax Exam', words: ['ops4j'], packages: /^org\.ops4j\.pax\.exam\./, artifacts: /^org\.ops4j\.pax\.exam:/ },
];

/** The code of a module that is still on the `javax` names. */
export const JAVA_EE: Library = {
  title: 'Java EE',
  words: ['javax'],
  packages: /^javax\.(inject|enterprise|ws\.rs)\./,
  artifacts: /^(?!)/,
};

const HARMLESS = [
  ['java', 'javax', 'jakarta', 'lombok', 'org.eclipse.microprofile', 'io.swagger', 'org.springdoc'],
  ['org.apache.maven', 'org.codehaus.plexus', 'org.springframework', 'com.fasterxml.jackson', 'tools.jackson'],
  ['com.codahale.metrics', 'io.micrometer', 'io.opentelemetry', 'org.slf4j', 'org.mapstruct', 'org.apiguardian'],
  ['com.google.common', 'com.google.errorprone', 'com.google.auto', 'edu.umd.cs.findbugs', 'net.jcip'],
  ['org.jspecify', 'org.jetbrains.annotations', 'org.checkerframework', 'org.eclipse.jdt.annotation'],
].flat();

/** Whether a package's class annotations and superclasses are known to bring no container of their own. */
export const isHarmless = (packageName: string): boolean =>
  HARMLESS.some((prefix) => `${packageName}.`.startsWith(`${prefix}.`));
