package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stops at style sheets that would need a preprocessor. esbuild loads the others itself. */
final class StylePlugin implements Plugin {
  private final Project project;

  StylePlugin(Project project) {
    this.project = project;
  }

  @Override
  public Map<String, String> loadFilters() {
    return Map.of(FILE, "\\.(css|pcss|postcss|s[ac]ss|less|styl|stylus)$");
  }

  @Override
  public @Nullable Loaded load(Resolved module) throws IOException {
    String extension = module.path().substring(module.path().lastIndexOf('.') + 1);
    if (!List.of("css", "pcss", "postcss").contains(extension)) {
      throw NeedsNode.preprocessor(extension).raise();
    }
    Path file = Path.of(module.path());
    String shown = project.show(file);
    if (!Specifiers.isInPackage(shown)) {
      String css = new String(Files.readAllBytes(file), UTF_8);
      NeedsNode.checkCss(shown, css);
    }
    return null;
  }
}
