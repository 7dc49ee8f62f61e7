package strip_is.outside_paths;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

class Base {
    @PluginBuilderAttribute boolean isOpen;
    @PluginBuilderAttribute boolean isShut;

    void setIsOpen(boolean isOpen) {
        this.isOpen = isOpen;
    }

    void setShut(boolean isShut) {
        this.isShut = isShut;
    }

    /** @deprecated Use {@link #setShut(boolean)}. */
    @Deprecated
    void setIsShut(boolean isShut) {
        setShut(isShut);
    }
}
