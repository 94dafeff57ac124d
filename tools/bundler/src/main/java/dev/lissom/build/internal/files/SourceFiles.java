package dev.lissom.build.internal.files;

import dev.lissom.compiler.Lissom;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells Svelte's files by their names, and reads them. */
public final class SourceFiles {
  /** No encoding that is read takes more than three bytes for a UTF-16 unit, or for its mark. */
  private static final long MAX_BYTES = 3L * (Lissom.MAX_SOURCE_LENGTH + 1);

  private SourceFiles() {}

  public static boolean isComponent(String name) {
    return name.endsWith(".svelte");
  }

  /** A name such as {@code App.d.svelte.ts} is TypeScript's for a component's declarations. */
  public static boolean isModule(String name) {
    return name.endsWith(".svelte.js")
        || (name.endsWith(".svelte.ts") && !name.endsWith(".d.svelte.ts"));
  }

  /**
   * The text of a file.
   *
   * @throws CompileException if it is not text
   */
  public static String read(Path file, String shownAs) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw new IOException("it has more than " + Lissom.MAX_SOURCE_LENGTH + " characters");
    }
    return Lissom.decode(Files.readAllBytes(file), shownAs);
  }
}
