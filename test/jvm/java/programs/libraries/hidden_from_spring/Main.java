package hidden_from_spring;

import hidden_from_spring.base.Base;
import java.util.concurrent.Callable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Configuration;

/** Unlike Weld's, neither of Spring's proxies minds a protected setter whose parameter it cannot see. */
public class Main implements Callable<Object> {
    @Configuration
    public static class Settings extends Base {}

    public static class Shop extends Base {}

    @Override
    public Object call() throws Exception {
        Class<?> helper = Class.forName("hidden_from_spring.base.Helper");
        var context = new AnnotationConfigApplicationContext(Settings.class, Shop.class, helper);
        ProxyFactory proxies = new ProxyFactory(context.getBean(Shop.class));
        proxies.setProxyTargetClass(true);
        return context.getBean(Settings.class).greet() + " " + ((Shop) proxies.getProxy()).greet();
    }
}
