// case: {"options": {"profile": ["jpa"], "bestEffort": true}, "expect": ["id moves-with-another", "name getter-has-logic", "weight moves-with-another", "key access-type-blocked"]}
package jpa.all_or_nothing;

import jakarta.persistence.*;

public class Case {
    @Entity(name = "Item")
    public static class Item {
        @Id Long id = 1L;
    }

    @Entity(name = "Parcel")
    public static class Parcel extends Item {
        String name = " padded ";
        int weight;

        public String getName() {
            return name.trim();
        }
    }

    @Entity(name = "Explicit")
    @Access(AccessType.FIELD)
    public static class Explicit {
        @Id @Column(name = "code") Long key;
    }

    public static Object sample() {
        return new Parcel();
    }
}
