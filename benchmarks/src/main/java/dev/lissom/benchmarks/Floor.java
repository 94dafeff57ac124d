package dev.lissom.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

/**
 * The least that any compiler on this JVM must do: read each source, look at each character once,
 * and write as much as Lissom does.
 *
 * <p>Arguments: the sources' folder, a folder of Lissom's output whose names and sizes are copied,
 * and the folder to write to.
 */
public final class Floor {
  private Floor() {}

  public static void main(String[] args) throws IOException {
    System.out.println(scan(new File(args[0])));
    write(new File(args[1]), new File(args[2]));
  }

  /** A text of the size, which takes a look at each character of the source. */
  static String imitate(String source, int size) {
    char[] output = new char[size];
    int filler = countNameCharacters(source) & 0x1F;
    for (int i = 0; i < size; i++) {
      output[i] = (char) ('A' + ((i ^ filler) & 0x1F));
    }
    return new String(output);
  }

  private static int countNameCharacters(String source) {
    int count = 0;
    for (int i = 0; i < source.length(); i++) {
      count += Character.isJavaIdentifierPart(source.charAt(i)) ? 1 : 0;
    }
    return count;
  }

  private static long scan(File file) throws IOException {
    File[] children = file.listFiles();
    if (children == null) {
      return countNameCharacters(new String(Files.readAllBytes(file.toPath()), UTF_8));
    }
    long count = 0;
    for (File child : children) {
      count += scan(child);
    }
    return count;
  }

  private static void write(File model, File target) throws IOException {
    File[] children = model.listFiles();
    if (children == null) {
      Files.write(target.toPath(), new byte[(int) model.length()]);
      return;
    }
    Files.createDirectories(target.toPath());
    for (File child : children) {
      write(child, new File(target, child.getName()));
    }
  }
}
