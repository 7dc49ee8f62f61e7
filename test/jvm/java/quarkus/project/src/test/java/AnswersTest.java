import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Writes what each copy of the beans answers to a file of its name. */
@QuarkusTest
class AnswersTest {
    @TestHTTPResource
    URI root;

    @Test
    void writeAnswers() throws Exception {
        for (String copy : System.getProperty("copies").split(","))
            Files.copy(root.resolve("/" + copy).toURL().openStream(), Path.of(copy + ".txt"));
    }
}
