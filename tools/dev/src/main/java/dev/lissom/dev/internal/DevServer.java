package dev.lissom.dev.internal;

import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.dev.internal.http.ListenException;
import dev.lissom.dev.internal.http.WebServer;
import dev.lissom.dev.internal.session.AppSite;
import dev.lissom.dev.internal.session.DevHost;
import dev.lissom.dev.internal.session.DevSession;
import dev.lissom.dev.internal.site.BuiltSite;
import dev.lissom.dev.internal.site.Site;
import dev.lissom.dev.internal.site.Urls;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A port that serves one app: its sources with hot updates, or its last build. */
public final class DevServer implements AutoCloseable {
  private final WebServer server;
  private String base = "/";
  private @Nullable Development development;

  /** A signal does not unwind the stack, and a session owns other processes: hence the hook. */
  private record Development(DevSession session, AppSite site, Thread hook) {}

  private DevServer(WebServer server) {
    this.server = server;
  }

  /**
   * Takes a port, and serves nothing yet.
   *
   * @param address null for loopback
   * @param port zero for any that is free
   */
  public static DevServer listen(@Nullable String address, int port) throws ListenException {
    return new DevServer(WebServer.listen(address, port));
  }

  /** Serves the host's app, and forwards to these back ends besides those of its settings. */
  public void develop(DevHost host, Map<String, URI> backEnds)
      throws IOException, SettingsException {
    DevSession session = DevSession.open(host, "");
    development = new Development(session, new AppSite(session), new Thread(session::close));
    Runtime.getRuntime().addShutdownHook(development.hook());
    serve(development.site(), backEnds, host::log);
  }

  /** Serves a project's last build. */
  public void preview(Project project, Map<String, URI> backEnds, Consumer<String> log)
      throws IOException {
    serve(BuiltSite.of(project), backEnds, log);
  }

  public String origin() {
    return server.origin();
  }

  /** The address of the app's page. */
  public String url() {
    return server.origin() + Urls.encodePath(base);
  }

  public boolean isOnLoopback() {
    return server.isOnLoopback();
  }

  /** Returns once the server has stopped. */
  public void await() throws IOException, InterruptedException {
    if (development != null) {
      // The modules are then ready by the time that a browser asks.
      development.site().warmUp();
    }
    server.await();
  }

  @Override
  public void close() {
    try (server) {
      if (development != null) {
        development.session().close();
        Runtime.getRuntime().removeShutdownHook(development.hook());
      }
    }
  }

  private void serve(Site site, Map<String, URI> backEnds, Consumer<String> log)
      throws IOException {
    base = site.base();
    server.serve(site, backEnds, log);
  }
}
