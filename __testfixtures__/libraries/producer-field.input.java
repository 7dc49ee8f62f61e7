// case: {"fragment": true, "options": {"travel": ["Produces"]}}
package libraries.producer_field;

import jakarta.annotation.Resource;
import jakarta.enterprise.inject.Produces;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import javax.sql.DataSource;

class Resources {
    @Produces
    @PersistenceContext
    private EntityManager manager;

    @Produces
    @Resource(lookup = "java:app/orders")
    private DataSource orders;
}
