package dev.lissom.pages.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * Tells a running app where the dev server and the sources are, so that it depends on neither. A
 * build writes it beside the folder of classes, and never packages it.
 */
public record DevFile(Path sources, List<Path> classPath, List<Path> packageFolders) {
  public static final String NAME = "dev.properties";

  private static final String VERSION = "1";

  /** Where it lies for an app that runs from this folder, such as {@code target/classes}. */
  public static Path beside(Path classes) {
    return classes.resolveSibling(BuildFiles.resource(NAME));
  }

  /** Also checks that the sources and the dev server are still there. */
  public static DevFile read(Path file) throws IOException {
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      properties.load(in);
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(file + " cannot be read: " + e, e);
    }
    if (!VERSION.equals(properties.getProperty("version"))) {
      throw new IOException(file + " is not of version " + VERSION + ".");
    }
    DevFile read =
        new DevFile(
            Path.of(properties.getProperty("sources", "")),
            split(properties.getProperty("classPath", "")),
            split(properties.getProperty("packageFolders", "")));
    for (Path path : Stream.concat(Stream.of(read.sources), read.classPath.stream()).toList()) {
      if (!Files.exists(path)) {
        throw new IOException(file + " names " + path + ", which does not exist.");
      }
    }
    return read;
  }

  public String text() throws IOException {
    Properties properties = new Properties();
    properties.setProperty("version", VERSION);
    properties.setProperty("sources", sources.toString());
    properties.setProperty("classPath", join(classPath));
    properties.setProperty("packageFolders", join(packageFolders));
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    properties.store(stored, null);
    // Without the comment that gives the time, the file changes only when it says something else.
    Stream<String> lines = stored.toString(UTF_8).lines().filter(line -> !line.startsWith("#"));
    return lines.sorted().collect(joining("\n", "", "\n"));
  }

  private static List<Path> split(String list) {
    return list.isEmpty()
        ? List.of()
        : Arrays.stream(list.split(File.pathSeparator)).map(Path::of).toList();
  }

  private static String join(List<Path> paths) {
    return paths.stream()
        .map(path -> path.toAbsolutePath().toString())
        .collect(joining(File.pathSeparator));
  }
}
