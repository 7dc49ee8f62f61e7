// case: {"options": {"profile": ["jaxb"]}, "expect": ["version getter-added"]}
package jaxb.field_access;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlTransient;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.List;

public class Case {
    @XmlType(propOrder = {"version", "author"})
    @XmlAccessorType(XmlAccessType.PROPERTY)
    public static class Document {
        int version = 2;

        String author = "author";

        @XmlAttribute
        public int getVersion() {
            return version;
        }

        public void setVersion(int version) {
            this.version = version;
        }

        @XmlAttribute
        public String getAuthor() {
            return author;
        }

        public void setAuthor(String author) {
            this.author = author;
        }
    }

    @XmlAccessorType(XmlAccessType.PROPERTY)
    @XmlType(propOrder = {"zone", "name", "isPaid", "lines", "count"})
    @XmlRootElement
    public static class Order extends Document {
        String zone = "zone";

        String name = "name";

        boolean isPaid = true;

        List<String> lines = new ArrayList<>(List.of("a", "b"));

        @XmlTransient
        String secret = "secret";

        @XmlTransient
        public String getSecret() {
            return secret;
        }

        public void setSecret(String secret) {
            this.secret = secret;
        }

        public String getZone() {
            return zone;
        }

        public void setZone(String zone) {
            this.zone = zone;
        }

        @XmlElement(name = "customer-name")
        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public boolean isIsPaid() {
            return isPaid;
        }

        public void setIsPaid(boolean isPaid) {
            this.isPaid = isPaid;
        }

        @XmlElementWrapper
        @XmlElement(name = "line")
        public List<String> getLines() {
            return lines;
        }

        public void setLines(List<String> lines) {
            this.lines = lines;
        }

        @XmlElement
        public int getCount() {
            return lines.size();
        }
    }

    public static Object sample() {
        return new Order();
    }
}
