package jaxb.package_setting;

import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;

@XmlRootElement
@XmlType(propOrder = {"name", "zone"})
public class Case {
    private String zone = "zone";
    private String name = "name";

    public static Object sample() {
        return new Case();
    }
}
