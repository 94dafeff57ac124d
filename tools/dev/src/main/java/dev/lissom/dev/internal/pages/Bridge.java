package dev.lissom.dev.internal.pages;

import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.dev.internal.http.ListenException;
import dev.lissom.dev.internal.http.WebServer;
import dev.lissom.pages.internal.format.DevPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * All that a server calls, by reflection, after loading the dev server in a class loader of its
 * own. Only the JDK's types cross. Any thread may call it.
 */
public final class Bridge implements AutoCloseable {
  /** The caller comes from another artifact, and so perhaps from another release. */
  public static final int VERSION = 1;

  private final WebServer server;
  private final LivePages pages;

  /**
   * Starts to watch the sources, and to serve their modules on loopback.
   *
   * @param port zero for any that is free
   */
  public Bridge(
      Path sources,
      List<Path> packageFolders,
      int port,
      BiConsumer<System.Logger.Level, String> log)
      throws IOException {
    try {
      server = WebServer.listen(null, port);
    } catch (ListenException e) {
      throw new IOException("Cannot listen on port " + port + ". Choose another.", e);
    }
    try {
      pages = new LivePages(sources, packageFolders, server, log);
    } catch (SettingsException e) {
      server.close();
      throw new IOException(e.problem().render(/* color= */ false), e);
    } catch (IOException | RuntimeException e) {
      server.close();
      throw e;
    }
  }

  /** Where browsers find the modules, such as {@code http://localhost:40123}. */
  public String origin() {
    return server.origin();
  }

  /** Lets the pages of an origin load the modules, which hold the sources' text. */
  public void allow(String origin) {
    server.allowOrigin(origin);
  }

  /** The folder of the files that are served as they are. It need not exist. */
  public Path publicFolder() {
    return pages.publicFolder();
  }

  /** The names of the pages. */
  public Set<String> names() {
    return pages.names();
  }

  /** A page as its files are now, or their errors, for {@link DevPage#read}. */
  public Map<String, Object> page(String name) throws IOException {
    return pages.page(name);
  }

  /** The address of the script for a page that shows a failure, which reloads at the next save. */
  public String failureScript() {
    return pages.failureScript();
  }

  @Override
  public void close() {
    try {
      server.close();
    } finally {
      pages.close();
    }
  }
}
