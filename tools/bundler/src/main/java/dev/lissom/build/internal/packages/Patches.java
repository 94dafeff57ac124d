package dev.lissom.build.internal.packages;

import dev.lissom.build.internal.files.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The patches that a project applies with any installer, as pnpm's {@code patchedDependencies}. */
final class Patches {
  static final String FOLDER = "patches";

  private static final Pattern PATCH_PACKAGE =
      Pattern.compile(
          "(?:.*\\+\\+)?(@[^+]+\\+[^+]+|[^+@]+)\\+(\\d[^+]*?)(?:\\+.*?)?(?:\\.dev)?\\.patch");
  private static final Pattern YARNS =
      Pattern.compile("patch:(@?[^@]+)@([^#]+)#(?:~/)?(.+?)(?:::.*)?");
  private static final Pattern HEADER =
      Pattern.compile("(?m)^(?:diff --git|---|\\+\\+\\+|rename \\w+) .*");

  private final Path root;
  private final Map<String, List<Path>> files = new TreeMap<>();
  private final Set<Path> ofPatchPackage = new HashSet<>();

  /**
   * Finds them.
   *
   * @param pnpms what the project states for pnpm itself
   */
  Patches(Path root, Map<String, PackageJson> members, Map<String, String> pnpms, Lockfile lock)
      throws IOException, PackageException {
    this.root = root;
    Map<String, String> stated = PackageJson.read(root).ranges("patchedDependencies");
    stated.putAll(pnpms);
    for (Map.Entry<String, String> patch : stated.entrySet()) {
      add(patch.getKey(), Texts.path(root, patch.getValue()));
    }
    for (Map.Entry<String, PackageJson> member : members.entrySet()) {
      Path folder =
          folderOfPatchPackage(root.resolve(member.getKey()).normalize(), member.getValue());
      if (folder != null && Files.isDirectory(folder)) {
        addPatchPackages(folder, lock);
      }
    }
  }

  /** Null unless one of its scripts runs patch-package. */
  static @Nullable Path folderOfPatchPackage(Path member, PackageJson manifest)
      throws PackageException {
    String scripts = String.join("\n", manifest.ranges("scripts").values());
    if (!scripts.contains("patch-package")) {
      return null;
    }
    Matcher named = Pattern.compile("--patch-dir[= ]+['\"]?([^\\s'\"]+)").matcher(scripts);
    return Texts.path(member, named.find() ? named.group(1) : FOLDER);
  }

  /** Takes the patch out of a range of Yarn's, and gives the range that is left. */
  String unwrap(String range) throws PackageException {
    Matcher patch = YARNS.matcher(range);
    if (!patch.matches()) {
      return range;
    }
    String inner = patch.group(2).replace("%3A", ":").replace("%5E", "^").replaceFirst("^npm:", "");
    if (!patch.group(3).contains("builtin<")) {
      add(patch.group(1) + "@" + inner, Texts.path(root, patch.group(3)));
    }
    return inner;
  }

  List<Path> files() {
    return files.values().stream().flatMap(List::stream).toList();
  }

  /** Gives each package's patch a path, writing into this folder those that need converting. */
  Map<String, String> writeTo(Path folder) throws IOException, PackageException {
    Map<String, String> paths = new TreeMap<>();
    for (Map.Entry<String, List<Path>> patch : files.entrySet()) {
      Path file = patch.getValue().get(0);
      if (patch.getValue().size() > 1 || ofPatchPackage.contains(file)) {
        StringBuilder text = new StringBuilder();
        for (Path part : patch.getValue()) {
          text.append(fromThePackage(Texts.read(part)));
        }
        file = Files.writeString(folder.resolve(paths.size() + "-" + file.getFileName()), text);
      }
      paths.put(patch.getKey(), file.toString());
    }
    return paths;
  }

  private void addPatchPackages(Path folder, Lockfile lock) throws IOException, PackageException {
    for (Path file : FileTrees.files(folder)) {
      Matcher named = PATCH_PACKAGE.matcher(String.valueOf(file.getFileName()));
      if (named.matches()) {
        String name = named.group(1).replace('+', '/');
        Set<String> locked = lock.versionsOf(name);
        // patch-package also tries a patch on a version that it was not made for.
        add(locked.contains(named.group(2)) ? name + "@" + named.group(2) : name, file);
        ofPatchPackage.add(file);
      }
    }
  }

  private void add(String selector, Path file) throws PackageException {
    if (!Files.isRegularFile(file)) {
      throw new PackageException(
          "package_file_invalid",
          "The patch for " + selector + " does not exist",
          "Restore this file, or remove the setting that names it.",
          file);
    }
    List<Path> parts = files.computeIfAbsent(selector, key -> new ArrayList<>());
    if (!parts.contains(file)) {
      parts.add(file);
    }
  }

  /** patch-package's paths start at the project, and pnpm's at the package. */
  private static String fromThePackage(String patch) {
    return HEADER
        .matcher(patch)
        .replaceAll(
            header ->
                Matcher.quoteReplacement(
                    header.group().replaceAll("(?:node_modules/(?:@[^/]+/)?[^/]+/)+", "")));
  }
}
