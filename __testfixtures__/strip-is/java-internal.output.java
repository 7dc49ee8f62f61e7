// case: {"options": {"classes": ["Settings"]}}
package strip_is.java_internal;

class Settings {
    private boolean isOpen;

    Settings setOpen(boolean isOpen) {
        this.isOpen = isOpen;
        return this;
    }

    static class Other {
        void setIsOpen(boolean isOpen) {
            new Settings().setOpen(isOpen);
        }
    }
}
