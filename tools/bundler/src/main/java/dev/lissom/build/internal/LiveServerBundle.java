package dev.lissom.build.internal;

import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.server.ServerBundler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A server bundle that is made again when it is next asked for after a change. */
public final class LiveServerBundle implements AutoCloseable {
  private final Tooling tooling;
  private final List<Path> packageFolders;
  private final AtomicBoolean isOutdated = new AtomicBoolean();
  private @Nullable Tools tools;
  private @Nullable ServerCode last;
  private Map<String, Path> lastComponents = Map.of();

  private record Tools(Bundler bundler, ServerBundler server) {}

  public LiveServerBundle(Tooling tooling, List<Path> packageFolders) {
    this.tooling = tooling;
    this.packageFolders = packageFolders;
  }

  /** It takes no lock, so that hot updates never wait for a bundle. */
  public void outdate() {
    isOutdated.set(true);
  }

  public synchronized ServerCode current(Project project, Map<String, Path> components)
      throws IOException {
    ServerBundler server = serverFor(project);
    if (isOutdated.getAndSet(false) || last == null || !components.equals(lastComponents)) {
      try {
        last = ServerCode.of(server.bundle(components));
        lastComponents = components;
      } catch (IOException | RuntimeException e) {
        // esbuild may have died, so the next request starts another.
        close();
        throw e;
      }
    }
    return last;
  }

  @Override
  public synchronized void close() {
    Tools closing = tools;
    tools = null;
    last = null;
    if (closing != null) {
      try {
        closing.server().close();
      } finally {
        closing.bundler().close();
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // A session reads its project anew to drop all it knows.
  private ServerBundler serverFor(Project project) throws IOException {
    if (tools == null || tools.bundler().project() != project) {
      close();
      Bundler bundler = tooling.start(project);
      ServerBundler server = new ServerBundler(bundler, BundleOptions.Mode.DEVELOPMENT);
      // Components that take updates hydrate from other markers.
      server.options().hmr(true);
      packageFolders.forEach(server.options()::packageFolder);
      tools = new Tools(bundler, server);
    }
    return tools.server();
  }
}
