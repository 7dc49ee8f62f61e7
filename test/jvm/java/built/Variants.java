import java.io.File;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;

/** Makes configurations of each case: as it is written, without each optional attribute in turn, and without all. */
final class Variants {
    /** A plugin needs these. Without an address, output could go to a port that is not the test's. */
    private static final Set<String> ALWAYS_KEPT =
            Set.of("name", "ref", "key", "fileName", "filePattern", "basePath", "host", "port", "protocol", "url",
                    "regex", "replacement");

    private static final String CONFIGURATION = """
            <Configuration status="off">
              <Appenders><File name="sink" fileName="out/sink.log"><PatternLayout pattern="%%p %%m%%n"/></File>%s</Appenders>
              <Loggers>%s<Root level="all"><AppenderRef ref="%s"/></Root></Loggers>
            </Configuration>""";

    /** The configurations by their labels. */
    static Map<String, String> readFrom(File file) throws Exception {
        NodeList cases = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file).getElementsByTagName("Case");
        Map<String, String> variants = new LinkedHashMap<>();
        for (int index = 0; index < cases.getLength(); index++) {
            Element holder = (Element) cases.item(index);
            String label = holder.getAttribute("label");
            List<Element> elements = listElementsIn(holder);
            Element plugin = elements.get(0);
            List<Attr> optional = listOptionalAttributes(elements);
            variants.put(label + " whole", configure(plugin));
            for (Attr attribute : optional) {
                Element owner = attribute.getOwnerElement();
                owner.removeAttributeNode(attribute);
                variants.put(label + " without " + owner.getTagName() + "." + attribute.getName(), configure(plugin));
                owner.setAttributeNode(attribute);
            }
            optional.forEach(attribute -> attribute.getOwnerElement().removeAttributeNode(attribute));
            variants.put(label + " bare", configure(plugin));
        }
        return variants;
    }

    private static List<Element> listElementsIn(Element holder) {
        NodeList nodes = holder.getElementsByTagName("*");
        List<Element> elements = new ArrayList<>();
        for (int index = 0; index < nodes.getLength(); index++) elements.add((Element) nodes.item(index));
        return elements;
    }

    private static List<Attr> listOptionalAttributes(List<Element> elements) {
        List<Attr> optional = new ArrayList<>();
        for (Element element : elements) {
            NamedNodeMap attributes = element.getAttributes();
            for (int index = 0; index < attributes.getLength(); index++) {
                Attr attribute = (Attr) attributes.item(index);
                if (!ALWAYS_KEPT.contains(attribute.getName())) optional.add(attribute);
            }
        }
        return optional;
    }

    private static String configure(Element plugin) throws Exception {
        Transformer transformer = TransformerFactory.newInstance().newTransformer();
        transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
        StringWriter xml = new StringWriter();
        transformer.transform(new DOMSource(plugin), new StreamResult(xml));
        boolean isLogger = plugin.getTagName().equals("Logger");
        return isLogger ? CONFIGURATION.formatted("", xml, "sink") : CONFIGURATION.formatted(xml, "", "subject");
    }
}
