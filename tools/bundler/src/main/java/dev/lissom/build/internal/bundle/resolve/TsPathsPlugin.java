package dev.lissom.build.internal.bundle.resolve;

import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.TsConfig;
import dev.lissom.build.internal.project.TsConfigs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the {@code paths} on which a solution's projects differ. esbuild follows the others. */
public final class TsPathsPlugin implements Plugin {
  private final TsConfigs configs;
  private final Set<String> patterns;

  public TsPathsPlugin(TsConfigs configs) {
    this.configs = configs;
    patterns = configs.disputedPaths();
  }

  @Override
  public @Nullable String resolveFilter() {
    List<String> filters = new ArrayList<>();
    for (String pattern : patterns) {
      filters.add(Specifiers.literalFilter(pattern).replace("*", "\\E[^.].*\\Q"));
    }
    return filters.isEmpty() ? null : "^(" + String.join("|", filters) + ")$";
  }

  @Override
  public @Nullable Resolved resolve(Import request, Resolver resolver) throws IOException {
    Path importer = Path.of(request.importer());
    boolean isOwn = importer.isAbsolute() && !Specifiers.isInPackage(importer);
    TsConfig config = isOwn ? configs.governing(importer) : null;
    Map<String, List<String>> paths = config == null ? Map.of() : config.paths();
    for (String pattern : patterns) {
      String wild = Specifiers.wildPart(pattern, request.specifier());
      for (String target : paths.getOrDefault(pattern, List.of())) {
        Resolved found = wild == null ? null : resolver.next(request.to(target.replace("*", wild)));
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }
}
