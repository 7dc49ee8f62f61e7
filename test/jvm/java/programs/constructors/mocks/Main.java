package mocks;

import java.util.List;
import java.util.concurrent.Callable;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.MockitoAnnotations;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Mockito builds each of these as it did. */
public class Main implements Callable<String> {
    interface Store {}
    interface Clock {}

    @Component static class Whole { @Autowired Store store; @Autowired Clock clock; }
    @Component static class Mixed { @Autowired Store store; @Autowired(required = false) Clock clock; }
    @Component static class Primitive { @Autowired Store store; @Value("${size}") int size; }
    @Component static class Twins { @Autowired Store live; @Autowired Store archive; }

    static class ByType {
        @Mock Store store;
        @Mock Clock clock;
        @InjectMocks Whole whole;
        @InjectMocks Mixed mixed;
        @InjectMocks Primitive primitive;
    }

    static class ByName {
        @Mock Store live;
        @Mock Store archive;
        @InjectMocks Twins twins;
    }

    public String call() {
        var byType = new ByType();
        var byName = new ByName();
        MockitoAnnotations.openMocks(byType);
        MockitoAnnotations.openMocks(byName);
        return List.of(byType.whole.store, byType.whole.clock, byType.mixed.store, byType.mixed.clock, byType.primitive.store,
                byName.twins.live, byName.twins.archive).toString();
    }
}
