package dev.lissom.build.internal.tailwind;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.files.Stamps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The rules of the {@code .gitignore} files that apply in a folder. */
final class GitIgnore {
  static final String NAME = ".gitignore";
  static final GitIgnore NONE = new GitIgnore(List.of());

  private record Rule(PathPattern pattern, boolean isException, boolean isForFolders) {}

  private final List<Rule> rules;

  private GitIgnore(List<Rule> rules) {
    this.rules = rules;
  }

  /** What the folders above say, up to the repository's root. None, if they ignore it whole. */
  static GitIgnore above(Path folder, Stamps inputs) throws IOException {
    List<Path> way = new ArrayList<>(List.of(folder));
    for (Path at = folder; at.getParent() != null && !Files.exists(at.resolve(".git")); ) {
      at = at.getParent();
      way.add(0, at);
    }
    GitIgnore rules = NONE;
    for (int i = 0; i + 1 < way.size(); i++) {
      rules = rules.inside(way.get(i), inputs);
      rules = rules.ignores(way.get(i + 1), /* isFolder= */ true) ? NONE : rules;
    }
    return rules;
  }

  /** These rules, and then the folder's own. */
  GitIgnore inside(Path folder, Stamps inputs) throws IOException {
    Path file = folder.resolve(NAME);
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      return this;
    }
    inputs.add(file);
    List<Rule> more = new ArrayList<>(rules);
    for (String line : new String(Files.readAllBytes(file), UTF_8).lines().toList()) {
      String rule = line.replace("\uFEFF", "").stripTrailing();
      if (!rule.isEmpty() && !rule.startsWith("#")) {
        String glob = rule.substring(rule.startsWith("!") ? 1 : 0);
        glob = glob.endsWith("/") ? glob.substring(0, glob.length() - 1) : glob;
        glob = glob.startsWith("/") ? glob.substring(1) : glob.contains("/") ? glob : "**/" + glob;
        more.add(new Rule(new PathPattern(folder, glob), rule.startsWith("!"), rule.endsWith("/")));
      }
    }
    return new GitIgnore(more);
  }

  boolean ignores(Path path, boolean isFolder) {
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      if ((isFolder || !rule.isForFolders) && rule.pattern.matches(path)) {
        return !rule.isException;
      }
    }
    return false;
  }
}
