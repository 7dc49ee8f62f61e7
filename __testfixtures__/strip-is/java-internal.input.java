// case: {"options": {"classes": ["Settings"]}}
package strip_is.java_internal;

class Settings {
    private boolean isOpen;

    void setIsOpen(boolean isOpen) {
        this.isOpen = isOpen;
    }

    static class Other {
        void setIsOpen(boolean isOpen) {
            new Settings().setIsOpen(isOpen);
        }
    }
}
