// case: {"options": {"compat": "binary"}, "expect": ["setTitle binary-compat", "setOpen binary-compat"]}
package chain.compat_binary;

import org.apache.logging.log4j.plugins.PluginAttribute;

public class Builder {
    private String title;

    private boolean isOpen;

    public void setTitle(@PluginAttribute String title) {
        this.title = title;
    }

    public void setOpen(@PluginAttribute boolean isOpen) {
        this.isOpen = isOpen;
    }

    /** @deprecated Use {@link #setOpen(boolean)}. */
    @Deprecated
    public void setIsOpen(boolean isOpen) {
        setOpen(isOpen);
    }
}
