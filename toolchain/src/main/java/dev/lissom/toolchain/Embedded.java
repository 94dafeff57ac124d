package dev.lissom.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads what the build put beside this class: {@code package.json} and archives of packages. */
final class Embedded {
  private Embedded() {}

  /** The version to which {@code package.json} pins an npm package. */
  static String version(String name) {
    try (InputStream in = open("package.json")) {
      Matcher pin =
          Pattern.compile('"' + Pattern.quote(name) + "\": \"([^\"]+)\"")
              .matcher(new String(in.readAllBytes(), UTF_8));
      if (!pin.find()) {
        throw new IllegalArgumentException(name + " is not embedded");
      }
      return pin.group(1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Unpacks beside {@code folder} and then renames, so a folder that exists is always whole. */
  static void unpack(String archive, Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    Path parent = Files.createDirectories(folder.toAbsolutePath().getParent());
    Path scratch = Files.createTempDirectory(parent, "partial-");
    try {
      // A temporary folder is private to its owner; its child has the usual permissions.
      Path partial = scratch.resolve("contents");
      extract(archive, partial);
      Files.move(partial, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      boolean unpackedByAnother = Files.isDirectory(folder);
      if (!unpackedByAnother) {
        throw e;
      }
    } finally {
      delete(scratch);
    }
  }

  private static void extract(String archive, Path folder) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(open(archive)))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          Path file = folder.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(zip, file);
        }
      }
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private static InputStream open(String resource) throws IOException {
    InputStream in = Embedded.class.getResourceAsStream(resource);
    if (in == null) {
      throw new IOException("lissom-toolchain lacks " + resource + "; build it with Maven");
    }
    return in;
  }
}
