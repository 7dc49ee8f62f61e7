package jpa.hierarchy;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;

@Embeddable
public class Address {
    @Column(name = "street_name", length = 40)
    String street;
}
