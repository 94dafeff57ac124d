package dev.lissom.build.internal.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.json.JsonText;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What shapes the installed packages besides ranges and the lockfile. None of it is parsed as YAML.
 */
final class Inputs {
  private static final List<String> FIELDS =
      List.of(
          "overrides",
          "resolutions",
          "pnpm",
          "patchedDependencies",
          "workspaces",
          "catalog",
          "catalogs");

  private Inputs() {}

  /**
   * A stamp for each that exists, by its path from the root.
   *
   * @param known the paths that an install found by reading further
   */
  static Map<String, String> stamps(Workspace workspace, Collection<String> known)
      throws IOException, PackageException {
    Path root = workspace.root();
    Set<Path> paths = new HashSet<>(Set.of(root.resolve(Workspace.PNPM_FILE)));
    for (String id : known) {
      paths.add(Texts.path(root, id));
    }
    PackageJson manifest = PackageJson.read(root);
    Path patches = Patches.folderOfPatchPackage(root, manifest);
    if (patches != null) {
      paths.add(patches);
    }
    paths.addAll(copiedBy(root, manifest));
    Map<String, String> stamps = new TreeMap<>();
    for (Path path : paths) {
      if (Files.exists(path)) {
        stamps.put(workspace.id(path), stamp(path));
      }
    }
    Map<?, ?> fields = new LinkedHashMap<>(manifest.fields());
    fields.keySet().retainAll(FIELDS);
    if (!fields.isEmpty()) {
      stamps.put("a setting in " + PackageJson.NAME, digest(JsonText.of(fields)));
    }
    return stamps;
  }

  /** The folders and tarballs that an install copies for a package, and for those in turn. */
  static Set<Path> copiedBy(Path folder, PackageJson manifest) throws PackageException {
    Set<Path> found = new TreeSet<>();
    addCopied(folder, manifest.listed(), found);
    return found;
  }

  /** The files that an install could copy from a folder, with their attributes. */
  static Map<Path, BasicFileAttributes> files(Path folder) throws IOException {
    Map<Path, BasicFileAttributes> files = new TreeMap<>();
    Path start = folder.toRealPath();
    Files.walkFileTree(
        start,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path each, BasicFileAttributes attributes) {
            return !each.equals(start) && (each.endsWith("node_modules") || each.endsWith(".git"))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            files.put(start.relativize(file), attributes);
            return FileVisitResult.CONTINUE;
          }
        });
    return files;
  }

  private static void addCopied(Path from, Map<String, String> ranges, Set<Path> found)
      throws PackageException {
    for (String range : ranges.values()) {
      String path = Ranges.copiedPath(range.replaceFirst("^portal:", "file:"));
      Path target = path == null ? null : Texts.path(from, path);
      PackageJson manifest =
          target != null && found.add(target) ? PackageJson.installedIn(target) : null;
      if (target != null && manifest != null) {
        addCopied(target, manifest.needed(), found);
      }
    }
  }

  private static String stamp(Path path) throws IOException, PackageException {
    if (!Files.isDirectory(path)) {
      return Texts.digest(Texts.bytes(path));
    }
    StringBuilder facts = new StringBuilder();
    files(path)
        .forEach(
            (file, is) ->
                facts.append(file + " " + is.size() + " " + is.lastModifiedTime() + "\n"));
    return digest(facts.toString());
  }

  private static String digest(String text) {
    return Texts.digest(text.getBytes(UTF_8));
  }
}
