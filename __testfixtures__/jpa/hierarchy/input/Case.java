package jpa.hierarchy;

public class Case {
    public static Object sample() {
        Customer customer = new Customer();
        customer.setName("name");
        customer.xAxis = 3;
        customer.cache = "not stored";
        customer.tags.add("tag");
        customer.address = new Address();
        customer.address.street = "street";
        customer.supplier = new Supplier();
        customer.supplier.setCode("code");
        return customer;
    }
}
