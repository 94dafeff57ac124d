package dev.lissom.build.internal.packages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one install asks of pnpm, from the project's settings, lockfile and patches. */
final class Plan {
  private static final Pattern LINKER = Pattern.compile("nodeLinker\"?: \"?(isolated|hoisted)");

  final Map<String, PackageJson> members;
  final @Nullable Path lockfile;
  final Lockfile lock;

  /** Whether the lockfile is another installer's, or an older pnpm's, and so is only read. */
  final boolean isForeign;

  final Patches patches;
  final Map<String, Object> settings = new TreeMap<>();

  private final Workspace workspace;

  /**
   * Reads the project.
   *
   * @param added the names that are being added
   */
  Plan(Workspace workspace, ProjectConfig config, Set<String> added)
      throws IOException, PackageException {
    this.workspace = workspace;
    members = workspace.members();
    lockfile = Lockfile.find(workspace.root());
    if (lockfile != null
        && lockfile.endsWith(Lockfile.BUN_BINARY)
        && BunBinaryLock.read(lockfile) == null) {
      throw new PackageException(
          "package_lockfile_unsupported",
          "Packages need installing, and only Bun can read this lockfile",
          "Install them with Bun, or have it write a bun.lock with `bun install --save-text-lockfile`.",
          lockfile);
    }
    PnpmLock pnpms =
        lockfile != null && lockfile.endsWith(Lockfile.PNPM) ? new PnpmLock(lockfile) : null;
    isForeign = pnpms == null ? lockfile != null : !pnpms.isCurrent();
    lock = new Lockfile();
    if (pnpms != null) {
      pnpms.addTo(lock);
      settings.putAll(pnpms.settings());
    } else {
      lock.load(workspace);
    }
    settings.putAll(config.settings());
    chooseLayout();
    patches =
        new Patches(
            workspace.root(),
            members,
            PackageJson.strings(settings.get("patchedDependencies")),
            lock);
    Map<String, String> overrides = statedOverrides();
    boolean isFrozen = config.isFrozen() && added.isEmpty();
    if (isFrozen && lockfile == null) {
      throw frozen("there is none");
    }
    if (isForeign) {
      Pins pins = new Pins(lock, members, overrides, added);
      if (isFrozen && !pins.unlocked().isEmpty()) {
        throw frozen("it lacks what package.json asks of " + String.join(", ", pins.unlocked()));
      }
      overrides = pins.overrides();
      // The lockfile has decided what these would decide again.
      if (added.isEmpty()) {
        settings.put("minimumReleaseAge", 0);
      }
      settings.put("ignoreCompatibilityDb", true);
      settings.put("blockExoticSubdeps", false);
      settings.put("strictPeerDependencies", false);
    }
    if (!workspace.isPnpms() && members.size() > 1) {
      linkSiblings(overrides);
    }
    settings.put("overrides", overrides);
  }

  boolean needsMirror() {
    return (isForeign && Files.exists(workspace.root().resolve(Lockfile.PNPM)))
        || members.values().stream().anyMatch(Mirror::isNeededFor);
  }

  /** Says which tarball on this machine is not the locked one, which pnpm would find too late. */
  @Nullable String repackedTarball() throws PackageException {
    for (Pin pin : lock.needs().keySet()) {
      String path = Ranges.copiedPath(pin.source());
      if (path != null && !pin.integrity().isEmpty()) {
        byte[] hash = Texts.hash("SHA-512", Texts.bytes(Texts.path(workspace.root(), path)));
        if (!pin.integrity().contains(Base64.getEncoder().encodeToString(hash))) {
          return path + " has changed";
        }
      }
    }
    return null;
  }

  PackageException frozen(String problem) {
    return new PackageException(
        "package_lockfile_frozen",
        "The lockfile is frozen, but " + problem,
        "Update it with the installer that wrote it, or turn off the setting that freezes it.",
        lockfile == null ? workspace.root().resolve(PackageJson.NAME) : lockfile);
  }

  private Map<String, String> statedOverrides() throws PackageException {
    Map<String, String> overrides =
        Overrides.of(
            PackageJson.read(workspace.root()), PackageJson.strings(settings.get("overrides")));
    for (PackageJson member : members.values()) {
      for (Map.Entry<String, String> need : member.listed().entrySet()) {
        if (need.getValue().matches("(?:patch|portal):.*")) {
          overrides.putIfAbsent(need.getKey(), need.getValue());
        }
      }
    }
    for (Map.Entry<String, String> override : overrides.entrySet()) {
      override.setValue(patches.unwrap(override.getValue()).replaceFirst("^portal:", "file:"));
    }
    return overrides;
  }

  /** pnpm would fetch a sibling from the registry, where its name may be a stranger's. */
  private void linkSiblings(Map<String, String> overrides) {
    members.forEach(
        (id, member) -> {
          if (!id.equals(".") && Packages.isName(member.name())) {
            overrides.putIfAbsent(member.name(), "workspace:*");
          }
        });
  }

  /**
   * A flat folder is what apps made with npm expect, and on Windows it needs no links and has
   * shorter paths. A layout that the user's own pnpm chose stays.
   */
  private void chooseLayout() throws PackageException {
    Matcher present =
        LINKER.matcher(Texts.read(workspace.root().resolve("node_modules/.modules.yaml")));
    if (present.find()) {
      settings.put("nodeLinker", present.group(1));
    } else if (!workspace.isPnpms() || "pnp".equals(settings.get("nodeLinker"))) {
      settings.put("nodeLinker", "hoisted");
    }
  }
}
