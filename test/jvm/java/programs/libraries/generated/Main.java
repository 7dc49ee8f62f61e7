package generated;

import dagger.Component;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.Callable;

/** Unit tests of Dagger's applications call its generated classes like this. */
public class Main implements Callable<Object> {
    static class Clock {
        @Inject
        Clock() {}
    }

    static class Bell {
        @Inject
        Bell() {}
    }

    static class Screen {
        @Inject
        Clock clock;

        @Inject
        Bell bell;
    }

    static class Dialog {
        @Inject
        void ring(Bell bell) {}

        @Inject
        Clock clock;
    }

    @Component
    interface App {
        void inject(Screen screen);

        void inject(Dialog dialog);
    }

    @Override
    public Object call() {
        Screen screen = new Screen();
        Main_Screen_MembersInjector.injectClock(screen, new Clock());
        Screen whole = new Screen();
        DaggerMain_App.create().inject(whole);
        Dialog dialog = new Dialog();
        Main_Dialog_MembersInjector.create(() -> new Clock(), () -> new Bell()).injectMembers(dialog);
        return List.of(screen.clock != null, whole.bell != null, dialog.clock != null);
    }
}
