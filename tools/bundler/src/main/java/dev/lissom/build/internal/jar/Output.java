package dev.lissom.build.internal.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Writes generated files. One that has not changed keeps its time, so nothing restarts for it. */
public final class Output {
  /** The folders of a build's result whose every file is ours. */
  private static final List<String> OWNED = List.of("assets", "public");

  private Output() {}

  /** Brings a build's folder to these files, and gives their paths. */
  public static List<Path> write(Path folder, Map<String, byte[]> files) throws IOException {
    List<Path> written = new ArrayList<>();
    for (String path : files.keySet()) {
      written.add(folder.resolve(path));
    }
    Set<Path> kept = new HashSet<>(written);
    for (String name : OWNED) {
      prune(folder.resolve(name), kept);
    }
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      update(folder.resolve(file.getKey()), file.getValue());
    }
    return written;
  }

  public static void update(Path file, String text) throws IOException {
    update(file, text.getBytes(UTF_8));
  }

  private static void update(Path file, byte[] contents) throws IOException {
    if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), contents)) {
      return;
    }
    Files.createDirectories(requireNonNull(file.getParent()));
    Path draft = file.resolveSibling(".lissom-" + UUID.randomUUID() + ".tmp");
    try {
      Files.write(draft, contents);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Deletes what is not kept, and says whether anything is left. */
  private static boolean prune(Path path, Set<Path> kept) throws IOException {
    boolean isLeft = false;
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
        for (Path child : children) {
          isLeft |= prune(child, kept);
        }
      }
    } else {
      isLeft = kept.contains(path);
    }
    if (!isLeft) {
      Files.deleteIfExists(path);
    }
    return isLeft;
  }
}
