package libraries.quarkus_classic;

import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;

@Path("/page")
public class Page {
    @Context
    UriInfo uri;
}
