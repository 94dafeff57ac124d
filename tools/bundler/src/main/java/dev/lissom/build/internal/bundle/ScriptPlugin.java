package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads the plain scripts that have {@link MetaImports}. esbuild loads the others itself. */
final class ScriptPlugin implements Plugin {
  private final Project project;
  private final boolean isServer;

  ScriptPlugin(Project project, boolean isServer) {
    this.project = project;
    this.isServer = isServer;
  }

  @Override
  public Map<String, String> loadFilters() {
    return Map.of(
        FILE, "^" + Specifiers.literalFilter(project.root().toString()) + ".*\\.m?[jt]s$");
  }

  @Override
  public @Nullable Loaded load(Resolved module) throws IOException {
    Path file = Path.of(module.path());
    String code = new String(Files.readAllBytes(file), UTF_8);
    boolean typescript = module.path().endsWith("ts");
    String expanded = MetaImports.expand(project, file, code, typescript, isServer);
    String loader = typescript ? "ts" : "js";
    return expanded.equals(code)
        ? null
        : new Loaded(expanded, loader, requireNonNull(file.getParent()));
  }
}
