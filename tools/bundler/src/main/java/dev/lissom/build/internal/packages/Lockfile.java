package dev.lissom.build.internal.packages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a project's lockfile pins, whichever installer wrote it. */
final class Lockfile {
  static final String PNPM = "pnpm-lock.yaml";
  static final String BUN_BINARY = "bun.lockb";
  static final List<String> BY_PRECEDENCE =
      List.of(
          PNPM, "npm-shrinkwrap.json", "package-lock.json", "yarn.lock", "bun.lock", BUN_BINARY);

  /**
   * A dependency of a member of the workspace.
   *
   * @param range null if the lockfile does not say what was asked for
   * @param pin null for a link
   */
  record Listing(@Nullable String range, @Nullable Pin pin) {}

  private final Map<String, Set<String>> versions = new HashMap<>();
  private final Map<Pin, Map<String, Pin>> needs = new LinkedHashMap<>();
  private final Map<String, Map<String, Listing>> members = new HashMap<>();

  /** Null if the project has none. A pnpm lockfile that is a mere conversion does not count. */
  static @Nullable Path find(Path root) {
    List<Path> files = new ArrayList<>();
    for (String name : BY_PRECEDENCE) {
      boolean isConversion = name.equals(PNPM) && new InstallState(root).isConverting();
      if (Files.isRegularFile(root.resolve(name)) && !isConversion) {
        files.add(root.resolve(name));
      }
    }
    PackageJson manifest = files.size() > 1 ? PackageJson.installedIn(root) : null;
    if (manifest != null && manifest.fields().get("packageManager") instanceof String stated) {
      String installer = Ranges.nameIn(stated);
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (name.replace("package-lock", "npm").startsWith(installer)) {
          return file;
        }
      }
    }
    return files.isEmpty() ? null : files.get(0);
  }

  /** Changes whenever the project's lockfile does. */
  static String fingerprint(Path root) throws PackageException {
    Path file = find(root);
    return Texts.digest(file == null ? new byte[0] : Texts.bytes(file));
  }

  /** Reads the project's. It pins nothing if there is none, or one that only Bun can read. */
  void load(Workspace workspace) throws IOException, PackageException {
    Path file = find(workspace.root());
    if (file != null) {
      switch (String.valueOf(file.getFileName())) {
        case PNPM -> new PnpmLock(file).addTo(this);
        case "yarn.lock" -> new YarnLock(file).addTo(this, workspace.members());
        case "bun.lock" -> new BunLock(file).addTo(this);
        case BUN_BINARY ->
            Optional.ofNullable(BunBinaryLock.read(file)).ifPresent(lock -> lock.addTo(this));
        default -> new NpmLock(file).addTo(this, workspace.members());
      }
    }
  }

  boolean names(String name) {
    return versions.containsKey(name);
  }

  Set<String> versionsOf(String name) {
    return versions.getOrDefault(name, Set.of());
  }

  /** Whether this pins the package, and nowhere to that version. */
  boolean rulesOut(String name, String version) {
    return names(name) && !versionsOf(name).contains(version) && !versionsOf(name).contains("");
  }

  /** Every package, with what each of its dependencies is pinned to. */
  Map<Pin, Map<String, Pin>> needs() {
    return needs;
  }

  @Nullable Listing listing(String member, String name) {
    return members.getOrDefault(member, Map.of()).get(name);
  }

  /** Gives the package's dependencies, for a reader to fill in. */
  Map<String, Pin> add(Pin pin) {
    versions
        .computeIfAbsent(pin.name(), name -> new TreeSet<>())
        .add(pin.isLocal() ? "" : pin.version());
    return needs.computeIfAbsent(pin, key -> new TreeMap<>());
  }

  void list(String member, String name, @Nullable String range, @Nullable Pin pin) {
    if (pin != null) {
      add(pin);
    }
    members
        .computeIfAbsent(member.isEmpty() ? "." : member, key -> new HashMap<>())
        .put(name, new Listing(range, pin));
  }
}
