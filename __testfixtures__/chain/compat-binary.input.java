// case: {"options": {"compat": "binary"}, "expect": ["setTitle binary-compat", "setOpen binary-compat"]}
package chain.compat_binary;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Builder {
    @PluginBuilderAttribute
    private String title;

    @PluginBuilderAttribute
    private boolean isOpen;

    public void setTitle(String title) {
        this.title = title;
    }

    public void setIsOpen(boolean isOpen) {
        this.isOpen = isOpen;
    }
}
