// case: {"fragment": true}
import jakarta.persistence.*;

@Entity
class Item {
    @Id Long id;
}
