package mappers;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.commons.beanutils.BeanUtils;
import org.mapstruct.Mapper;
import org.mapstruct.MappingTarget;
import org.mapstruct.factory.Mappers;

/** Each setter but that of `Plain` is called by its name, and nowhere in the source. */
public class Main implements Callable<Object> {
    public record Detail(boolean isOpen) {}

    public record Row(boolean isActive, Detail detail) {}

    static class View {
        boolean isActive;
        DetailView detail;

        public void setIsActive(boolean isActive) {
            this.isActive = isActive;
        }

        public void setDetail(DetailView detail) {
            this.detail = detail;
        }
    }

    static class DetailView {
        boolean isOpen;

        public void setIsOpen(boolean isOpen) {
            this.isOpen = isOpen;
        }
    }

    static class Updated {
        boolean isActive;

        public void setIsActive(boolean isActive) {
            this.isActive = isActive;
        }
    }

    static class Parsed {
        boolean isActive;

        public void setIsActive(boolean isActive) {
            this.isActive = isActive;
        }
    }

    public static class Populated {
        String title;

        public void setTitle(String title) {
            this.title = title;
        }
    }

    static class Plain {
        boolean isActive;

        public void setIsActive(boolean isActive) {
            this.isActive = isActive;
        }
    }

    @Mapper
    interface Views {
        View of(Row row);

        void update(Row row, @MappingTarget Updated updated);
    }

    private static boolean parse() throws Exception {
        return new ObjectMapper().readValue("{\"isActive\":true}", Parsed.class).isActive;
    }

    private static String fill() throws Exception {
        Populated populated = new Populated();
        BeanUtils.populate(populated, Map.of("title", "filled"));
        return populated.title;
    }

    @Override
    public Object call() throws Exception {
        Row row = new Row(true, new Detail(true));
        Views views = Mappers.getMapper(Views.class);
        Updated updated = new Updated();
        views.update(row, updated);
        Plain plain = new Plain();
        plain.setIsActive(true);
        View view = views.of(row);
        return List.of(view.isActive, view.detail.isOpen, updated.isActive, parse(), "" + fill(), plain.isActive);
    }
}
