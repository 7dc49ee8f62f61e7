// case: {"expect": ["shared static-field", "unnamed name-would-change", "early injection-order"]}
package guice.left;

import com.google.inject.AbstractModule;
import com.google.inject.name.Names;
import jakarta.inject.Inject;
import jakarta.inject.Named;

public class Case extends AbstractModule {
    @Override
    protected void configure() {
        bind(String.class).toInstance("plain");
        bind(String.class).annotatedWith(Names.named("")).toInstance("unnamed");
    }

    public static class Base {
        @Inject static String shared;
        @Inject @Named private String unnamed;
        @Inject private String overridden;
        @Inject private String early;
        private String seen;

        @Inject
        void start() {
            seen = early;
        }

        Base setOverridden(String overridden) {
            this.overridden = overridden;
            return this;
        }
    }

    public static class Service extends Base {
        @Override
        Base setOverridden(String overridden) {
            return super.setOverridden(overridden);
        }
    }
}
