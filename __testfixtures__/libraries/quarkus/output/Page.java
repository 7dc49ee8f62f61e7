package libraries.quarkus;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;

@Path("/page")
public class Page {
    Template hello;

    @Inject
    Instance<Template> later;

    UriInfo uri;

    @Inject
    protected void setHello(@Location("hello") Template hello) {
        this.hello = hello;
    }

    @Inject
    protected void setUri(UriInfo uri) {
        this.uri = uri;
    }
}
