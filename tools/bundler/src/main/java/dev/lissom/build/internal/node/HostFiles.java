package dev.lissom.build.internal.node;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.files.Stamps;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Answers a tool's questions about files, and notes what it has seen. Null means there is none. */
final class HostFiles {
  /** The user's modules, and what they read while they ran. The realm keeps what came of these. */
  final Stamps code = new Stamps();

  /** The user's modules that are running, innermost first. */
  final Deque<Path> running = new ArrayDeque<>();

  /** What else the present call has looked at. */
  Stamps data = new Stamps();

  private final Bounds bounds;

  HostFiles(Bounds bounds) {
    this.bounds = bounds;
  }

  static String name(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** The real path of the first that is a file within bounds. */
  @Nullable String firstFile(List<String> paths) {
    for (String path : paths) {
      String real = new File(path).isFile() ? existing(path) : null;
      if (real != null) {
        return real;
      }
    }
    return null;
  }

  /** Tools look for their settings in every folder above, so this refuses nothing. */
  @Nullable String existing(String path) {
    try {
      Path real = Path.of(path).toRealPath();
      return bounds.contains(real) || bounds.isAbove(real) ? name(real) : null;
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }

  @Nullable String read(String path, boolean asBytes) throws IOException {
    Path file = checked(path);
    note(file);
    return Files.isRegularFile(file)
        ? new String(Files.readAllBytes(file), asBytes ? ISO_8859_1 : UTF_8)
        : null;
  }

  /** Reads a config, of which a tool keeps what it has made. */
  @Nullable String readAsCode(String path) throws IOException {
    code.add(checked(path));
    return read(path, /* asBytes= */ false);
  }

  /** The kind, the size and the time of the last change. */
  @Nullable String stat(String path, boolean followsLinks) throws IOException {
    if (real(path) == null) {
      return null;
    }
    BasicFileAttributes file =
        followsLinks
            ? Files.readAttributes(Path.of(path), BasicFileAttributes.class)
            : attributes(Path.of(path));
    // A tool that keeps a cache looks no further at a file that has not changed.
    if (file.isRegularFile()) {
      note(Path.of(path).toRealPath());
    }
    double millis = file.lastModifiedTime().to(TimeUnit.MICROSECONDS) / 1e3;
    return kind(file) + " " + file.size() + " " + millis;
  }

  /** Each name after the letter of its kind, with slashes between them. */
  @Nullable String list(String path) throws IOException {
    Path folder = checked(path);
    note(folder);
    String[] names = folder.toFile().list();
    if (names == null) {
      return null;
    }
    Arrays.sort(names);
    StringBuilder entries = new StringBuilder();
    for (String name : names) {
      try {
        entries.append(kind(attributes(folder.resolve(name)))).append(name).append('/');
      } catch (IOException gone) {
        // An editor's temporary file, most likely.
      }
    }
    return entries.toString();
  }

  @Nullable String real(String path) throws IOException {
    String real = existing(path);
    if (real == null) {
      checked(path);
    }
    return real;
  }

  /** The real path, or for what does not exist the path itself. */
  Path checked(String path) throws IOException {
    Path file = Path.of(path).normalize();
    file = Files.exists(file) ? file.toRealPath() : file;
    if (!bounds.contains(file)) {
      throw new IOException("`" + name(file) + "` is outside the project");
    }
    return file;
  }

  private void note(Path path) {
    if (!Bounds.isInPackage(path)) {
      (running.isEmpty() ? data : code).add(path);
    }
  }

  private static BasicFileAttributes attributes(Path path) throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
  }

  private static char kind(BasicFileAttributes file) {
    return file.isRegularFile()
        ? 'f'
        : file.isDirectory() ? 'd' : file.isSymbolicLink() ? 'l' : 'o';
  }
}
