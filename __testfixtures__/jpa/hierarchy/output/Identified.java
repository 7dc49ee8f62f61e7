package jpa.hierarchy;

import jakarta.persistence.*;

@MappedSuperclass
public abstract class Identified {
    private Long id;

    private int version;

    @Id
    @GeneratedValue
    public Long getId() {
        return id;
    }

    public void setId(Long id) {
        this.id = id;
    }

    @Transient
    public boolean isNew() {
        return id == null;
    }

    @Version
    public int getVersion() {
        return version;
    }

    public void setVersion(int version) {
        this.version = version;
    }
}
