package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.patterns.FilePatterns;
import dev.lissom.build.internal.bundle.patterns.MetaImports;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.esbuild.Esbuild;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.TsConfigs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Loads the plain scripts that have {@link MetaImports}, or a {@code tsconfig.json} other than the
 * bundle's. esbuild loads the others itself.
 */
final class ScriptPlugin implements Plugin {
  private final Bundler bundler;
  private final TsConfigs tsConfigs;
  private final BundleOptions options;
  private final MetaImports.Resolver resolver;

  ScriptPlugin(
      Bundler bundler, TsConfigs tsConfigs, BundleOptions options, MetaImports.Resolver resolver) {
    this.bundler = bundler;
    this.tsConfigs = tsConfigs;
    this.options = options;
    this.resolver = resolver;
  }

  @Override
  public Map<String, String> loadFilters() {
    return Map.of(
        FILE, Specifiers.filterWithout(bundler.runtimeFolder().toString()) + ".*\\.m?[jt]s$");
  }

  @Override
  public @Nullable Loaded load(Resolved module) throws IOException {
    Path file = Path.of(module.path());
    return load(file, new String(Files.readAllBytes(file), UTF_8));
  }

  /** Null if esbuild can take the code as it is. */
  @Nullable Loaded load(Path file, String code) throws IOException {
    FilePatterns patterns = new FilePatterns(bundler.project, file);
    boolean typescript = file.toString().endsWith("ts");
    String expanded = MetaImports.expand(patterns, resolver, code, typescript, options.isServer());
    String tsConfig = typescript && !Specifiers.isInPackage(file) ? tsConfigs.otherFor(file) : null;
    if (tsConfig != null) {
      Esbuild.Transformed plain =
          bundler.esbuild.transform(
              expanded,
              List.of(
                  "--loader=ts",
                  "--tsconfig-raw=" + tsConfig,
                  "--sourcemap=inline",
                  "--sourcefile=" + file.getFileName()));
      // The bundle meets the same errors, and reports them.
      if (plain.errors().isEmpty()) {
        return new Loaded(plain.code(), "js", patterns.folder);
      }
    }
    return expanded.equals(code)
        ? null
        : new Loaded(expanded, typescript ? "ts" : "js", patterns.folder);
  }
}
