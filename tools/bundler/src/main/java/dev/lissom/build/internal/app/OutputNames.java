package dev.lissom.build.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.Assets;
import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.files.ContentHash;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.ConfigFunction;
import dev.lissom.build.internal.settings.FileNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out the path that the settings ask for, for each hashed file of a build. */
final class OutputNames {
  private static final Pattern HASHED = Pattern.compile("(.*)-([0-9a-v]{10})(\\.[^.]*)?");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\[(\\w+)(?::(\\d+))?]");

  /** The parts of a file's new path. The ending has its dot. */
  private record Parts(String name, String hash, String ending, String pattern) {}

  private final FileNames settings;
  private final Set<String> files;
  private final Origins origins;

  /** The names of the entry points' scripts and style sheets, by path. */
  private final Map<String, String> entryNames = new LinkedHashMap<>();

  private OutputNames(FileNames settings, Set<String> files, Origins origins) {
    this.settings = settings;
    this.files = files;
    this.origins = origins;
  }

  /**
   * The new path of each file, by its old one. Maps are left out.
   *
   * @param inputs what the bundle's entry points are named after
   * @param reserved paths that no file may take
   */
  static Map<String, String> of(
      FileNames settings,
      Set<String> files,
      List<Input> inputs,
      Bundle bundle,
      Origins origins,
      Set<String> reserved)
      throws IOException {
    OutputNames names = new OutputNames(settings, files, origins);
    for (Input input : inputs) {
      for (Bundle.Entry entry : input.entriesIn(bundle)) {
        names.entryNames.putIfAbsent(entry.file(), input.name());
        if (entry.css() != null) {
          names.entryNames.putIfAbsent(entry.css(), input.name());
        }
      }
    }
    try {
      return names.paths(reserved);
    } finally {
      settings.patterns().values().forEach(ConfigFunction::close);
    }
  }

  private Map<String, String> paths(Set<String> reserved) throws IOException {
    // Of two files that want one path, an entry point's gets it.
    Map<String, Parts> all = new LinkedHashMap<>();
    List<String> inOrder = new ArrayList<>(entryNames.keySet());
    inOrder.addAll(files);
    for (String path : inOrder) {
      Matcher hashed = HASHED.matcher(path.substring(path.indexOf('/') + 1));
      if (path.startsWith(Assets.FOLDER) && !all.containsKey(path) && hashed.matches()) {
        all.put(path, parts(path, hashed));
      }
    }
    // A file holds the paths of others, so its hash must change with any pattern.
    Set<String> patterns = new TreeSet<>();
    all.values().forEach(parts -> patterns.add(parts.pattern));
    Set<String> taken = new HashSet<>();
    reserved.forEach(path -> taken.add(path.toLowerCase(Locale.ROOT)));
    Map<String, String> paths = new HashMap<>();
    all.forEach((old, parts) -> paths.put(old, unique(fill(parts, patterns.toString()), taken)));
    return paths;
  }

  private Parts parts(String path, Matcher hashed) throws IOException {
    String name = Assets.safeName(entryNames.getOrDefault(path, hashed.group(1)));
    String ending = hashed.group(3) == null ? "" : hashed.group(3);
    boolean isScript = ending.equals(".js");
    String key =
        !isScript
            ? FileNames.ASSETS
            : entryNames.containsKey(path) ? FileNames.ENTRIES : FileNames.CHUNKS;
    // A worker's script has no map, and Vite's patterns do not apply to it.
    boolean isWorker = isScript && !files.contains(path + ".map");
    ConfigFunction given = isWorker ? null : settings.patterns().get(key);
    if (given == null) {
      return new Parts(name, hashed.group(2), ending, settings.folder() + "[name]-[hash][extname]");
    }
    Object answer = given.call(isScript ? chunkFacts(path, name) : assetFacts(path, name + ending));
    String pattern = answer instanceof String text ? withSafeNames(text, path) : "";
    if (!FileNames.isPattern(pattern)) {
      throw Problem.error(
              "output_invalid",
              "`" + key + "` gives `" + answer + "` for " + name + ending,
              FileNames.ADVICE)
          .raise();
    }
    return new Parts(name, hashed.group(2), ending, FileNames.withoutDot(pattern));
  }

  private Map<String, @Nullable Object> chunkFacts(String path, String name) {
    List<String> sources = origins.sourcesOf(path);
    boolean isEntry = entryNames.containsKey(path);
    Map<String, @Nullable Object> facts = new HashMap<>();
    facts.put("type", "chunk");
    facts.put("name", name);
    facts.put("isEntry", isEntry);
    facts.put("isDynamicEntry", !isEntry && !name.equals("chunk"));
    facts.put("facadeModuleId", sources.isEmpty() ? null : origins.idOf(sources.get(0)));
    facts.put("moduleIds", origins.of(path).modules().stream().map(origins::idOf).toList());
    facts.put("exports", List.of());
    return facts;
  }

  private Map<String, @Nullable Object> assetFacts(String path, String name) {
    List<String> sources = origins.sourcesOf(path);
    Map<String, @Nullable Object> facts = new HashMap<>();
    facts.put("type", "asset");
    facts.put("name", name);
    facts.put("names", List.of(name));
    facts.put("originalFileName", sources.isEmpty() ? null : sources.get(0));
    facts.put("originalFileNames", sources);
    return facts;
  }

  /** A function may build its answer from a source's path, whose names need not be plain. */
  private String withSafeNames(String answer, String path) {
    String safe = answer;
    for (String source :
        FileNames.isPattern(answer) ? List.<String>of() : origins.sourcesOf(path)) {
      for (String part : source.split("[/.]", -1)) {
        safe = FileNames.isPlainPath(part) ? safe : safe.replace(part, Assets.safeName(part));
      }
    }
    return safe;
  }

  private static String fill(Parts parts, String salt) {
    String hash = new ContentHash().add((parts.hash + salt).getBytes(UTF_8)).toString();
    return PLACEHOLDER
        .matcher(parts.pattern)
        .replaceAll(
            found ->
                switch (requireNonNull(found.group(1))) {
                  case "name" -> parts.name.replaceFirst("^\\.+", "_");
                  case "extname" -> parts.ending;
                  case "ext" -> parts.ending.replace(".", "");
                  case "format" -> "es";
                  default ->
                      found.group(2) == null
                          ? hash
                          : hash.substring(
                              0, Math.min(hash.length(), Integer.parseInt(found.group(2))));
                });
  }

  /** Some file systems tell no capitals apart. */
  private static String unique(String wanted, Set<String> taken) {
    int dot = wanted.lastIndexOf('.');
    int end = dot > wanted.lastIndexOf('/') ? dot : wanted.length();
    String path = wanted;
    for (int n = 2; !taken.add(path.toLowerCase(Locale.ROOT)); n++) {
      path = wanted.substring(0, end) + n + wanted.substring(end);
    }
    return path;
  }
}
