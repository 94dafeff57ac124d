package dev.lissom.pages.internal.serve;

import dev.lissom.pages.internal.format.DevFile;
import dev.lissom.pages.internal.format.DevPage;
import dev.lissom.render.Renderer;
import dev.lissom.render.ServerBundle;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Pages made from their sources as they are now. */
public final class DevPages implements Pages, AutoCloseable {
  private static final Logger LOG = System.getLogger(DevPages.class.getName());
  private static final Pattern LOOPBACK =
      Pattern.compile("(.+\\.)?localhost|127(\\.\\d+){3}|\\[::1]", Pattern.CASE_INSENSITIVE);

  private static final Pattern LOOPBACK_ADDRESS = Pattern.compile("127(\\.\\d+){3}|(0:){7}1|::1");

  private final DevServer server;
  private final Engines engines;
  private final List<String> hosts;
  private @Nullable Renderer renderer;
  private String bundle = "";

  /**
   * Starts the dev server.
   *
   * @param port zero for any that is free
   * @param hosts names of this machine, besides localhost, under which pages are opened
   */
  public DevPages(DevFile file, Engines engines, int port, List<String> hosts) throws IOException {
    server = new DevServer(file, port);
    this.engines = engines;
    this.hosts = hosts;
    LOG.log(
        Level.INFO,
        "Development mode: watching " + server.sources + ", with updates from " + origin());
  }

  /** The folder of the files that are served as they are. */
  public Path publicFolder() {
    return server.publicFolder();
  }

  /** Where browsers find the modules. */
  public String origin() {
    return server.origin();
  }

  @Override
  public Set<String> names() {
    return server.names();
  }

  /** One at a time, so that an older bundle never replaces a newer. */
  @Override
  public synchronized Page page(String name, Visit visit) throws IOException {
    admit(visit.caller());
    DevPage page = DevPage.read(server.page(name));
    if (renderer == null || !page.serverBundle().equals(bundle)) {
      renderer = engines.develop(ServerBundle.of(page.serverBundle()));
      bundle = page.serverBundle();
    }
    Page.Links links =
        (tags, base) -> {
          page.styles().forEach(tags::style);
          page.scripts().forEach(tags::script);
        };
    return new Page(name, page.mode(), page.layouts(), page.props(), page.shell(), links, renderer);
  }

  @Override
  public @Nullable String explain(String failure, Visit visit) {
    // The failure quotes the sources, and the app's own port is usually open to the network.
    Visit.Caller caller = visit.caller();
    if (!isKnown(caller.host()) || !LOOPBACK_ADDRESS.matcher(caller.address()).matches()) {
      return null;
    }
    Tags tags = new Tags(visit.nonce());
    tags.script(server.failureScript());
    return "<!doctype html>\n<title>Lissom</title>\n"
        + tags.html()
        + "<pre>"
        + Tags.escape(failure)
        + "</pre>\n<p>Fix the source and save: this page reloads by itself.</p>\n";
  }

  @Override
  public void close() {
    server.close();
  }

  /** A stranger's name can be made to point at this machine, and must not open the sources. */
  private void admit(Visit.Caller caller) {
    String host = caller.host();
    if (isKnown(host)) {
      int port = caller.port();
      boolean isUsual = port == (caller.scheme().equals("https") ? 443 : 80);
      server.allow(caller.scheme() + "://" + host + (isUsual ? "" : ":" + port));
    } else {
      LOG.log(
          Level.WARNING,
          "A page opened as "
              + host
              + " gets no scripts in development mode. Use localhost, add the name to"
              + " lissom.dev.hosts, or, for another device, set lissom.dev.enabled=false.");
    }
  }

  private boolean isKnown(String host) {
    return LOOPBACK.matcher(host).matches() || hosts.stream().anyMatch(host::equalsIgnoreCase);
  }
}
