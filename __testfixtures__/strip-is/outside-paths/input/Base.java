package strip_is.outside_paths;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

class Base {
    @PluginBuilderAttribute boolean isOpen;
    @PluginBuilderAttribute boolean isShut;

    void setIsOpen(boolean isOpen) {
        this.isOpen = isOpen;
    }

    void setIsShut(boolean isShut) {
        this.isShut = isShut;
    }
}
