package dev.lissom.build.internal.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.files.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One install, by a caller that holds the project's lock. Everything is downloaded before {@code
 * node_modules} is touched, so a failing network leaves the packages that were there.
 */
final class Installation {
  private static final String WORKSPACE = "pnpm-workspace.yaml";
  private static final Pattern LINKER = Pattern.compile("nodeLinker\"?: \"?(isolated|hoisted)");

  private final Path root;
  private final Pnpm pnpm;
  private final InstallState state;
  private final List<String> settings = new ArrayList<>();

  Installation(Path root, Pnpm pnpm) {
    this.root = root;
    this.pnpm = pnpm;
    state = new InstallState(root);
  }

  /**
   * Installs what {@code package.json} lists.
   *
   * @param additions the arguments of a {@code pnpm add}, or none
   */
  void run(List<String> additions) throws IOException, InterruptedException, PackageException {
    boolean needsRepair = state.isLinking() || new Survey(root).isDamaged();
    if (!isInPnpmWorkspace(root)) {
      refuseOtherWorkspaces();
    }
    chooseLayout();
    try {
      convertLockfile();
      download(additions);
      state.setLinking(true);
      List<String> link = new ArrayList<>(List.of("--no-frozen-lockfile", "--prefer-offline"));
      if (needsRepair) {
        link.add("--force");
      }
      pnpm("install", link);
    } finally {
      dropConversion();
    }
    state.write(receipt());
    state.setLinking(false);
  }

  /** Fills pnpm's store. pnpm writes its files before that is done, so a failure restores them. */
  private void download(List<String> additions)
      throws IOException, InterruptedException, PackageException {
    Path lockfile = root.resolve(Lockfile.PNPM);
    Map<Path, String> before = new HashMap<>();
    for (Path file : List.of(lockfile, root.resolve(PackageJson.NAME))) {
      if (Files.exists(file) && (file.equals(lockfile) || !additions.isEmpty())) {
        before.put(file, text(file));
      }
    }
    List<String> arguments = new ArrayList<>(List.of("--config.enable-modules-dir=false"));
    arguments.addAll(additions.isEmpty() ? List.of("--no-frozen-lockfile") : additions);
    try {
      pnpm(additions.isEmpty() ? "install" : "add", arguments);
    } catch (PackageException | InterruptedException e) {
      if (!before.containsKey(lockfile)) {
        Files.deleteIfExists(lockfile);
      }
      for (Map.Entry<Path, String> file : before.entrySet()) {
        if (!text(file.getKey()).equals(file.getValue())) {
          AtomicFiles.write(Map.of(file.getKey(), file.getValue()));
        }
      }
      throw e;
    }
  }

  /**
   * A flat folder is what apps made with npm expect, and on Windows it needs no links and has
   * shorter paths. A layout that the user's own pnpm chose stays.
   */
  private void chooseLayout() throws IOException {
    Matcher present = LINKER.matcher(text(root.resolve("node_modules/.modules.yaml")));
    if (present.find()) {
      settings.add("--config.node-linker=" + present.group(1));
    } else if (!isInPnpmWorkspace(root)) {
      settings.add("--config.node-linker=hoisted");
    }
  }

  /** Gives pnpm the versions of npm's or Yarn's lockfile, which stays the project's only one. */
  private void convertLockfile() throws IOException, InterruptedException, PackageException {
    dropConversion();
    Path lockfile = Lockfile.find(root);
    if (lockfile != null && !lockfile.endsWith(Lockfile.PNPM) && !isInPnpmWorkspace(root)) {
      // pnpm would pass over a locked version that is less than a day old.
      state.setConverting(true);
      pnpm("import", List.of("--config.minimum-release-age=0"));
      settings.add("--config.trust-lockfile=true");
    }
  }

  private void dropConversion() throws IOException {
    if (state.isConverting()) {
      Files.deleteIfExists(root.resolve(Lockfile.PNPM));
      state.setConverting(false);
    }
  }

  static boolean isInPnpmWorkspace(Path root) {
    for (Path folder = root; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(WORKSPACE))) {
        return true;
      }
    }
    return false;
  }

  /** pnpm would fetch a sibling package from the registry, where its name may be a stranger's. */
  private void refuseOtherWorkspaces() throws PackageException {
    for (Path folder = root; folder != null; folder = folder.getParent()) {
      PackageJson manifest = PackageJson.installedIn(folder);
      String member = folder.relativize(root).toString().replace('\\', '/');
      for (String glob : manifest == null ? List.<String>of() : manifest.workspaces()) {
        if (member.isEmpty() || member.matches(regex(glob))) {
          throw new PackageException(
              "package_workspace_unsupported",
              "Packages need installing, but this is a workspace of npm or Yarn",
              "Install with that tool, or list the members in a "
                  + WORKSPACE
                  + " beside this file.",
              folder.resolve(PackageJson.NAME));
        }
      }
    }
  }

  private static String regex(String glob) {
    return Pattern.quote(glob.replaceAll("^\\./|/$", ""))
        .replace("**", "\\E.+\\Q")
        .replace("*", "\\E[^/]+\\Q");
  }

  private InstallState.Receipt receipt() throws IOException, PackageException {
    Map<String, String> listed = PackageJson.read(root).listed();
    Map<String, String> versions = new TreeMap<>();
    for (String name : listed.keySet()) {
      Path folder = Packages.isName(name) ? Survey.locate(root, name) : null;
      PackageJson installed = folder == null ? null : PackageJson.installedIn(folder);
      if (installed != null) {
        versions.put(name, installed.version());
      }
    }
    return new InstallState.Receipt(Lockfile.fingerprint(root), listed, versions);
  }

  private void pnpm(String command, List<String> arguments)
      throws IOException, InterruptedException, PackageException {
    List<String> all = new ArrayList<>(List.of(command));
    all.addAll(settings);
    all.addAll(arguments);
    pnpm.run(all);
  }

  private static String text(Path file) throws IOException {
    return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
  }
}
