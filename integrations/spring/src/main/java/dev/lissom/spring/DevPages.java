package dev.lissom.spring;

import static java.util.Objects.requireNonNull;

import dev.lissom.render.Renderer;
import dev.lissom.render.ServerBundle;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;

/** Pages made from their sources as they are now. */
final class DevPages implements Pages, AutoCloseable {
  private static final Log LOG = LogFactory.getLog(DevPages.class);
  private static final Pattern LOOPBACK =
      Pattern.compile("(.+\\.)?localhost|127(\\.\\d+){3}|\\[::1]", Pattern.CASE_INSENSITIVE);

  private static final Pattern LOOPBACK_ADDRESS = Pattern.compile("127(\\.\\d+){3}|(0:){7}1|::1");

  private final DevServer server;
  private final Engines engines;
  private final List<String> hosts;
  private @Nullable Renderer renderer;
  private String bundle = "";

  DevPages(DevServer server, Engines engines, LissomProperties.Dev settings) {
    this.server = server;
    this.engines = engines;
    hosts = settings.hosts();
    LOG.info("Development mode: watching " + server.sources + ", with updates from " + origin());
  }

  String origin() {
    return server.origin();
  }

  @Override
  public Set<String> names() {
    return server.names();
  }

  /** One at a time, so that an older bundle never replaces a newer. */
  @Override
  @SuppressWarnings("unchecked") // The bridge documents each key's type.
  public synchronized Page page(String name, HttpServletRequest request) throws SourceException {
    admit(request);
    Map<String, Object> found = server.page(name);
    if (found.get("failure") instanceof String failure) {
      throw new SourceException(failure);
    }
    String text = (String) requireNonNull(found.get("serverBundle"));
    if (renderer == null || !text.equals(bundle)) {
      renderer = engines.develop(ServerBundle.of(text));
      bundle = text;
    }
    Map<String, String> styles = (Map<String, String>) requireNonNull(found.get("styles"));
    List<String> scripts = (List<String>) requireNonNull(found.get("scripts"));
    return new Page(
        Page.Mode.of((String) requireNonNull(found.get("mode"))),
        (List<String>) requireNonNull(found.get("layouts")),
        new Shell((String) requireNonNull(found.get("shell"))),
        (tags, base) -> {
          styles.forEach(tags::style);
          scripts.forEach(tags::script);
        },
        renderer);
  }

  @Override
  public Resource publicFolder() {
    return new FileSystemResource(server.sources.resolve("public") + "/");
  }

  @Override
  public @Nullable Resource assetFolder() {
    return null;
  }

  @Override
  public @Nullable String explain(
      String failure, HttpServletRequest request, @Nullable String nonce) {
    // The failure quotes the sources, and the app's own port is usually open to the network.
    if (!isKnown(request.getServerName())
        || !LOOPBACK_ADDRESS.matcher(request.getRemoteAddr()).matches()) {
      return null;
    }
    Tags tags = new Tags(nonce);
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
  private void admit(HttpServletRequest request) {
    String host = request.getServerName();
    if (isKnown(host)) {
      int port = request.getServerPort();
      boolean isUsual = port == (request.getScheme().equals("https") ? 443 : 80);
      server.allow(request.getScheme() + "://" + host + (isUsual ? "" : ":" + port));
    } else {
      LOG.warn(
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
