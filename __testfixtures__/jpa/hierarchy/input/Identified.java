package jpa.hierarchy;

import jakarta.persistence.*;

@MappedSuperclass
public abstract class Identified {
    @Id
    @GeneratedValue
    private Long id;

    @Version
    private int version;

    public Long getId() {
        return id;
    }

    public boolean isNew() {
        return id == null;
    }
}
