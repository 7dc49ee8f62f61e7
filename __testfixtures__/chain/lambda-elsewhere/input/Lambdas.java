package chain.lambda_elsewhere;

class Lambdas {
    void run() {
        Display.show(System.out::println);
        new Display(size -> {});
    }
}
