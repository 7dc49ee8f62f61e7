// One class path for the programs that meet a library, so that they share a run of javac and a JVM.
export const LIBRARIES = [
  'org.springframework:spring-context:6.2.11',
  'org.springframework.boot:spring-boot:3.5.6',
  'org.jboss.weld.se:weld-se-core:5.1.6.Final',
  'io.smallrye.config:smallrye-config:3.10.2',
  'io.smallrye:smallrye-fault-tolerance:6.7.3',
  'com.google.inject:guice:7.0.0',
  'com.ctrip.framework.apollo:apollo-client:2.4.0',
  'org.mapstruct:mapstruct:1.6.3',
  'org.mapstruct:mapstruct-processor:1.6.3',
  'org.mockito:mockito-core:5.14.2',
  'org.projectlombok:lombok:1.18.42',
  'org.hibernate.orm:hibernate-core:6.6.29.Final',
  'com.h2database:h2:2.3.232',
  'com.fasterxml.jackson.core:jackson-databind:2.18.2',
  'commons-beanutils:commons-beanutils:1.9.4',
];

/** Apart, since its processor rejects a private member with `@Inject` in any class. */
export const DAGGER = ['com.google.dagger:dagger:2.55', 'com.google.dagger:dagger-compiler:2.55'];
