package dev.lissom.build.internal.config;

import dev.lissom.build.internal.node.NodeHost;
import dev.lissom.build.internal.report.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The plugins and preprocessors of an app's configs.
 *
 * @param hooks the names of the hooks that are run on modules, pages and output, and that some
 *     plugin has
 * @param leftOut the names of those that are not run
 * @param errors one for each of those that the page cannot do without
 * @param origin null if there is no config
 */
public record ConfigPlugins(
    Set<String> hooks, List<String> leftOut, List<Problem> errors, @Nullable Origin origin) {
  public static final ConfigPlugins NONE = new ConfigPlugins(Set.of(), List.of(), List.of(), null);

  /** Ends the fix of an error that a plugin causes. */
  public static final String WAY_OUT =
      "If the app does without the plugin, list it as `!process.env.LISSOM && plugin()`.";

  /** How to get the plugins themselves, by running the configs again. */
  public static final class Origin {
    public final @Nullable Path viteConfig;
    public final @Nullable Path svelteConfig;
    private final ConfigRunner runner;

    Origin(@Nullable ConfigFile vite, @Nullable ConfigFile svelte, ConfigRunner runner) {
      viteConfig = vite == null ? null : vite.path();
      svelteConfig = svelte == null ? null : svelte.path();
      this.runner = runner;
    }

    /** A host like the one that the configs were read on. */
    public NodeHost.Builder host() {
      return runner.newHost();
    }

    public boolean isServing() {
      return runner.invocation.isServing();
    }

    /** The mode that the configs were told. */
    public String mode() {
      return runner.invocation.modeName();
    }
  }
}
