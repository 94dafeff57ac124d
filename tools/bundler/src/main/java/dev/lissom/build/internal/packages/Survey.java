package dev.lissom.build.internal.packages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.semver4j.Semver;
import org.semver4j.SemverException;

/** One look at a project's files, to tell whether a package is missing or out of date. */
final class Survey {
  /** A range of versions, as against a tag, a path or an address. */
  private static final Pattern RANGE = Pattern.compile("[\\s^~<>=v]*\\d[^/:]*");

  private static final Pattern ALIAS = Pattern.compile("^npm:@?[^@]+@");

  private static final String UNFINISHED = "the last install did not finish";

  private final Path root;
  private final Map<String, String> listed;
  private final InstallState state;
  private final InstallState.@Nullable Receipt receipt;
  private final boolean isLockUnchanged;
  private final Set<Path> visited = new HashSet<>();
  private @Nullable Lockfile lockfile;

  Survey(Path root) throws IOException, PackageException {
    this.root = root;
    listed = PackageJson.read(root).listed();
    state = new InstallState(root);
    receipt = state.receipt();
    isLockUnchanged = receipt != null && receipt.lockfile().equals(Lockfile.fingerprint(root));
  }

  /** The folder in which an import from {@code from} finds a package. */
  static @Nullable Path locate(Path from, String name) {
    for (Path folder = from; folder != null; folder = folder.getParent()) {
      Path candidate = folder.resolve("node_modules").resolve(name);
      if (Files.isRegularFile(candidate.resolve(PackageJson.NAME))) {
        return candidate;
      }
    }
    return null;
  }

  /** Why these packages call for an install, or null if they do not. */
  @Nullable String reasonToInstall(Collection<String> names) throws IOException, PackageException {
    for (String name : names) {
      String reason = listed.containsKey(name) ? checkListed(name) : checkUnlisted(name);
      if (reason != null) {
        return reason;
      }
    }
    return null;
  }

  /** Whether something that the last install provided has gone, which pnpm would not notice. */
  boolean isDamaged() {
    return receipt != null
        && receipt.installed().keySet().stream()
            .anyMatch(
                name -> PackageJson.installedIn(root.resolve("node_modules/" + name)) == null);
  }

  /** Under npm an app may import what only another package asks for. */
  private @Nullable String checkUnlisted(String name) throws IOException, PackageException {
    if (state.isLinking()) {
      return lockfile().names(name) ? UNFINISHED : null;
    }
    if (isLockUnchanged || !lockfile().names(name)) {
      return null;
    }
    Path folder = locate(root, name);
    return folder == null ? name + " is missing" : checkAgainstLock(folder);
  }

  private @Nullable String checkListed(String name) throws IOException, PackageException {
    if (state.isLinking()) {
      return UNFINISHED;
    }
    String range = listed.getOrDefault(name, "");
    Path folder = locate(root, name);
    PackageJson installed = folder == null ? null : PackageJson.installedIn(folder);
    String version = installed == null ? null : installed.version();
    String lastRange = receipt == null ? null : receipt.listed().get(name);
    String lastVersion = receipt == null ? null : receipt.installed().get(name);
    // Whatever overrides made of the range, asking again would give the same.
    if (isLockUnchanged && range.equals(lastRange) && Objects.equals(version, lastVersion)) {
      return null;
    }
    if (folder == null || installed == null || version == null) {
      return name + " is missing";
    }
    String plain = ALIAS.matcher(range).replaceFirst("");
    boolean fits =
        RANGE.matcher(plain).matches()
            ? isLinked(folder) || satisfies(version, plain)
            : lastRange == null || range.equals(lastRange);
    if (!fits) {
      return name + " " + version + " is not what package.json asks for";
    }
    return lockfile().rulesOutForApp(name, version) && !isLinked(folder)
        ? name + " " + version + " is not the locked version"
        : checkAgainstLock(folder);
  }

  /** Follows dependencies, since a lockfile often changes only deep down. */
  private @Nullable String checkAgainstLock(Path start) throws IOException, PackageException {
    Deque<Path> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Path folder = pending.remove().toRealPath();
      PackageJson installed = visited.add(folder) ? PackageJson.installedIn(folder) : null;
      if (installed == null || isLinked(folder)) {
        continue;
      }
      if (lockfile().rulesOut(installed.name(), installed.version())) {
        return installed.name() + " " + installed.version() + " is not the locked version";
      }
      for (String name : installed.ranges("dependencies").keySet()) {
        Path dependency = Packages.isName(name) ? locate(folder, name) : null;
        if (dependency != null) {
          pending.add(dependency);
        }
      }
    }
    return null;
  }

  /** A link to someone's working copy has whatever version they like. */
  private static boolean isLinked(Path folder) throws IOException {
    for (Path part : folder.toRealPath()) {
      if (part.toString().equals("node_modules")) {
        return false;
      }
    }
    return true;
  }

  private static boolean satisfies(String version, String range) {
    try {
      Semver parsed = Semver.parse(version);
      return parsed == null || parsed.satisfies(range);
    } catch (SemverException | NumberFormatException e) {
      // pnpm is the judge of what cannot be read here.
      return false;
    }
  }

  private Lockfile lockfile() throws IOException, PackageException {
    if (lockfile == null) {
      lockfile = Lockfile.read(root);
    }
    return lockfile;
  }
}
