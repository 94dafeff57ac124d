package dev.lissom.architecture;

import static dev.lissom.architecture.Product.PRODUCT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A program that was written against a release keeps working in every later one. */
class PublicApiTest {
  /** It only grows: a release moves the lines of {@link #ADDED} here. */
  private static final Path RELEASED = Path.of("api/released.txt");

  private static final Path ADDED = Path.of("api/added.txt");

  private static Set<String> surface;

  @BeforeAll
  static void survey() throws IOException {
    surface = Surface.of(PRODUCT, Path.of("../.."));
  }

  @Test
  void whatWasReleasedIsStillThere() throws IOException {
    assertThat(Files.readAllLines(RELEASED))
        .isNotEmpty()
        .filteredOn(line -> !surface.contains(line))
        .as("released, and now missing")
        .isEmpty();
  }

  @Test
  void nothingBecomesPublicUnnoticed() throws IOException {
    Set<String> added = new TreeSet<>(surface);
    Files.readAllLines(RELEASED).forEach(added::remove);
    if (System.getProperty("rewrite") != null) {
      Files.write(ADDED, added);
    }

    assertThat(Files.readAllLines(ADDED))
        .as("what is new; if it must stay for ever, run this test with -Drewrite")
        .containsExactlyElementsOf(added);
  }
}
