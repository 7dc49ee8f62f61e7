package libraries.quarkus;

import io.quarkus.qute.Template;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;

@Path("/page")
public class Page {
    @Inject
    Template hello;

    @Inject
    Instance<Template> later;

    @Context
    UriInfo uri;
}
