package COPY;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.faulttolerance.Asynchronous;

@Path("/COPY")
public class Shop {
    @Context
    UriInfo uri;

    @Context
    HttpHeaders headers;

    @Inject
    Template hello;

    @Inject
    @Location("bye")
    Template farewell;

    @Location("hello")
    Template again;

    @ConfigProperty(name = "limit")
    int limit;

    @Inject
    @Identifier("COPY")
    String motto;

    @Inject
    Mailer mailer;

    @Inject
    Audited audited;

    @Inject
    Wired wired;

    @GET
    public String get() throws Exception {
        return String.join(" ", List.of(
                "path=" + uri.getPath().equals("/COPY"),
                headers.getHeaderString("COPY-provider"),
                headers.getHeaderString("COPY-method"),
                hello.render(),
                farewell.render(),
                again.render(),
                "limit=" + limit,
                motto,
                mailer.send().toCompletableFuture().get(),
                audited.listCalls(),
                wired.describe()));
    }

    @ApplicationScoped
    public static class Clock {
        @Produces
        @Identifier("COPY")
        String motto = "motto";

        public int now() {
            return 1;
        }
    }

    @ApplicationScoped
    @Asynchronous
    public static class Mailer {
        @Inject
        Clock clock;

        public CompletionStage<String> send() {
            return CompletableFuture.completedFuture("sent=" + clock.now());
        }
    }

    @Provider
    public static class ProviderFilter implements ContainerRequestFilter {
        @Context
        UriInfo uri;

        @Override
        public void filter(ContainerRequestContext request) {
            request.getHeaders().add("COPY-provider", "provider=" + uri.getPathSegments().size());
        }
    }
}
