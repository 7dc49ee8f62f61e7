// Code before and after the advice of each common reason. test/reasons/reason-examples.test.ts runs the tool on both.
import type { ReasonId } from './index';

export interface Example {
  /** Whose annotations the code uses. Its imports are left out. */
  framework: 'Spring' | 'Jakarta' | 'Log4j 2' | 'Log4j 3' | 'Inversify' | 'NestJS' | 'Angular' | 'TypeScript';
  /** The text of each file as a diff. Every line starts with a space, with `-` (before) or with `+` (after). */
  files: Record<string, string>;
  /** The change does away with the field injection, so that nothing remains for the tool to move. */
  isDoneByHand?: boolean;
}

const CHOSEN_BY_NAME = `
 class Shop {
     @Autowired private javax.sql.DataSource archive;
 }`;

export const EXAMPLES: Partial<Record<ReasonId, Example>> = {
  'static-field': {
    framework: 'Jakarta',
    files: {
      'Shop.java': `
 class Shop {
-    @Inject private static Store store;
+    @Inject private Store store;
 }`,
    },
  },
  'final-field': {
    framework: 'Spring',
    files: {
      'Shop.java': `
 class Shop {
-    @Autowired private final Store store = null;
+    @Autowired private Store store;
 }`,
    },
  },
  'unknown-companion': {
    framework: 'Spring',
    files: {
      'Shop.java': `
 class Shop {
     @Autowired @com.vendor.Region("eu") private Store store;
 }`,
      'field-to-setter.config.json': `
 {
+  "travel": ["Region"]
 }`,
    },
  },
  'setter-has-logic': {
    framework: 'Log4j 3',
    files: {
      'Builder.java': `
 public class Builder {
     @PluginBuilderAttribute private String path;

     public Builder setPath(String path) {
-        this.path = path.trim();
+        this.path = path;
         return this;
     }

     public Target build() {
-        return new Target(path);
+        return new Target(path.trim());
     }
 }`,
    },
  },
  'injection-order': {
    framework: 'Jakarta',
    files: {
      'Shop.java': `
 class Shop {
     @Inject private Store store;

     @Inject
-    void start(Clock clock) {
+    void start(Clock clock, Store store) {
         store.open(clock);
     }
 }`,
    },
  },
  'setter-name-unsafe': {
    framework: 'Spring',
    files: {
      'Shop.java': `
 @Component
 class Shop extends com.vendor.BaseService {
-    @Resource private java.time.Clock clock;
+    @Resource(name = "clock") private java.time.Clock clock;
 }`,
    },
  },
  'unknown-container': {
    framework: 'Jakarta',
    files: {
      'Shop.java': `
 @com.vendor.Managed
 class Shop {
     @Inject private Store store;
 }`,
      'field-to-setter.config.json': `
 {
+  "profile": ["default", "jsr330"]
 }`,
    },
  },
  'parameter-names-dropped': {
    framework: 'Spring',
    files: {
      'Shop.java': CHOSEN_BY_NAME,
      'pom.xml': `
 <project>
   <properties>
+    <maven.compiler.parameters>true</maven.compiler.parameters>
   </properties>
 </project>`,
    },
  },
  'parameter-names-unread': {
    framework: 'Spring',
    files: {
      'Shop.java': CHOSEN_BY_NAME,
      'pom.xml': `
 <project>
   <parent>
     <groupId>com.acme</groupId>
     <artifactId>company-parent</artifactId>
     <version>7</version>
   </parent>
 </project>`,
      'field-to-setter.config.json': `
 {
+  "parameterNames": "kept"
 }`,
    },
  },
  'constraint-with-default': {
    framework: 'Log4j 3',
    files: {
      'Builder.java': `
 public class Builder {
-    @PluginBuilderAttribute @ValidPort private int port = 514;
+    @PluginBuilderAttribute private int port = 514;

     public Target build() {
+        if (port < 0 || port > 65535) return null;
         return new Target(port);
     }
 }`,
    },
  },
  'log4j2-fields-only': {
    framework: 'Log4j 2',
    files: {
      'Builder.java': `
-import org.apache.logging.log4j.core.config.plugins.PluginBuilderAttribute;
+import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

 public class Builder {
     @PluginBuilderAttribute private String path;
 }`,
    },
  },
  'framework-unsupported': {
    framework: 'NestJS',
    isDoneByHand: true,
    files: {
      'shop.ts': `
 export class Shop {
-  @Inject(Store) private store!: Store;
+  constructor(@Inject(Store) private store: Store) {}
 }`,
    },
  },
  'standard-decorators': {
    framework: 'TypeScript',
    files: {
      'builder.ts': `
 export class Builder {
   @PluginAttribute() private path?: string;
 }`,
      'tsconfig.json': `
 {
   "compilerOptions": {
+    "experimentalDecorators": true
   }
 }`,
    },
  },
  'decorator-misfit': {
    framework: 'TypeScript',
    files: {
      'builder.ts': `
 function PluginAttribute(name?: string) {
-  return (target: object, key: string) => registerField(target, key, name);
+  return (target: object, key: string, index?: number) =>
+    typeof index === 'number' ? registerSetter(target, key, name) : registerField(target, key, name);
 }

 export class Builder {
   @PluginAttribute() private path?: string;
 }`,
    },
  },
  'used-as-interface': {
    framework: 'Inversify',
    files: {
      'shop.ts': `
 export class Shop {
   @inject(Store) store!: Store;
 }

-const fake: Shop = { store: new Store() };
+const fake = new Shop();
+fake.store = new Store();`,
    },
  },
  'library-may-inject': {
    framework: 'Inversify',
    files: {
      'shop.ts': `
 import { Widget } from 'widgets';

 export class Shop extends Widget {
   @inject(Store) protected store!: Store;
 }`,
      'package.json': `
 { "dependencies": { "inversify": "^6.2.0", "widgets": "^1.0.0" } }`,
      'tsconfig.json': `
 {
   "compilerOptions": {
+    "noImplicitOverride": true,
     "experimentalDecorators": true
   }
 }`,
    },
  },
  'own-properties-read': {
    framework: 'Angular',
    files: {
      'badge.ts': `
 export class Badge {
   @Input() label = '';

   save(): string {
-    return JSON.stringify(this);
+    return JSON.stringify({ label: this.label });
   }
 }`,
    },
  },
};
