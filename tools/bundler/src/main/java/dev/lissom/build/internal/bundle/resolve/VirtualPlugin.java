package dev.lissom.build.internal.bundle.resolve;

import dev.lissom.build.internal.esbuild.Plugin;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Serves the modules that exist only in memory. */
public final class VirtualPlugin implements Plugin {
  public static final String NAMESPACE = "virtual";
  private static final String PREFIX = NAMESPACE + ":";

  /** An entry point that a back end links imports it. Preloading is only a help, so it is empty. */
  private static final String PRELOAD_POLYFILL = "vite/modulepreload-polyfill";

  private final Map<String, Loaded> modules;

  public VirtualPlugin(Map<String, Loaded> modules) {
    this.modules = modules;
  }

  @Override
  public String resolveFilter() {
    StringBuilder filter = new StringBuilder("^" + PREFIX + "|^" + PRELOAD_POLYFILL + "$");
    for (String specifier : modules.keySet()) {
      if (!specifier.startsWith(PREFIX)) {
        filter.append("|^").append(Specifiers.literalFilter(specifier)).append('$');
      }
    }
    return filter.toString();
  }

  @Override
  public @Nullable Resolved resolve(Import request, Resolver resolver) {
    String specifier = request.specifier();
    if (!modules.containsKey(specifier) && !specifier.equals(PRELOAD_POLYFILL)) {
      return null;
    }
    return Resolved.in(
        NAMESPACE, specifier.substring(specifier.startsWith(PREFIX) ? PREFIX.length() : 0));
  }

  @Override
  public Map<String, String> loadFilters() {
    return Map.of(NAMESPACE, "^");
  }

  @Override
  public @Nullable Loaded load(Resolved module) {
    if (module.path().equals(PRELOAD_POLYFILL)) {
      return new Loaded("", "js", Path.of("").toAbsolutePath());
    }
    return modules.getOrDefault(PREFIX + module.path(), modules.get(module.path()));
  }
}
