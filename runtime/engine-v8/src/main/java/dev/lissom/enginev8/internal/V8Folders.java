package dev.lissom.enginev8.internal;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;

/**
 * Where V8 may be unpacked. A server often has no home, or a temporary folder that runs nothing.
 */
final class V8Folders {
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rwx------");

  interface Candidate {
    Path create() throws IOException;
  }

  private V8Folders() {}

  /** The best first. */
  static List<Candidate> candidates() {
    return List.of(V8Folders::cache, V8Folders::temporary);
  }

  /** The cache that the tools have too. */
  private static Path cache() throws IOException {
    String system = System.getProperty("os.name");
    boolean isWindows = system.startsWith("Windows");
    String home = System.getProperty("user.home");
    String usual =
        isWindows
            ? variable("LOCALAPPDATA", home + "/AppData/Local")
            : variable(
                "XDG_CACHE_HOME",
                variable("HOME", home)
                    + (system.startsWith("Mac") ? "/Library/Caches" : "/.cache"));
    // The JVM's name for the home of a user whom the system does not know.
    if (usual.startsWith("?") && variable("LISSOM_CACHE", "").isEmpty()) {
      throw new IOException("The user has no home");
    }
    return Files.createDirectories(
        Path.of(variable("LISSOM_CACHE", usual + "/lissom")).toAbsolutePath());
  }

  /** Anyone can write beside this one, and so could plant a library in a folder of that name. */
  private static Path temporary() throws IOException {
    Path parent = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
    Path folder =
        parent.resolve("lissom-" + System.getProperty("user.name").replaceAll("\\W", "_"));
    if (!parent.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return Files.createDirectories(folder);
    }
    try {
      return Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
    } catch (FileAlreadyExistsException e) {
      // A new folder shows who this process is, even if the system has no name for that user.
      Path fresh = Files.createTempDirectory(parent, "lissom-");
      PosixFileAttributes found =
          Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (!found.isDirectory()
          || !found.owner().equals(Files.getOwner(fresh))
          || !found.permissions().equals(PRIVATE)) {
        return fresh;
      }
      Files.delete(fresh);
      return folder;
    }
  }

  private static String variable(String name, String otherwise) {
    String value = System.getenv(name);
    return value == null || value.isEmpty() ? otherwise : value;
  }
}
