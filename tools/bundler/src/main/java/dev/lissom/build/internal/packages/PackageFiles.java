package dev.lissom.build.internal.packages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What an install reads, for whoever must notice a change to it. An install that fails leaves the
 * stamp as it was, though it may touch the files.
 *
 * @param paths files and folders, which need not exist
 */
public record PackageFiles(Set<Path> paths, String stamp) {
  public static PackageFiles of(Path app) {
    Path folder = Packages.nearest(app, PackageJson.NAME);
    if (folder == null) {
      return new PackageFiles(Set.of(), "");
    }
    Set<Path> paths = new TreeSet<>(Set.of(folder.resolve(PackageJson.NAME)));
    try {
      Workspace workspace = Workspace.around(folder);
      Path root = workspace.root();
      Lockfile.BY_PRECEDENCE.forEach(name -> paths.add(root.resolve(name)));
      Receipt receipt = new InstallState(root).receipt();
      Set<String> known = new TreeSet<>(receipt == null ? Set.of() : receipt.inputs().keySet());
      known.addAll(
          List.of(Npmrc.NAME, PackageJson.NAME, workspace.id(folder.resolve(PackageJson.NAME))));
      Map<String, String> stamps = Inputs.stamps(workspace, known);
      known.addAll(stamps.keySet());
      for (String id : known) {
        Path path = Texts.path(root, id);
        paths.add(path);
        if (Files.isDirectory(path)) {
          Inputs.files(path).keySet().forEach(file -> paths.add(path.resolve(file)));
        }
      }
      return new PackageFiles(paths, Lockfile.fingerprint(root) + stamps);
    } catch (PackageException e) {
      paths.add(Path.of(String.valueOf(e.diagnostic().file())));
      return new PackageFiles(paths, e.diagnostic().toString());
    } catch (IOException e) {
      // An install reports it, if one is due.
      return new PackageFiles(paths, e.toString());
    }
  }

  /** Whether it is one of them, or new in one of the folders. */
  public boolean includes(Path file) {
    return paths.stream().anyMatch(file::startsWith);
  }
}
