// case: {"options": {"allSetters": true}, "expect": ["setLength overrides-unseen", "setId java-bean", "setValue implemented-by-literal", "setName no-common-return-type"]}
package chain.java_left;

class Sized extends java.io.RandomAccessFile {
    Sized() throws java.io.IOException {
        super("", "r");
    }

    @Override
    public void setLength(long length) {}
}

@java.beans.JavaBean
class Bean {
    public void setId(long id) {}
}

interface Sink {
    void setValue(String value);

    Sink NONE = value -> {};
}

class Plain {
    public void setName(String name) {}
}

interface Named {
    void setName(String name);

    String toName();
}

abstract class Both extends Plain implements Named {}
