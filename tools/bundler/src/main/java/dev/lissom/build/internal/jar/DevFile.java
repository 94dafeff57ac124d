package dev.lissom.build.internal.jar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.StringJoiner;

/** Tells a running app where the dev server and the sources are, so that it depends on neither. */
public final class DevFile {
  private static final String NAME = "dev.properties";
  private static final String VERSION = "1";

  private DevFile() {}

  public static void write(
      Path workFolder, Path sources, List<Path> devServer, List<Path> packageFolders)
      throws IOException {
    StringJoiner classPath = new StringJoiner(File.pathSeparator);
    devServer.forEach(jar -> classPath.add(jar.toAbsolutePath().toString()));
    StringJoiner folders = new StringJoiner(File.pathSeparator);
    packageFolders.forEach(folder -> folders.add(folder.toString()));

    Properties properties = new Properties();
    properties.setProperty("version", VERSION);
    properties.setProperty("sources", sources.toString());
    properties.setProperty("classPath", classPath.toString());
    properties.setProperty("packageFolders", folders.toString());
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    properties.store(stored, null);
    // Without the comment that gives the time, the file changes only when it says something else.
    List<String> lines =
        stored.toString(UTF_8).lines().filter(line -> !line.startsWith("#")).sorted().toList();
    Output.update(workFolder.resolve(NAME), String.join("\n", lines) + "\n");
  }
}
