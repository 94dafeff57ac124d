package dev.lissom.build.internal.tailwind;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.files.Stamps;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Walks the sources by the rules of Tailwind's own scanner, which is native code for Node. It reads
 * a file again only when that has changed.
 */
public final class ClassScanner {
  private static final Set<String> SKIPPED_FOLDERS =
      words(
          ".git .hg .jj .next .parcel-cache .pnpm-store .svelte-kit .svn .turbo .venv .vercel .yarn"
              + " __pycache__ node_modules venv");
  private static final Set<String> SKIPPED_FILES =
      words(".gitignore bun.lockb package-lock.json pnpm-lock.yaml");
  private static final Set<String> SKIPPED_EXTENSIONS =
      words(
          "less lock log sass scss styl"
              + " avif class eot gif gz ico jar jpeg jpg mp3 mp4 ogg otf pdf png ttf wasm wav webm"
              + " webp woff woff2 zip");

  /** A file with a zero among so many first bytes is not text. */
  private static final int PROBE = 1024;

  private record Scanned(String stamp, Set<String> candidates) {}

  private final Map<Path, Scanned> known = new HashMap<>();

  /**
   * Finds the candidates.
   *
   * @param sources of which a later one overrides those before it
   * @param inputs takes the files and the folders that were looked at
   */
  public synchronized Set<String> scan(List<Source> sources, Stamps inputs) throws IOException {
    Set<String> candidates = new HashSet<>();
    for (int i = 0; i < sources.size(); i++) {
      Source source = sources.get(i);
      if (!source.isExcluded) {
        List<Source> later = sources.subList(i + 1, sources.size());
        new Walk(
                source,
                later.stream().filter(other -> other.isExcluded).toList(),
                inputs,
                candidates)
            .start();
      }
    }
    return candidates;
  }

  private Set<String> candidatesOf(Path file, BasicFileAttributes attributes) throws IOException {
    String stamp = Stamps.of(attributes);
    Scanned scanned = known.get(file);
    if (scanned == null || !scanned.stamp.equals(stamp)) {
      String text = isText(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
      boolean isCss = file.toString().endsWith(".css");
      scanned = new Scanned(stamp, isCss ? Candidates.variablesIn(text) : Candidates.in(text));
      known.put(file, scanned);
    }
    return scanned.candidates;
  }

  private static boolean isText(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(PROBE), UTF_8).indexOf('\0') < 0;
    }
  }

  private static boolean looksLikeSource(String name) {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return !SKIPPED_FILES.contains(name)
        && !SKIPPED_EXTENSIONS.contains(extension)
        && !(name + ".").startsWith(".env.");
  }

  /** The last build must have no bearing on the next. */
  private static boolean isOutput(Path folder) {
    return Files.exists(folder.resolve(".lissom/manifest.json"))
        || (folder.endsWith("target") && Files.exists(folder.resolveSibling("pom.xml")));
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  private final class Walk {
    private final Source source;
    private final List<Source> exclusions;
    private final Stamps inputs;
    private final Set<String> candidates;
    private final Set<Path> entered = new HashSet<>();

    Walk(Source source, List<Source> exclusions, Stamps inputs, Set<String> candidates) {
      this.source = source;
      this.exclusions = exclusions;
      this.inputs = inputs;
      this.candidates = candidates;
    }

    void start() throws IOException {
      Path start = source.start;
      inputs.add(start);
      if (Files.isDirectory(start)) {
        folder(start, source.pattern == null ? GitIgnore.above(start, inputs) : GitIgnore.NONE, 1);
      } else if (Files.isRegularFile(start) && !isExcluded(start)) {
        candidates.addAll(
            candidatesOf(start, Files.readAttributes(start, BasicFileAttributes.class)));
      }
    }

    private void folder(Path folder, GitIgnore outer, int depth) throws IOException {
      if (!entered.add(folder.toRealPath()) || (depth > 1 && isOutput(folder))) {
        return;
      }
      inputs.add(folder);
      GitIgnore ignored = source.pattern == null ? outer.inside(folder, inputs) : outer;
      String[] names = folder.toFile().list();
      for (String name : names == null ? new String[0] : names) {
        try {
          entry(folder.resolve(name), name, ignored, depth);
        } catch (IOException e) {
          // It has just gone, or is a link to nowhere, or is not for this user to read.
        }
      }
    }

    private void entry(Path path, String name, GitIgnore ignored, int depth) throws IOException {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (ignored.ignores(path, attributes.isDirectory()) || isExcluded(path)) {
        return;
      }
      if (attributes.isDirectory()) {
        if (depth < source.depth && !SKIPPED_FOLDERS.contains(name)) {
          folder(path, ignored, depth + 1);
        }
      } else if (attributes.isRegularFile()
          && (source.pattern == null ? looksLikeSource(name) : source.pattern.matches(path))) {
        inputs.add(path, attributes);
        candidates.addAll(candidatesOf(path, attributes));
      }
    }

    private boolean isExcluded(Path path) {
      for (Source exclusion : exclusions) {
        if (exclusion.covers(path)) {
          return true;
        }
      }
      return false;
    }
  }
}
