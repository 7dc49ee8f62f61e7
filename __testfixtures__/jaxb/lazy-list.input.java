// case: {"options": {"profile": ["jaxb"]}, "expect": ["name moves-with-another", "lines getter-has-logic"]}
package jaxb.lazy_list;

import jakarta.xml.bind.annotation.*;
import java.util.ArrayList;
import java.util.List;

@XmlRootElement
@XmlAccessorType(XmlAccessType.FIELD)
public class Case {
    private String name = "name";
    private List<String> lines;

    public List<String> getLines() {
        if (lines == null) lines = new ArrayList<>();
        return lines;
    }

    public static Object sample() {
        return new Case();
    }
}
