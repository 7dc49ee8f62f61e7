package chain.java_family;

public interface Titled {
    Titled setTitle(String title);
}
