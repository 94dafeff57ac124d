package dev.lissom.build.internal.packages;

import dev.lissom.build.internal.files.AtomicFiles;
import dev.lissom.build.internal.files.FileTrees;
import dev.lissom.build.internal.json.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The folder in which pnpm runs, with settings that Lissom wrote. They name the project's folders
 * as members of a workspace, so pnpm reads the project's manifests and none of its settings.
 */
final class Stage implements AutoCloseable {
  private final Workspace workspace;
  private final Path scratch;
  private final Path root;
  private final @Nullable Mirror mirror;

  /**
   * Starts with an empty folder, whatever the project had there.
   *
   * @param mirrored the members, if pnpm must work on a {@link Mirror} of them
   */
  Stage(Workspace workspace, @Nullable Map<String, PackageJson> mirrored)
      throws IOException, PackageException {
    this.workspace = workspace;
    Path folder = new InstallState(workspace.root()).file("stage");
    FileTrees.delete(folder);
    scratch = Files.createDirectory(folder).toRealPath();
    Path real = workspace.root().toRealPath();
    mirror = mirrored == null ? null : new Mirror(scratch, real, mirrored);
    root = mirror == null ? real : mirror.of(real);
  }

  /** Where pnpm starts. */
  Path folder() {
    return mirror == null ? scratch : root;
  }

  /** What pnpm takes for a file of the project. */
  Path standIn(Path file) {
    return root.resolve(workspace.id(file)).normalize();
  }

  /** Selects the app for {@code pnpm add}. */
  String filter() {
    String path = folder().relativize(standIn(workspace.app())).toString().replace('\\', '/');
    return "--filter=" + (path.startsWith("..") ? "" : "./") + path.replaceAll("[\\[\\]{}*]", "?");
  }

  void configure(Map<String, Object> settings, String npmrc) throws IOException, PackageException {
    String way = mirror == null ? scratch.relativize(root).toString().replace('\\', '/') : ".";
    List<String> globs = new ArrayList<>(List.of(way));
    for (String glob : workspace.globs()) {
      globs.add(glob.startsWith("!") ? "!" + way + "/" + glob.substring(1) : way + "/" + glob);
    }
    Map<String, Object> all = new TreeMap<>(settings);
    all.put("packages", globs);
    if (!Objects.equals(settings.get("sharedWorkspaceLockfile"), false)) {
      all.put("lockfileDir", way);
    }
    if (mirror != null) {
      mirror.linkTargets(workspace.root().toRealPath(), PackageJson.strings(all.get("overrides")));
    }
    Files.writeString(folder().resolve(Workspace.PNPM_FILE), JsonText.of(all));
    Files.writeString(folder().resolve(Npmrc.NAME), npmrc);
  }

  /** Gives pnpm a file of the project that a mirror would lack. */
  void bring(Path file) throws IOException {
    if (mirror != null && Files.exists(file)) {
      Files.copy(file, standIn(file));
    }
  }

  /** Gives the project what pnpm wrote in a mirror. */
  void keep(Path file) throws IOException, PackageException {
    if (mirror != null && Files.exists(standIn(file))) {
      AtomicFiles.write(Map.of(file, Mirror.original(Texts.read(standIn(file)))));
    }
  }

  @Override
  public void close() throws IOException {
    FileTrees.delete(scratch);
  }
}
