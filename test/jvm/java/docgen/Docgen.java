import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.apache.logging.log4j.docgen.PluginSet;
import org.apache.logging.log4j.docgen.generator.SchemaGenerator;
import org.apache.logging.log4j.docgen.generator.SchemaGeneratorArgs;
import org.apache.logging.log4j.docgen.io.stax.PluginBundleStaxReader;

/** Reads plugins.xml strictly with log4j-docgen, prints the number of plugins, and lets it write its own schema. */
public final class Docgen {
    public static void main(String[] args) throws Exception {
        PluginSet set = new PluginBundleStaxReader().read(Files.newInputStream(Path.of("plugins.xml")), true);
        System.out.println(set.getPlugins().size());
        SchemaGenerator.generateSchema(new SchemaGeneratorArgs(Set.of(set), name -> true, "1.0", Path.of("schema.xsd")));
    }
}
