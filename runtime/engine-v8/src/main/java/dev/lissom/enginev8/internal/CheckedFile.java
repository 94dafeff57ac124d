package dev.lissom.enginev8.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.UUID;
import java.util.zip.CRC32;

/**
 * An unpacked file, with its checksum beside it. It is written under another name and then renamed,
 * so any number of processes may do so at once, and those that use the old one keep it.
 */
final class CheckedFile {
  private static final String PARTIAL = "partial-";
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);
  private static final int BUFFER_BYTES = 256 * 1024;

  interface Source {
    InputStream open() throws IOException;
  }

  private CheckedFile() {}

  static void ensure(Path file, Source source) throws IOException {
    ensure(file, source, "");
  }

  /** Writes the file unless it is whole. The source must have that SHA-256, if one is given. */
  static void ensure(Path file, Source source, String sha256) throws IOException {
    Path note = file.resolveSibling(file.getFileName() + ".crc32");
    if (isWhole(file, note)) {
      return;
    }
    Path folder = Files.createDirectories(requireNonNull(file.getParent()));
    sweep(folder);
    Path partial = folder.resolve(PARTIAL + UUID.randomUUID());
    try {
      copy(source, partial, sha256);
      String checksum = checksumOf(partial);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      Files.writeString(partial, checksum, ISO_8859_1);
      Files.move(partial, note, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static boolean isWhole(Path file, Path note) throws IOException {
    try {
      return Files.readString(note, ISO_8859_1).equals(checksumOf(file));
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  private static void copy(Source source, Path file, String sha256) throws IOException {
    try (InputStream in = source.open()) {
      if (sha256.isEmpty()) {
        Files.copy(in, file);
        return;
      }
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      Files.copy(new DigestInputStream(in, digest), file);
      if (!HexFormat.of().formatHex(digest.digest()).equals(sha256)) {
        throw new IOException("The data in the lissom-engine-v8 jar is damaged");
      }
    } catch (NoSuchAlgorithmException e) {
      throw new IOException(e);
    }
  }

  private static String checksumOf(Path file) throws IOException {
    CRC32 checksum = new CRC32();
    try (FileChannel in = FileChannel.open(file)) {
      ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES);
      while (in.read(buffer.clear()) >= 0) {
        checksum.update(buffer.flip());
      }
    }
    return Long.toHexString(checksum.getValue());
  }

  /** Removes what killed processes left behind. */
  private static void sweep(Path folder) {
    Instant limit = Instant.now().minus(ABANDONED_AFTER);
    try (DirectoryStream<Path> partials = Files.newDirectoryStream(folder, PARTIAL + "*")) {
      for (Path partial : partials) {
        if (Files.getLastModifiedTime(partial).toInstant().isBefore(limit)) {
          Files.delete(partial);
        }
      }
    } catch (IOException ignored) {
      // Another process is at work here too, and leftovers only take up room.
    }
  }
}
