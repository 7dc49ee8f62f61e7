package jpa.hierarchy;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.validation.constraints.NotNull;
import java.util.ArrayList;
import java.util.List;

@Entity
public class Customer extends Identified {
    /** As printed on letters. */
    @Column(nullable = false)
    @NotNull
    String name;

    boolean isActive = true;
    int xAxis, level;
    Address address;
    transient String cache;

    @ElementCollection
    List<String> tags = new ArrayList<>();

    @ManyToOne(cascade = CascadeType.ALL)
    Supplier supplier;

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public boolean isActive() {
        return isActive;
    }

    public String getLabel() {
        return name + "!";
    }
}
