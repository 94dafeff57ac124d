package dev.lissom.build.internal.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.packages.PackageFiles;
import dev.lissom.build.internal.project.EnvFiles;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.project.TsConfigs;
import dev.lissom.build.internal.settings.ProjectSettings;
import dev.lissom.build.internal.styles.Styles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Remembers what the last build read and wrote. Files count by their content, so a checkout or a
 * restored cache neither causes a build nor hides the need for one.
 */
public final class BuildState {
  private static final String NAME = "build-state.json";
  private static final String VERSION = "1";

  /** What has a bearing on the build from the source folder or any above it, even by appearing. */
  private static final List<String> INHERITED =
      List.of(
          ProjectSettings.FILE_NAME,
          "package.json",
          "package-lock.json",
          "npm-shrinkwrap.json",
          "pnpm-lock.yaml",
          "yarn.lock",
          "node_modules");

  private final Path file;
  private final Path root;
  private final String sources;

  /** Reads the sources at once, so that an edit during the build calls for another. */
  public BuildState(Path workFolder, Project project, List<String> settings) throws IOException {
    file = workFolder.resolve(NAME);
    root = project.root();
    StringBuilder facts = new StringBuilder(JsonText.of(settings));
    facts.append(JsonText.of(EnvFiles.exposed(project, "production")));
    facts.append(PackageFiles.of(root).stamp());
    facts.append(new TsConfigs(project).forEsbuild());
    Set<Path> files = new TreeSet<>(SourceTree.files(root));
    files.addAll(project.configFiles());
    for (Path source : files) {
      facts.append(source).append('\0').append(digest(source));
    }
    sources = digest(facts.toString().getBytes(UTF_8));
  }

  /** Stands for a jar, which is too big to read on every build. */
  public static String stamp(Path path) {
    File jar = path.toFile();
    return jar + " " + jar.length() + " " + jar.lastModified();
  }

  public boolean isCurrent() {
    try {
      if (!(Json.parse(Files.readAllBytes(file)) instanceof Map<?, ?> state
          && VERSION.equals(state.get("version"))
          && sources.equals(state.get("sources"))
          && state.get("others") instanceof Map<?, ?> others)) {
        return false;
      }
      for (Map.Entry<?, ?> other : others.entrySet()) {
        if (!digest(Path.of(String.valueOf(other.getKey()))).equals(other.getValue())) {
          return false;
        }
      }
      return true;
    } catch (IOException | InvalidPathException missingOrDamaged) {
      return false;
    }
  }

  /** Makes the next build a full one, however this one ends. */
  public void forget() throws IOException {
    Files.deleteIfExists(file);
  }

  public void remember(Set<Path> inputs, List<Path> outputs) throws IOException {
    Set<Path> paths = new TreeSet<>();
    for (Path folder = root; folder != null; folder = folder.getParent()) {
      for (String name : INHERITED) {
        paths.add(folder.resolve(name));
      }
      Styles.POSTCSS_CONFIGS.stream().map(folder::resolve).forEach(paths::add);
    }
    for (Path input : inputs) {
      boolean inPackage = Specifiers.isInPackage(input);
      if (inPackage || !input.startsWith(root)) {
        paths.add(input);
      }
      if (!inPackage && !input.startsWith(root)) {
        // A new neighbour may match a glob.
        paths.add(requireNonNull(input.getParent()));
      }
    }
    paths.addAll(outputs);
    Map<String, String> others = new TreeMap<>();
    for (Path path : paths) {
      others.put(path.toString(), digest(path));
    }
    Map<String, Object> state = Map.of("version", VERSION, "sources", sources, "others", others);
    Output.update(file, JsonText.of(new TreeMap<>(state)));
  }

  /** Of a file's content, or of the names in a folder. */
  private static String digest(Path path) {
    String[] names = path.toFile().list();
    if (names != null) {
      Arrays.sort(names);
      return digest(String.join("/", names).getBytes(UTF_8));
    }
    try {
      return digest(Files.readAllBytes(path));
    } catch (IOException e) {
      // The build reports it, if it needs the file.
      return "";
    }
  }

  private static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JVM has SHA-256", e);
    }
  }
}
