package dev.lissom.build.internal.packages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.files.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One install, by a caller that holds the project's lock. Everything is downloaded before {@code
 * node_modules} is touched, so a failing network leaves the packages that were there.
 */
final class Installation {
  private static final String NO_MODULES = "--config.enable-modules-dir=false";
  private static final Pattern OUTDATED =
      Pattern.compile(
          "OUTDATED_LOCKFILE|LOCKFILE_CONFIG_MISMATCH|LOCKFILE_MISSING_DEPENDENCY|NO_(LOCKFILE|IMPORTER)");

  private final Workspace workspace;
  private final Path executable;
  private final Map<String, String> environment;
  private final Network network;
  private final Consumer<String> notices;
  private final InstallState state;
  private final Path pnpmLock;
  private final Path manifest;

  Installation(
      Workspace workspace,
      Path executable,
      Map<String, String> environment,
      Network network,
      Consumer<String> notices) {
    this.workspace = workspace;
    this.executable = executable;
    this.environment = PnpmSettings.withWholePaths(environment, workspace.root());
    this.network = network;
    this.notices = notices;
    state = new InstallState(workspace.root());
    pnpmLock = workspace.root().resolve(Lockfile.PNPM);
    manifest = workspace.app().resolve(PackageJson.NAME);
  }

  /**
   * Installs what {@code package.json} lists.
   *
   * @param requests what to add to it first, or none
   */
  void run(List<String> requests, boolean forDevelopment)
      throws IOException, InterruptedException, PackageException {
    boolean needsRepair = state.isLinking() || new Survey(workspace).isDamaged();
    dropConversion();
    UserConfig user = new UserConfig(environment, network);
    Secrets secrets = new Secrets(environment, user);
    ProjectConfig config = new ProjectConfig(workspace, user, secrets);
    Plan plan =
        new Plan(workspace, config, Set.copyOf(requests.stream().map(Ranges::nameIn).toList()));
    secrets.notices().forEach(notices);
    Map<String, String> variables = PnpmSettings.of(environment, network, secrets.credentials());
    boolean isMirrored = plan.needsMirror();
    // The stage closes first, since an exiting JVM waits only for pnpm's closing.
    try (Pnpm pnpm = new Pnpm(executable, workspace.root(), variables);
        Stage stage = new Stage(workspace, isMirrored ? plan.members : null)) {
      plan.settings.put("patchedDependencies", plan.patches.writeTo(stage.folder()));
      stage.configure(plan.settings, config.npmrc());
      List<String> resolve = new ArrayList<>(List.of("install", "--no-frozen-lockfile"));
      if (!requests.isEmpty()) {
        resolve =
            new ArrayList<>(
                List.of(
                    "add", stage.filter(), forDevelopment ? "--save-dev" : "--save-prod", "--"));
        resolve.addAll(requests);
      }
      try {
        state.setConverting(plan.isForeign && !isMirrored);
        download(plan, config.isFrozen(), stage, pnpm, resolve);
        state.setLinking(true);
        pnpm.run(stage.folder(), frozenInstall(needsRepair ? "--force" : "--prefer-offline"));
      } finally {
        dropConversion();
      }
    }
    state.write(Receipt.of(workspace, plan.patches.files()));
    state.setLinking(false);
    if (!requests.isEmpty() && plan.isForeign && plan.lockfile != null) {
      notices.accept(
          plan.lockfile.getFileName()
              + " is unchanged. Update it with the installer that wrote it.");
    }
  }

  /** Fills pnpm's store. pnpm writes its files before that is done, so a failure restores them. */
  private void download(Plan plan, boolean isFrozen, Stage stage, Pnpm pnpm, List<String> resolve)
      throws IOException, InterruptedException, PackageException {
    boolean isAdding = resolve.get(0).equals("add");
    String manifestBefore = text(manifest);
    String lockBefore = plan.isForeign || plan.lockfile == null ? null : text(pnpmLock);
    try {
      if (plan.isForeign) {
        pnpm.run(stage.folder(), with(resolve, "--lockfile-only"));
        new PnpmLock(stage.standIn(pnpmLock))
            .enforceHashes(plan.lock, requireNonNull(plan.lockfile));
        pnpm.run(stage.folder(), frozenInstall(NO_MODULES));
      } else {
        stage.bring(pnpmLock);
        if (isAdding || lockBefore == null || !followsLockfile(plan, isFrozen, stage, pnpm)) {
          pnpm.run(stage.folder(), with(resolve, NO_MODULES));
          stage.keep(pnpmLock);
        }
      }
      if (isAdding) {
        stage.keep(manifest);
      }
    } catch (PackageException | InterruptedException e) {
      if (plan.lockfile == null) {
        Files.deleteIfExists(pnpmLock);
      }
      restore(pnpmLock, lockBefore);
      restore(manifest, isAdding ? manifestBefore : null);
      throw e;
    }
  }

  /** Downloads what pnpm's own lockfile has, unless the project now asks for something else. */
  private boolean followsLockfile(Plan plan, boolean isFrozen, Stage stage, Pnpm pnpm)
      throws IOException, InterruptedException, PackageException {
    String mismatch = plan.repackedTarball();
    if (mismatch == null) {
      try {
        pnpm.run(stage.folder(), List.of("install", "--frozen-lockfile", NO_MODULES));
        return true;
      } catch (PackageException e) {
        mismatch = e.diagnostic().message();
        if (!OUTDATED.matcher(mismatch).find()) {
          throw e;
        }
      }
    }
    if (isFrozen) {
      throw plan.frozen("it does not match the project. " + mismatch);
    }
    notices.accept("Updating " + Lockfile.PNPM + ", which no longer matches the project");
    return false;
  }

  /** Its lockfile was made or checked a moment ago. */
  private static List<String> frozenInstall(String option) {
    return List.of("install", "--frozen-lockfile", "--trust-lockfile", option);
  }

  private static List<String> with(List<String> command, String option) {
    List<String> all = new ArrayList<>(command);
    all.add(1, option);
    return all;
  }

  private void dropConversion() throws IOException {
    if (state.isConverting()) {
      Files.deleteIfExists(pnpmLock);
      state.setConverting(false);
    }
  }

  private static void restore(Path file, @Nullable String before) throws IOException {
    if (before != null && !text(file).equals(before)) {
      AtomicFiles.write(Map.of(file, before));
    }
  }

  private static String text(Path file) throws IOException {
    return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
  }
}
