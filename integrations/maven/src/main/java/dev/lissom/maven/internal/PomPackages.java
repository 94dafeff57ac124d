package dev.lissom.maven.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.files.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.apache.maven.artifact.Artifact;

/** Lays out the WebJars and mvnpm jars among a module's dependencies as a {@code node_modules}. */
final class PomPackages {
  private static final String STAMP = ".lissom-jars";
  private static final String VERSION = "version 1";

  private PomPackages() {}

  static boolean isPackage(Artifact artifact) {
    String group = artifact.getGroupId() + ".";
    return (group.startsWith("org.mvnpm.") || group.startsWith("org.webjars."))
        && artifact.getType().equals("jar")
        && artifact.getFile() != null;
  }

  /**
   * Gives the folder, or nothing if there are no packages. Of two with one name, the first wins.
   */
  static List<Path> unpack(List<Artifact> artifacts, Path folder) throws IOException {
    List<Artifact> jars = artifacts.stream().filter(PomPackages::isPackage).toList();
    if (jars.isEmpty()) {
      FileTrees.delete(folder);
      return List.of();
    }
    StringJoiner wanted = new StringJoiner("\n").add(VERSION);
    jars.forEach(jar -> wanted.add(BuildState.stamp(jar.getFile())));
    Path stamp = folder.resolve(STAMP);
    if (!Files.isRegularFile(stamp)
        || !Arrays.equals(Files.readAllBytes(stamp), wanted.toString().getBytes(UTF_8))) {
      // The stamp goes first and comes back last, so a build that is stopped leaves none.
      Files.deleteIfExists(stamp);
      FileTrees.delete(folder);
      for (Artifact jar : jars) {
        PackageJar.unpack(jar.getFile(), folder);
      }
      Output.update(stamp, wanted.toString());
    }
    return List.of(folder.toRealPath());
  }
}
