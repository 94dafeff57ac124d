package dev.lissom.spring;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/** What the Maven plugin has noted beside {@code target/classes}, and never packages. */
record DevFile(Path sources, List<Path> classPath, List<Path> packageFolders) {
  private static final String PATH = "lissom/dev.properties";
  private static final String VERSION = "1";
  private static final List<String> TEST_PACKAGES =
      List.of("org.springframework.test.", "org.junit.", "org.testng.", "io.cucumber.");

  /**
   * The file, if the app is to run in development mode.
   *
   * @param isWanted null for the default, by which tests see the pages that will be shipped
   */
  static @Nullable DevFile find(ClassLoader classes, @Nullable Boolean isWanted) {
    if (isWanted == null ? isInTest() : !isWanted) {
      return null;
    }
    try {
      for (Path folder : candidates(classes)) {
        Path file = folder.resolveSibling(PATH);
        if (Files.isRegularFile(file)) {
          return read(file);
        }
      }
      return null;
    } catch (IOException e) {
      throw unusable(e.toString(), e);
    }
  }

  static SetupException unusable(String reason, @Nullable Throwable cause) {
    return new SetupException(
        "Lissom's development mode cannot start: " + reason,
        "Run `mvn compile`, with one version of lissom-maven-plugin and"
            + " lissom-spring-boot-starter. To use the built pages, set lissom.dev.enabled=false.",
        cause);
  }

  /** The folder with the built pages; none if they are in a jar; any if no build has succeeded. */
  private static List<Path> candidates(ClassLoader classes) throws IOException {
    URL manifest = classes.getResource(BuiltPages.MANIFEST);
    List<URL> urls =
        manifest != null ? List.of(manifest) : Collections.list(classes.getResources(""));
    List<Path> folders = new ArrayList<>();
    for (URL url : urls) {
      if (url.getProtocol().equals("file")) {
        Path path = ResourceUtils.getFile(url).toPath();
        folders.add(manifest != null ? path.resolve("../..").normalize() : path);
      }
    }
    return folders;
  }

  private static DevFile read(Path file) throws IOException {
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      properties.load(in);
    }
    if (!VERSION.equals(properties.getProperty("version"))) {
      throw unusable(file + " is not of version " + VERSION + ".", null);
    }
    DevFile read =
        new DevFile(
            Path.of(properties.getProperty("sources", "")),
            paths(properties.getProperty("classPath", "")),
            paths(properties.getProperty("packageFolders", "")));
    for (Path path : Stream.concat(Stream.of(read.sources), read.classPath.stream()).toList()) {
      if (!Files.exists(path)) {
        throw unusable(file + " names " + path + ", which does not exist.", null);
      }
    }
    return read;
  }

  private static List<Path> paths(String list) {
    return Arrays.stream(StringUtils.delimitedListToStringArray(list, File.pathSeparator))
        .map(Path::of)
        .toList();
  }

  private static boolean isInTest() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    frame -> TEST_PACKAGES.stream().anyMatch(frame.getClassName()::startsWith)));
  }
}
