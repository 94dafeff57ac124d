package dev.lissom.build.internal.jar;

import dev.lissom.build.internal.json.JsonText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes what an editor or {@code tsc} needs to understand the sources. */
public final class EditorFiles {
  public static final String DECLARATIONS = "java.d.ts";

  private EditorFiles() {}

  /** The user's own {@code tsconfig.json} extends the one that is written here. */
  public static void write(Path workFolder, Path sources, String declarations) throws IOException {
    Output.update(workFolder.resolve(DECLARATIONS), declarations);
    String root = sources.toString().replace(File.separatorChar, '/');
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("target", "esnext");
    options.put("module", "esnext");
    options.put("moduleResolution", "bundler");
    for (String flag : List.of("verbatimModuleSyntax", "allowJs", "noEmit", "skipLibCheck")) {
      options.put(flag, true);
    }
    options.put(
        "paths",
        new TreeMap<>(Map.of("$lib", List.of(root + "/lib"), "$lib/*", List.of(root + "/lib/*"))));
    Map<String, Object> config =
        Map.of("compilerOptions", options, "include", List.of(DECLARATIONS, root + "/**/*"));
    Output.update(workFolder.resolve("tsconfig.json"), JsonText.of(new TreeMap<>(config)) + "\n");
  }
}
