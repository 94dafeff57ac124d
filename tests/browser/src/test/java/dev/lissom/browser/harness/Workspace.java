package dev.lissom.browser.harness;

import dev.lissom.toolchain.SvelteRuntime;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The harness's files. They lie inside the checkout, so apps can import its npm packages. */
final class Workspace {
  static final Path ROOT = Path.of("target", "apps").toAbsolutePath();

  private Workspace() {}

  static Path newFolder() {
    try {
      return Files.createTempDirectory(Files.createDirectories(ROOT), "app");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The {@code node_modules} folder of the runtime that Lissom ships. */
  static Path runtime() {
    try {
      return SvelteRuntime.unpack(ROOT.resolveSibling("runtime"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
