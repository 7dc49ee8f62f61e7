// case: {"fragment": true}
package libraries.null_guards;

import org.springframework.beans.factory.annotation.Value;

class Guarded {
    String label;

    private Integer port;

    public void setPort(Integer port) {
        this.port = port;
    }

    @Value("${label:#{null}}")
    protected void setLabel(String label) {
        if (label != null) {
            this.label = label;
        }
    }

    @Value("${port:}")
    protected void injectPort(Integer port) {
        if (port != null) {
            this.port = port;
        }
    }
}

/** Nothing else can assign the first field, and the others are not expected to be null. */
class Unguarded {
    private String label;

    String title;

    Integer port;

    @Value("${label:#{null}}")
    protected void setLabel(String label) {
        this.label = label;
    }

    @Value("${title:}")
    protected void setTitle(String title) {
        this.title = title;
    }

    @Value("${port}")
    protected void setPort(Integer port) {
        this.port = port;
    }
}
