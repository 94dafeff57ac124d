package dev.lissom.build.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** Writes files so that a reader sees each one whole, in its old or its new form. */
public final class AtomicFiles {
  /** Starts from the clock, so that two processes in one folder do not pick the same names. */
  private static final AtomicLong NEXT_NAME = new AtomicLong(System.nanoTime() << 20);

  private AtomicFiles() {}

  /** Writes every file in full before it replaces any, so a full disk changes none of them. */
  public static void write(Map<Path, String> files) throws IOException {
    Map<Path, byte[]> encoded = new LinkedHashMap<>();
    for (Map.Entry<Path, String> file : files.entrySet()) {
      encoded.put(file.getKey(), file.getValue().getBytes(UTF_8));
    }
    writeBytes(encoded);
  }

  /** As {@link #write}, for files that need not be text. */
  public static void writeBytes(Map<Path, byte[]> files) throws IOException {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        Path target = file.getKey();
        if (Files.isDirectory(target)) {
          throw new FileAlreadyExistsException(target.toString());
        }
        String name = ".lissom-" + Long.toHexString(NEXT_NAME.getAndIncrement()) + ".tmp";
        Path draft = target.resolveSibling(name);
        try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
          drafts.put(draft, target);
          out.write(file.getValue());
        }
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
      drafts.clear();
    } finally {
      for (Path draft : drafts.keySet()) {
        Files.deleteIfExists(draft);
      }
    }
  }
}
