package chain.java_family;

public class Derived extends Base<Derived> {
    @Override
    public void setTitle(String title) {
        super.setTitle(title.trim());
    }
}
