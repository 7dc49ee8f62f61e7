package chain.java_family;

public interface Titled {
    void setTitle(String title);
}
