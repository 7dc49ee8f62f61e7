package chain.lambda_elsewhere;

interface Label {
    void setText(String text);

    @Override
    String toString();
}

interface Sized {
    void setSize(int size);
}

interface Resizable extends Sized {}

class Display {
    static void show(Label label) {}

    Display(Resizable part) {}
}
