package shop;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class Main {
    public static void main(String[] args) {
        try (var context = new AnnotationConfigApplicationContext("shop")) {
            System.out.println(context.getBean(Checkout.class).receiptFor("tea"));
        }
    }
}
