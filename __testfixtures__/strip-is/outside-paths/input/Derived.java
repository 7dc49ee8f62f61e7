package strip_is.outside_paths;

class Derived extends Base {
    @Override
    void setIsOpen(boolean isOpen) {
        setIsShut(!isOpen);
    }
}
