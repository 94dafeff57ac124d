package dev.lissom.build.internal.packages;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.build.internal.json.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The text of a project's files. */
final class Texts {
  private Texts() {}

  /** Empty if there is no such file. */
  static String read(Path file) throws PackageException {
    byte[] bytes = bytes(file);
    // PowerShell redirects into UTF-16.
    boolean isWide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xfe) == 0xfe;
    String text = new String(bytes, isWide ? UTF_16 : UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  static byte[] bytes(Path file) throws PackageException {
    try {
      return Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
    } catch (IOException e) {
      throw new PackageException(FileErrors.unreadable(file.toString(), e));
    }
  }

  /** A path that one of the project's files states, from the folder given. */
  static Path path(Path folder, String stated) throws PackageException {
    try {
      return folder.resolve(stated).normalize();
    } catch (InvalidPathException e) {
      throw new PackageException(
          "package_file_invalid",
          JsonText.of(stated) + " is not a path",
          "Correct it where the settings in this folder state it.",
          folder);
    }
  }

  static String digest(byte[] bytes) {
    return HexFormat.of().formatHex(hash("SHA-256", bytes));
  }

  static byte[] hash(String algorithm, byte[] bytes) {
    try {
      return MessageDigest.getInstance(algorithm).digest(bytes);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has " + algorithm, e);
    }
  }
}
