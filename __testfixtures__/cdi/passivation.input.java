// case: {"expect": ["helper transient-dependency"]}
package cdi.passivation;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Inject;
import java.io.Serializable;

public class Case {
    @Dependent
    public static class Helper {}

    @SessionScoped
    public static class Basket implements Serializable {
        @Inject private transient Helper helper;
    }
}
