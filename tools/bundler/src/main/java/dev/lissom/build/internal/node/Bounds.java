package dev.lissom.build.internal.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Where a tool may read: in the project, its workspace and its packages. All paths are real. */
public final class Bounds {
  private static final String PACKAGES = "node_modules";

  private static final List<String> WORKSPACES =
      List.of("pnpm-workspace.yaml", "pom.xml", "settings.gradle", "settings.gradle.kts");

  private final List<Path> folders = new CopyOnWriteArrayList<>();

  Bounds(Path root) {
    folders.add(workspaceOf(root));
    for (Path folder = root; folder != null; folder = folder.getParent()) {
      addPackages(folder.resolve(PACKAGES));
    }
  }

  /**
   * The nearest repository that holds the project; or else its workspace of npm, Maven or Gradle;
   * or else the folder of its {@code package.json}. The user's home is never one of these.
   */
  public static Path workspaceOf(Path root) {
    Path home = Path.of(System.getProperty("user.home"));
    Path workspace = root;
    boolean hasPackage = false;
    for (Path folder = root; folder != null; folder = folder.getParent()) {
      if (home.startsWith(folder) || folder.getParent() == null) {
        break;
      }
      if (Files.exists(folder.resolve(".git"))) {
        return folder;
      }
      Path manifest = folder.resolve("package.json");
      boolean isPackage = Files.isRegularFile(manifest);
      if (WORKSPACES.stream().map(folder::resolve).anyMatch(Files::exists)
          || (isPackage && (!hasPackage || hasWorkspaces(manifest)))) {
        workspace = folder;
      }
      hasPackage |= isPackage;
    }
    return workspace;
  }

  /** Adds the outermost {@code node_modules} that a path leads into. */
  void addPackages(Path path) {
    Path real = path;
    try {
      real = path.toRealPath();
    } catch (IOException absent) {
      // An install may yet make it.
    }
    Path outermost = null;
    for (Path folder = real; folder != null; folder = folder.getParent()) {
      outermost = folder.endsWith(PACKAGES) ? folder : outermost;
    }
    if (outermost != null && !folders.contains(outermost)) {
      folders.add(outermost);
    }
  }

  boolean contains(Path path) {
    for (Path folder : folders) {
      if (path.startsWith(folder)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is a folder on the way down to what may be read. */
  boolean isAbove(Path path) {
    return folders.stream().anyMatch(folder -> folder.startsWith(path));
  }

  public static boolean isInPackage(Path file) {
    for (Path name : file) {
      if (name.toString().equals(PACKAGES)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasWorkspaces(Path manifest) {
    try {
      return new String(Files.readAllBytes(manifest), UTF_8).contains("\"workspaces\"");
    } catch (IOException e) {
      return false;
    }
  }
}
