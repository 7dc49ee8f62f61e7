import com.fasterxml.jackson.databind.ObjectMapper;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;

/** The two facts behind the reasons java-bean and wire-name. */
public final class Beans {
    public static class Setters {
        public void setPlain(String value) {}

        public Setters setChaining(String value) {
            return this;
        }
    }

    public static class Renamed {
        public void setActive(boolean isActive) {}
    }

    public static void main(String[] args) throws Exception {
        for (PropertyDescriptor property : Introspector.getBeanInfo(Setters.class, Object.class).getPropertyDescriptors()) {
            System.out.println("property " + property.getName());
        }
        try {
            new ObjectMapper().readValue("{\"isActive\":true}", Renamed.class);
        } catch (Exception failure) {
            System.out.println(failure.getClass().getSimpleName());
        }
    }
}
