// case: {"options": {"compat": "binary"}, "expect": ["setTitle binary-compat", "setOpen binary-compat"]}
package chain.compat_binary;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Builder {
    private String title;

    private boolean isOpen;

    public void setTitle(String title) {
        this.title = title;
    }

    public Builder injectTitle(@PluginBuilderAttribute("title") String title) {
        if (title != null) {
            this.title = title;
        }
        return this;
    }

    public void setOpen(boolean isOpen) {
        this.isOpen = isOpen;
    }

    public Builder setOpen(@PluginBuilderAttribute("isOpen") Boolean isOpen) {
        if (isOpen != null) {
            this.isOpen = isOpen;
        }
        return this;
    }

    /** @deprecated Use {@link #setOpen(boolean)}. */
    @Deprecated
    public void setIsOpen(boolean isOpen) {
        setOpen(isOpen);
    }
}
