package apollo;

import com.ctrip.framework.apollo.enums.PropertyChangeType;
import com.ctrip.framework.apollo.model.ConfigChange;
import com.ctrip.framework.apollo.model.ConfigChangeEvent;
import com.ctrip.framework.apollo.spring.annotation.SpringValueProcessor;
import com.ctrip.framework.apollo.spring.property.AutoUpdateConfigChangeListener;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** The change is handed to Apollo's listener, so no server is asked. */
public class Main implements Callable<Object> {
    public static class RemoteApi {
        /** As a Feign client does. It empties Spring's cache of the methods that were made accessible. */
        public RemoteApi() {
            new AnnotationConfigApplicationContext(Object.class).close();
        }
    }

    public static class Limits {
        @Value("${limit}")
        private int limit;

        @Value("${limit}")
        private int ceiling;

        @Autowired
        private RemoteApi api;

        void setCeiling(int ceiling) {
            this.ceiling = ceiling;
        }
    }

    @Override
    public Object call() {
        System.setProperty("env", "Local");
        System.setProperty("limit", "1");
        var context = new AnnotationConfigApplicationContext(
                SpringValueProcessor.class, AutoUpdateConfigChangeListener.class, Limits.class, RemoteApi.class);
        System.setProperty("limit", "2");
        var change = new ConfigChange("app", "application", "limit", "1", "2", PropertyChangeType.MODIFIED);
        context.getBean(AutoUpdateConfigChangeListener.class)
                .onChange(new ConfigChangeEvent("app", "application", Map.of("limit", change)));
        Limits limits = context.getBean(Limits.class);
        return List.of(limits.limit, limits.ceiling);
    }
}
