package dev.lissom.build.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.files.AtomicFiles;
import dev.lissom.build.internal.styles.Styles;
import dev.lissom.toolchain.SvelteRuntime;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes the app that {@code lissom new} begins with. */
public final class Starter {
  /** In resources a leading dot is an underscore, since Maven and Git would heed such files. */
  private static final List<String> FILES =
      List.of(
          "_gitignore",
          "README.md",
          "index.html",
          "jsconfig.json",
          "lissom.json",
          "package.json",
          "public/icon.svg",
          "src/App.svelte",
          "src/app.css",
          "src/lib/Progress.svelte",
          "src/lib/Step.svelte",
          "src/main.js");

  private Starter() {}

  /** Whether a folder is absent or empty, a fresh repository apart. */
  public static boolean fits(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return !Files.exists(folder, LinkOption.NOFOLLOW_LINKS);
    }
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        if (!child.endsWith(".git") && !child.endsWith(".DS_Store")) {
          return false;
        }
      }
    }
    return true;
  }

  /** Writes all the files or none, into a folder that {@link #fits}. */
  public static void write(Path folder, boolean withTailwind) throws IOException {
    Map<Path, String> files = new LinkedHashMap<>();
    for (String name : FILES) {
      Path file = folder.resolve(name.startsWith("_") ? "." + name.substring(1) : name);
      Files.createDirectories(file.getParent());
      // The variant has only the files in which it differs.
      URL variant = withTailwind ? Starter.class.getResource("starter-tailwind/" + name) : null;
      URL source = variant != null ? variant : Starter.class.getResource("starter/" + name);
      try (InputStream in = requireNonNull(source).openStream()) {
        files.put(
            file,
            new String(in.readAllBytes(), UTF_8)
                .replace("@NAME@", packageName(folder))
                .replace("@TAILWIND@", Styles.TAILWIND_VERSION)
                .replace("@SVELTE@", SvelteRuntime.version()));
      }
    }
    AtomicFiles.write(files);
  }

  /** It is safe in JSON and in HTML too. */
  private static String packageName(Path folder) {
    String name =
        String.valueOf(folder.getFileName())
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return name.isEmpty() ? "app" : name;
  }
}
