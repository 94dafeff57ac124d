package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.plugins.Changed;
import dev.lissom.build.internal.plugins.PluginHost;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks the config's plugins about the modules of one bundle, which takes on what they read. */
final class Hooks {
  /** What a module is if no plugin loads it. */
  enum Content {
    TEXT("text"),
    ASSET("asset"),
    NONE("none");

    private final String inScript;

    Content(String inScript) {
      this.inScript = inScript;
    }
  }

  /**
   * What a plugin says that a specifier names.
   *
   * @param isFirst whether that goes before the usual search
   */
  record Found(String id, boolean isExternal, boolean isFirst) {}

  private final PluginHost host;
  private final boolean isServer;
  private final Harvest harvest;

  Hooks(PluginHost host, BundleOptions options, Harvest harvest) {
    this.host = host;
    this.harvest = harvest;
    isServer = options.isServer();
  }

  /** Plugins know a file by its path with forward slashes. */
  static String idOf(String path) {
    return path.replace(File.separatorChar, '/');
  }

  boolean resolves() {
    return host.has("resolveId");
  }

  boolean loads() {
    return host.has("load") || host.has("transform");
  }

  @Nullable Found resolve(String specifier, String importer) throws IOException {
    return resolves() && ask("resolveId", specifier, importer) instanceof Map<?, ?> found
        ? new Found(
            String.valueOf(found.get("id")),
            found.get("external") instanceof Boolean external && external,
            found.get("isFirst") instanceof Boolean first && first)
        : null;
  }

  /** A module's text after the hooks, of a component before it is compiled; null if unchanged. */
  @Nullable Changed load(String id, Content content) throws IOException {
    return loads() ? Changed.of(ask("load", id, content.inScript)) : null;
  }

  @Nullable Changed transformCompiled(String id, String code) throws IOException {
    return Changed.of(ask("transformCompiled", id, code));
  }

  private @Nullable Object ask(String function, String subject, String more) throws IOException {
    PluginHost.Reply reply = host.call(function, subject, more, isServer);
    harvest.warnings.addAll(reply.warnings());
    harvest.inputs.addAll(reply.inputs());
    return reply.value();
  }
}
