package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.esbuild.Esbuild;
import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.project.TextFiles;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.CompileException;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.Lissom;
import dev.lissom.compiler.SourceMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Compiles each file once for each kind of bundle, until its text changes. */
final class Compilations {
  private final Project project;
  private final Esbuild esbuild;
  private final Map<String, Compiled> known = new ConcurrentHashMap<>();

  Compilations(Project project, Esbuild esbuild) {
    this.project = project;
    this.esbuild = esbuild;
  }

  Compiled compile(Path file, BundleOptions bundle) throws IOException {
    String shown = project.show(file);
    String source = TextFiles.read(file, shown);
    Compiled compiled = last(file, bundle);
    if (compiled == null || !compiled.source().equals(source)) {
      try {
        compiled = compile(file, shown, source, bundle);
      } catch (CompileException e) {
        throw new Problem(e.diagnostic(), source).raise();
      }
      known.put(key(file, bundle), compiled);
    }
    return compiled;
  }

  @Nullable Compiled last(Path file, BundleOptions bundle) {
    return known.get(key(file, bundle));
  }

  private Compiled compile(Path file, String shown, String source, BundleOptions bundle)
      throws IOException {
    boolean inPackage = Specifiers.isInPackage(shown);
    CompileOptions.Builder options =
        project.settings().compilerOptions().toBuilder()
            .filename(shown)
            .generate(
                bundle.isServer() ? CompileOptions.Generate.SERVER : CompileOptions.Generate.CLIENT)
            .dev(bundle.isDev())
            .hmr(bundle.hmr);
    if (inPackage) {
      // A project that forces runes mode means its own files.
      options.set("runes", null);
    }
    CompileResult result;
    if (SourceFiles.isComponent(shown)) {
      NeedsNode.checkComponent(shown, source);
      result = Lissom.compile(source, options.build());
    } else {
      result = compileModule(shown, source, options);
    }
    List<Problem> warnings = inPackage ? List.of() : Problem.warningsOf(result, source);
    String name = String.valueOf(file.getFileName());
    CompileResult.Output css = result.css().orElse(null);
    return new Compiled(
        source,
        from(name, source, result.js()),
        css == null ? null : from(name, source, css),
        warnings);
  }

  /** As under Vite, a module may use TypeScript that is more than types, such as an enum. */
  private CompileResult compileModule(String shown, String source, CompileOptions.Builder options)
      throws IOException {
    try {
      return Lissom.compileModule(source, options.build());
    } catch (CompileException e) {
      if (!e.diagnostic().code().equals("typescript_invalid_feature")) {
        throw e;
      }
      Esbuild.Transformed plain =
          esbuild.transform(
              source, List.of("--loader=ts", "--sourcemap=external", "--sourcefile=" + shown));
      if (!plain.errors().isEmpty()) {
        throw e;
      }
      return Lissom.compileModule(
          plain.code(), options.sourcemap(SourceMaps.parse(plain.map())).build());
    }
  }

  private static CompileResult.Output from(
      String name, String source, CompileResult.Output output) {
    SourceMap map = output.map();
    return new CompileResult.Output(
        output.code(),
        new SourceMap(null, List.of(name), List.of(source), map.names(), map.mappings()));
  }

  private static String key(Path file, BundleOptions bundle) {
    return bundle.target + " " + bundle.mode + " " + bundle.hmr + " " + file;
  }
}
