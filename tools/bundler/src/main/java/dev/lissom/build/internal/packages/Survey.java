package dev.lissom.build.internal.packages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One look at a project's files, to tell whether a package is missing or out of date. */
final class Survey {
  private static final String UNFINISHED = "the last install did not finish";

  private final Workspace workspace;
  private final Path root;
  private final Map<String, String> listed;
  private final InstallState state;
  private final @Nullable Receipt receipt;
  private final boolean isLockUnchanged;
  private final Set<Path> visited = new HashSet<>();
  private @Nullable Lockfile lockfile;

  Survey(Workspace workspace) throws PackageException {
    this.workspace = workspace;
    root = workspace.root();
    listed = listedFor(workspace);
    state = new InstallState(root);
    receipt = state.receipt();
    isLockUnchanged = receipt != null && receipt.lockfile().equals(Lockfile.fingerprint(root));
  }

  /** What the app lists, and what the root of its workspace lists for every member. */
  static Map<String, String> listedFor(Workspace workspace) throws PackageException {
    Map<String, String> listed = PackageJson.read(workspace.root()).listed();
    listed.putAll(PackageJson.read(workspace.app()).listed());
    return listed;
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
    boolean usesPackages = false;
    for (String name : names) {
      usesPackages |= listed.containsKey(name) || locate(workspace.app(), name) != null;
    }
    return usesPackages ? changedInput() : null;
  }

  /** Whether something that the last install provided has gone, which pnpm would not notice. */
  boolean isDamaged() {
    return receipt != null
        && receipt.installed().keySet().stream()
            .filter(Packages::isName)
            .anyMatch(
                name -> PackageJson.installedIn(root.resolve("node_modules/" + name)) == null);
  }

  /** A patch, a hash or a commit changes a package and leaves its version. */
  private @Nullable String changedInput() throws IOException, PackageException {
    if (receipt == null) {
      return null;
    }
    Path file = Lockfile.find(root);
    if (!isLockUnchanged && file != null && state.isLatest()) {
      return file.getFileName() + " has changed";
    }
    Map<String, String> now = Inputs.stamps(workspace, receipt.inputs().keySet());
    Set<String> paths = new TreeSet<>(now.keySet());
    paths.addAll(receipt.inputs().keySet());
    for (String path : paths) {
      if (!Objects.equals(now.get(path), receipt.inputs().get(path))) {
        return path + " has changed";
      }
    }
    return null;
  }

  /** Under npm an app may import what only another package asks for. */
  private @Nullable String checkUnlisted(String name) throws IOException, PackageException {
    if (state.isLinking()) {
      return lockfile().names(name) ? UNFINISHED : null;
    }
    if (isLockUnchanged || !lockfile().names(name)) {
      return null;
    }
    Path folder = locate(workspace.app(), name);
    return folder == null ? name + " is missing" : checkAgainstLock(folder);
  }

  private @Nullable String checkListed(String name) throws IOException, PackageException {
    if (state.isLinking()) {
      return UNFINISHED;
    }
    String range = listed.getOrDefault(name, "");
    Path folder = locate(workspace.app(), name);
    PackageJson installed = folder == null ? null : PackageJson.installedIn(folder);
    String version = installed == null ? null : installed.version();
    String member = workspace.id(workspace.app());
    String key = Receipt.key(member, name);
    key = receipt == null || receipt.listed().containsKey(key) ? key : name;
    String lastRange = receipt == null ? null : receipt.listed().get(key);
    String lastVersion = receipt == null ? null : receipt.installed().get(key);
    // Whatever overrides made of the range, asking again would give the same.
    if (isLockUnchanged && range.equals(lastRange) && Objects.equals(version, lastVersion)) {
      return null;
    }
    if (folder == null || installed == null || version == null) {
      return name + " is missing";
    }
    String plain = Ranges.withoutAlias(range);
    boolean fits =
        Ranges.isRange(plain)
            ? isLinked(folder) || Ranges.satisfies(version, plain)
            : lastRange == null || range.equals(lastRange);
    if (!fits) {
      return name + " " + version + " is not what package.json asks for";
    }
    if (isLinked(folder)) {
      return null;
    }
    if (isOlderThanSource(folder, range)) {
      return name + " has changed since it was copied";
    }
    Lockfile.Listing listing = lockfile().listing(member, name);
    Pin pin = listing == null ? null : listing.pin();
    return pin != null && pin.source().isEmpty() && !pin.version().equals(version)
        ? name + " " + version + " is not the locked version"
        : checkAgainstLock(folder);
  }

  /** Another installer's copy of a folder has no stamp, only its age. */
  private boolean isOlderThanSource(Path copy, String range) throws IOException, PackageException {
    String path = Ranges.copiedPath(range);
    Path source = path == null ? null : Texts.path(workspace.app(), path);
    if (source == null || !Files.exists(source)) {
      return false;
    }
    FileTime copied = Files.getLastModifiedTime(copy);
    return Inputs.files(source).values().stream()
        .anyMatch(file -> file.lastModifiedTime().compareTo(copied) > 0);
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

  private Lockfile lockfile() throws IOException, PackageException {
    if (lockfile == null) {
      lockfile = new Lockfile();
      if (state.isLinking() || !state.followsYaml(Lockfile.find(root))) {
        lockfile.load(workspace);
      }
    }
    return lockfile;
  }
}
