package dev.lissom.build.internal.packages;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A copy of a workspace's manifests, with links to its {@code node_modules}. pnpm has no way to
 * pass over {@code engines.pnpm}, or a {@code pnpm-lock.yaml} that it must leave as it is.
 */
final class Mirror {
  private static final Pattern ENGINE =
      Pattern.compile("(\"engines\"\\s*:\\s*\\{[^}]*\"pnpm\"\\s*:\\s*\")");
  private static final String ANY_VERSION = ">=0.0.0 || ";
  private static final Pattern MET = Pattern.compile("\\*|>=? *(?:\\d|1[01])(?:\\.\\w+)*");

  private final Path base;
  private final Path root;
  private final Set<Path> linked = new HashSet<>();

  Mirror(Path base, Path root, Map<String, PackageJson> members)
      throws IOException, PackageException {
    this.base = base;
    this.root = root;
    for (String id : members.keySet()) {
      Path member = root.resolve(id).normalize();
      String text = Texts.read(member.resolve(PackageJson.NAME));
      Files.createDirectories(of(member));
      Files.writeString(
          of(member).resolve(PackageJson.NAME),
          text.isEmpty() ? "{}" : ENGINE.matcher(text).replaceFirst("$1" + ANY_VERSION));
      link(Files.createDirectories(member.resolve("node_modules")));
    }
    for (Map.Entry<String, PackageJson> member : members.entrySet()) {
      linkTargets(root.resolve(member.getKey()), member.getValue().listed());
    }
  }

  /** Whether the embedded pnpm may not be one that this manifest allows. */
  static boolean isNeededFor(PackageJson manifest) {
    return !MET.matcher(manifest.ranges("engines").getOrDefault("pnpm", "*")).matches();
  }

  /** A manifest's text without what the mirror added. */
  static String original(String text) {
    return text.replaceFirst(ENGINE.pattern() + Pattern.quote(ANY_VERSION), "$1");
  }

  /** It keeps the whole path, so that every relative one means the same in both places. */
  Path of(Path real) {
    return base.resolve(requireNonNull(real.getRoot()).relativize(real));
  }

  /** Makes the folders and tarballs that these ranges name appear in the mirror. */
  void linkTargets(Path from, Map<String, String> ranges) throws IOException, PackageException {
    for (String range : ranges.values()) {
      String path = Ranges.copiedPath(range.replaceFirst("^link:", "file:"));
      Path target = path == null ? null : Texts.path(from, path);
      if (target != null && Files.exists(target) && linked.add(target)) {
        link(target);
        PackageJson manifest = PackageJson.installedIn(target);
        linkTargets(target, manifest == null ? Map.of() : manifest.needed());
      }
    }
  }

  private void link(Path real) throws IOException, PackageException {
    Path link = of(real);
    if (Files.exists(link)) {
      return;
    }
    Files.createDirectories(requireNonNull(link.getParent()));
    try {
      Files.createSymbolicLink(link, real);
    } catch (FileSystemException e) {
      throw new PackageException(
          "package_install_failed",
          "A project made for another version of pnpm is installed through a symbolic link, which could not be made: "
              + e.getReason(),
          "On Windows, turn on Developer Mode. Or install the packages with the project's own pnpm.",
          root.resolve(PackageJson.NAME));
    }
  }
}
