package dev.lissom.build.internal.styles;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.node.Bounds;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.CssSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a project's files say of its tools for styles. Reading it starts none of them.
 *
 * @param home where Vite would be started, and so where tools look for their configs
 * @param listed the packages of the nearest {@code package.json}
 * @param postcss the file that configures PostCSS
 */
record Setup(Path home, Set<String> listed, @Nullable Path postcss) {
  private static final String MANIFEST = "package.json";

  /** In the order in which they win. */
  static final List<String> CONFIGS =
      List.of(
          (".postcssrc .postcssrc.json .postcssrc.yaml .postcssrc.yml .postcssrc.ts .postcssrc.cts"
                  + " .postcssrc.mts .postcssrc.js .postcssrc.cjs .postcssrc.mjs postcss.config.ts"
                  + " postcss.config.cts postcss.config.mts postcss.config.js postcss.config.cjs"
                  + " postcss.config.mjs")
              .split(" ", -1));

  static Setup of(Project project) {
    return new Setup(home(project.root()), listed(project.root()), postcss(project));
  }

  boolean hasTailwind() {
    return listed.contains("tailwindcss")
        || listed.contains("@tailwindcss/vite")
        || listed.contains("@tailwindcss/postcss");
  }

  private static Path home(Path root) {
    Path end = Bounds.workspaceOf(root);
    for (Path folder = root;
        folder != null && folder.startsWith(end);
        folder = folder.getParent()) {
      for (String name : namesIn(folder)) {
        if (name.equals(MANIFEST) || name.startsWith("tailwind.config.")) {
          return folder;
        }
      }
    }
    return root;
  }

  private static List<String> namesIn(Path folder) {
    return List.of(requireNonNullElse(folder.toFile().list(), new String[0]));
  }

  private static Set<String> listed(Path root) {
    Set<String> names = new HashSet<>();
    Path folder = root;
    while (folder.getParent() != null && !Files.exists(folder.resolve(MANIFEST))) {
      folder = folder.getParent();
    }
    Map<?, ?> manifest = manifest(folder);
    for (String group : List.of("dependencies", "devDependencies")) {
      if (manifest.get(group) instanceof Map<?, ?> ranges) {
        ranges.keySet().forEach(name -> names.add(String.valueOf(name)));
      }
    }
    return names;
  }

  private static @Nullable Path postcss(Project project) {
    CssSettings.Postcss stated = project.app().css().postcss();
    Path start = stated == null ? project.root() : stated.path();
    if (!Files.exists(start)) {
      throw Problem.error(
              "settings_invalid",
              "There is no `" + project.show(start) + "`, which is named as PostCSS's config",
              "Correct the setting `css.postcss`.")
          .raise();
    }
    if (!Files.isDirectory(start)) {
      return start;
    }
    Path end = Bounds.workspaceOf(project.root());
    for (Path folder = start;
        folder != null && folder.startsWith(end);
        folder = folder.getParent()) {
      List<String> names = namesIn(folder);
      if (names.contains(MANIFEST) && manifest(folder).get("postcss") instanceof Map) {
        return folder.resolve(MANIFEST);
      }
      for (String config : CONFIGS) {
        if (names.contains(config)) {
          return folder.resolve(config);
        }
      }
    }
    return null;
  }

  private static Map<?, ?> manifest(Path folder) {
    try {
      Object json = Json.parse(Files.readAllBytes(folder.resolve(MANIFEST)));
      return json instanceof Map<?, ?> manifest ? manifest : Map.of();
    } catch (IOException e) {
      // Whoever needs its packages reports it.
      return Map.of();
    }
  }
}
