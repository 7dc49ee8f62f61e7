package COPY;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Nothing on the class says that it is a bean. */
public class MethodFilter {
    @Context
    UriInfo uri;

    @ServerRequestFilter
    public void mark(ContainerRequestContext request) {
        request.getHeaders().add("COPY-method", "method=" + uri.getPathSegments().size());
    }
}
