package dev.lissom.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  /** Unpacks an archive as {@code folder}, unless that is there already. */
  static void unpack(String archive, Path folder) throws IOException {
    CacheFolder.create(folder, partial -> extract(archive, partial));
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

  private static InputStream open(String resource) throws IOException {
    InputStream in = Embedded.class.getResourceAsStream(resource);
    if (in == null) {
      throw new IOException("lissom-toolchain lacks " + resource + "; build it with Maven");
    }
    return in;
  }
}
