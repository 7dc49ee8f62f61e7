package chain.java_family;

public class Derived extends Base<Derived> {
    @Override
    public Derived setTitle(String title) {
        super.setTitle(title.trim());
        return this;
    }
}
