package parameter;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.concurrent.Callable;
import org.glassfish.jersey.internal.MapPropertiesDelegate;
import org.glassfish.jersey.server.ApplicationHandler;
import org.glassfish.jersey.server.ContainerRequest;
import org.glassfish.jersey.server.ResourceConfig;

/** A method with a `@Context` parameter answers requests. It is not called during injection. */
public class Main implements Callable<String> {
    @Path("time")
    public static class Time {
        @Context private HttpHeaders headers;

        @GET public String get(@Context UriInfo uri) { return uri.getPath() + " " + (headers != null); }
    }

    public String call() throws Exception {
        var application = new ApplicationHandler(new ResourceConfig(Time.class));
        var request = new ContainerRequest(URI.create("/"), URI.create("/time"), "GET", null, new MapPropertiesDelegate(), application.getConfiguration());
        return application.apply(request).get().getEntity().toString();
    }
}
