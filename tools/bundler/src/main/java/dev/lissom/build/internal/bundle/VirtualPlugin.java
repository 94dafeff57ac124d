package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.esbuild.Plugin;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Serves the modules that exist only in memory. */
final class VirtualPlugin implements Plugin {
  private static final String NAMESPACE = "virtual";
  private static final String PREFIX = NAMESPACE + ":";

  private final Map<String, Loaded> modules;

  VirtualPlugin(Map<String, Loaded> modules) {
    this.modules = modules;
  }

  @Override
  public String resolveFilter() {
    StringBuilder filter = new StringBuilder("^" + PREFIX);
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
    if (!modules.containsKey(specifier)) {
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
    return modules.getOrDefault(PREFIX + module.path(), modules.get(module.path()));
  }
}
