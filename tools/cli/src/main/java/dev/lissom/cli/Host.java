package dev.lissom.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/**
 * What a command takes from the process that it runs in.
 *
 * @param directory the working directory, absolute
 */
record Host(Path directory, InputStream in, Channel out, Channel err) {
  static Host current() {
    Map<String, String> variables = System.getenv();
    return new Host(
        Path.of("").toAbsolutePath(),
        new FileInputStream(FileDescriptor.in),
        new Channel(new FileOutputStream(FileDescriptor.out), isTerminal(1), variables),
        new Channel(new FileOutputStream(FileDescriptor.err), isTerminal(2), variables));
  }

  /** A path from the command line, made absolute. */
  Path resolve(String path) throws WrongCall {
    if (path.isEmpty()) {
      throw new WrongCall("A path is empty. Write . for this folder.");
    }
    try {
      return directory.resolve(path).normalize();
    } catch (InvalidPathException e) {
      throw new WrongCall(
          "'"
              + path
              + "' is not a path here: "
              + e.getReason()
              + ". If it has letters beyond"
              + " ASCII, use a UTF-8 locale.");
    }
  }

  /** A path as messages give it: from the working directory, if it lies below. */
  String show(Path path) {
    return path.startsWith(directory) && !path.equals(directory)
        ? path.subpath(directory.getNameCount(), path.getNameCount()).toString()
        : path.toString();
  }

  /** Only Linux tells the streams apart; elsewhere the JDK speaks for all of them at once. */
  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // It is null on JDK 17, and again from JDK 25.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      // JDK 22 to 24 have a console even when the streams are redirected.
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
