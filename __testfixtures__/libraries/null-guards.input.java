// case: {"fragment": true}
package libraries.null_guards;

import org.springframework.beans.factory.annotation.Value;

class Guarded {
    @Value("${label:#{null}}")
    String label;

    @Value("${port:}")
    private Integer port;

    public void setPort(Integer port) {
        this.port = port;
    }
}

/** Nothing else can assign the first field, and the others are not expected to be null. */
class Unguarded {
    @Value("${label:#{null}}")
    private String label;

    @Value("${title:}")
    String title;

    @Value("${port}")
    Integer port;
}
