package dev.lissom.build.internal.packages;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The packages that are installed together, with one lockfile. Most apps are alone in theirs.
 *
 * @param root holds the lockfile
 * @param app holds the app's own {@code package.json}
 */
record Workspace(Path root, Path app) {
  static final String PNPM_FILE = "pnpm-workspace.yaml";

  /** The workspace of pnpm, npm, Yarn or Bun that has this package as a member. */
  static Workspace around(Path app) throws PackageException {
    for (Path folder = app; folder != null; folder = folder.getParent()) {
      Workspace candidate = new Workspace(folder, app);
      if (folder.equals(app) ? candidate.isPnpms() : candidate.isWithin()) {
        return candidate;
      }
    }
    return new Workspace(app, app);
  }

  boolean isPnpms() {
    return Files.isRegularFile(root.resolve(PNPM_FILE));
  }

  Map<?, ?> pnpmSettings() throws PackageException {
    return isPnpms() ? Yaml.read(root.resolve(PNPM_FILE)) : Map.of();
  }

  /** The patterns of the members' folders. One that starts with {@code !} leaves some out. */
  List<String> globs() throws PackageException {
    PackageJson manifest = PackageJson.installedIn(root);
    List<?> stated =
        pnpmSettings().get("packages") instanceof List<?> packages
            ? packages
            : manifest == null ? List.of() : manifest.workspaces();
    return stated.stream()
        .map(glob -> String.valueOf(glob).replaceAll("^(!?)\\./|/$", "$1"))
        .toList();
  }

  /** The root's {@code package.json} and each member's, by {@link #id}. */
  Map<String, PackageJson> members() throws IOException, PackageException {
    Map<String, PackageJson> members = new TreeMap<>(Map.of(".", PackageJson.read(root)));
    List<String> globs = globs();
    for (String glob : globs) {
      if (!glob.startsWith("!")) {
        String fixed = glob.replaceFirst("[^/]*[*?{].*", "");
        int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
        collect(Texts.path(root, fixed), depth, globs, members);
      }
    }
    return members;
  }

  /** A folder as lockfiles name it: from the root, which is {@code .}. */
  String id(Path folder) {
    return folder.equals(root) ? "." : root.relativize(folder).toString().replace('\\', '/');
  }

  /** Whether the app lies below the root as a member. */
  private boolean isWithin() throws PackageException {
    return matches(globs(), id(app));
  }

  private void collect(Path folder, int depth, List<String> globs, Map<String, PackageJson> members)
      throws IOException, PackageException {
    if (Files.isRegularFile(folder.resolve(PackageJson.NAME)) && matches(globs, id(folder))) {
      members.put(id(folder), PackageJson.read(folder));
    }
    if (depth > 0 && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(folder, Files::isDirectory)) {
        for (Path child : children) {
          if (!String.valueOf(child.getFileName()).matches("node_modules|\\..*")) {
            collect(child, depth - 1, globs, members);
          }
        }
      }
    }
  }

  private static boolean matches(List<String> globs, String id) {
    boolean isListed = false;
    for (String glob : globs) {
      if (!glob.startsWith("!")) {
        isListed |= id.matches(regex(glob));
      } else if (id.matches(regex(glob.substring(1)))) {
        return false;
      }
    }
    return isListed;
  }

  private static String regex(String glob) {
    return Pattern.compile("\\*\\*/|/\\*\\*$|\\*+|\\{[\\w,-]*}|\\W")
        .matcher(glob)
        .replaceAll(part -> Matcher.quoteReplacement(regexOfPart(part.group())));
  }

  private static String regexOfPart(String part) {
    return switch (part) {
      case "**/" -> "(?:.*/)?";
      case "/**" -> "(?:/.*)?";
      case "**" -> ".*";
      case "*" -> "[^/]*";
      case "?" -> "[^/]";
      default ->
          part.endsWith("}") && part.length() > 1
              ? part.replace("{", "(?:").replace(',', '|').replace('}', ')')
              : Pattern.quote(part);
    };
  }
}
