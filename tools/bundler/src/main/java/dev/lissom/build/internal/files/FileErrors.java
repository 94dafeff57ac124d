package dev.lissom.build.internal.files;

import dev.lissom.compiler.Diagnostic;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Failures of the file system, in users' words. */
public final class FileErrors {
  private FileErrors() {}

  public static Diagnostic unreadable(String file, IOException failure) {
    return error(
        "file_unreadable",
        "This cannot be read: " + reason(failure),
        "Check the path and its permissions.",
        file);
  }

  public static Diagnostic unwritable(String file, IOException failure) {
    return error(
        "file_unwritable",
        "This cannot be written: " + reason(failure),
        "Check the folder's permissions and free space, or choose another folder.",
        file);
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
      return refusal.getReason();
    }
    return String.valueOf(failure.getMessage());
  }

  private static Diagnostic error(String code, String message, String fix, String file) {
    return new Diagnostic(Diagnostic.Severity.ERROR, code, message, fix, file, null, null);
  }
}
