import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openrewrite.ExecutionContext;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.SourceFile;
import org.openrewrite.internal.InMemoryLargeSourceSet;
import org.openrewrite.java.ChangeType;
import org.openrewrite.java.JavaParser;

/** Renames one annotation with OpenRewrite in each module of the working directory, and prints the diff. */
public final class Rewrite {
    public static void main(String[] args) throws Exception {
        Path root = Path.of("").toAbsolutePath();
        ExecutionContext context = new InMemoryExecutionContext();
        List<Path> classPath = Stream.of(args).map(Path::of).toList();
        List<SourceFile> sources = new ArrayList<>();
        try (Stream<Path> modules = Files.list(root)) {
            for (Path module : modules.sorted().toList()) {
                try (Stream<Path> files = Files.walk(module)) {
                    List<Path> java = files.filter(file -> file.toString().matches(".*(?<!module-info)\\.java")).toList();
                    JavaParser.fromJavaVersion().classpath(classPath).build().parse(java, root, context).forEach(sources::add);
                }
            }
        }
        String plugins = "org.apache.logging.log4j.plugins.";
        new ChangeType(plugins + "PluginBuilderAttribute", plugins + "PluginAttribute", true)
                .run(new InMemoryLargeSourceSet(sources), context)
                .getChangeset()
                .getAllResults()
                .forEach(result -> System.out.println(result.diff()));
    }
}
