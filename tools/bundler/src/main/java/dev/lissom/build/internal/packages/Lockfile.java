package dev.lissom.build.internal.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The versions that a project's lockfile pins, whichever installer wrote it. */
final class Lockfile {
  static final String PNPM = "pnpm-lock.yaml";
  private static final String YARN = "yarn.lock";
  private static final String MODULES = "node_modules/";
  private static final List<String> BY_PRECEDENCE =
      List.of(PNPM, "npm-shrinkwrap.json", "package-lock.json", YARN);

  private static final Pattern PNPM_ENTRY =
      Pattern.compile("(?m)^  ['\"]?/?(@?[^@\\s'\"]+)@(\\d[^:('\"\\s]*)");
  private static final Pattern YARN_ENTRY =
      Pattern.compile("(?m)^\"?(@?[^@\\s\"]+)@.*\\R  version:? \"?([^\"\\s]+)");

  private final Map<String, Set<String>> versions = new HashMap<>();
  private final Map<String, String> topLevel = new HashMap<>();

  /** Null if the project has none. A pnpm lockfile that is a mere conversion does not count. */
  static @Nullable Path find(Path root) {
    for (String name : BY_PRECEDENCE) {
      Path file = root.resolve(name);
      boolean isConversion = name.equals(PNPM) && new InstallState(root).isConverting();
      if (Files.isRegularFile(file) && !isConversion) {
        return file;
      }
    }
    return null;
  }

  /** Changes whenever the project's lockfile does. */
  static String fingerprint(Path root) throws IOException {
    Path file = find(root);
    try {
      byte[] bytes = file == null ? new byte[0] : Files.readAllBytes(file);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }

  static Lockfile read(Path root) throws IOException, PackageException {
    Lockfile lock = new Lockfile();
    Path file = find(root);
    if (file == null) {
      return lock;
    }
    if (file.endsWith(PNPM) || file.endsWith(YARN)) {
      String text = new String(Files.readAllBytes(file), UTF_8);
      Matcher entry = (file.endsWith(PNPM) ? PNPM_ENTRY : YARN_ENTRY).matcher(text);
      while (entry.find()) {
        lock.add(entry.group(1), entry.group(2));
      }
    } else {
      Map<?, ?> json = PackageJson.readObject(file);
      if (json.get("packages") instanceof Map<?, ?> packages) {
        lock.addFolders(packages);
      } else {
        lock.addTree(json);
      }
    }
    return lock;
  }

  boolean names(String name) {
    return versions.containsKey(name);
  }

  /** Whether this pins the package, and nowhere to that version. */
  boolean rulesOut(String name, String version) {
    Set<String> pinned = versions.get(name);
    return pinned != null && !pinned.contains(version);
  }

  /** Whether this says which version the app itself gets, and that is another. */
  boolean rulesOutForApp(String name, String version) {
    return !topLevel.getOrDefault(name, version).equals(version);
  }

  private void add(String name, String version) {
    versions.computeIfAbsent(name, key -> new HashSet<>()).add(version);
  }

  private void addFolders(Map<?, ?> packages) {
    for (Map.Entry<?, ?> entry : packages.entrySet()) {
      String folder = String.valueOf(entry.getKey());
      int last = folder.lastIndexOf(MODULES);
      if (last >= 0
          && entry.getValue() instanceof Map<?, ?> fields
          && fields.get("version") instanceof String version) {
        String name = folder.substring(last + MODULES.length());
        add(fields.get("name") instanceof String behindAlias ? behindAlias : name, version);
        if (last == 0) {
          topLevel.put(name, version);
        }
      }
    }
  }

  /** The form that npm 6 wrote. */
  private void addTree(Map<?, ?> parent) {
    if (parent.get("dependencies") instanceof Map<?, ?> children) {
      for (Map.Entry<?, ?> entry : children.entrySet()) {
        if (entry.getValue() instanceof Map<?, ?> child) {
          if (child.get("version") instanceof String version && !version.contains(":")) {
            add(String.valueOf(entry.getKey()), version);
          }
          addTree(child);
        }
      }
    }
  }
}
