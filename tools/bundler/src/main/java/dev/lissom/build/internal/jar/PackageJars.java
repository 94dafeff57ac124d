package dev.lissom.build.internal.jar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.files.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Lays out the WebJars and mvnpm jars as a {@code node_modules}. */
public final class PackageJars {
  private static final String STAMP = ".lissom-jars";
  private static final String VERSION = "version 1";

  private PackageJars() {}

  /**
   * Gives the folder, or nothing if there are no packages. Of two with one name, the first wins.
   */
  public static List<Path> unpack(List<Path> jars, Path folder) throws IOException {
    if (jars.isEmpty()) {
      FileTrees.delete(folder);
      return List.of();
    }
    StringJoiner wanted = new StringJoiner("\n").add(VERSION);
    jars.forEach(jar -> wanted.add(BuildState.stamp(jar)));
    Path stamp = folder.resolve(STAMP);
    if (!Files.isRegularFile(stamp)
        || !Arrays.equals(Files.readAllBytes(stamp), wanted.toString().getBytes(UTF_8))) {
      // The stamp goes first and comes back last, so a build that is stopped leaves none.
      Files.deleteIfExists(stamp);
      FileTrees.delete(folder);
      for (Path jar : jars) {
        PackageJar.unpack(jar.toFile(), folder);
      }
      Output.update(stamp, wanted.toString());
    }
    return List.of(folder.toRealPath());
  }
}
