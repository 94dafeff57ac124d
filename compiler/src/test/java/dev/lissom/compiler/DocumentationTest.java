package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles every block of Svelte in the README and the manual. */
class DocumentationTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern EXAMPLE = Pattern.compile("(?ms)^ *```svelte\\R(.*?)^ *```");

  static List<Arguments> examples() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
    }
    List<Arguments> examples = new ArrayList<>();
    for (Path page : pages) {
      String text = Files.readString(page);
      for (Matcher example = EXAMPLE.matcher(text); example.find(); ) {
        List<String> before = text.substring(0, example.start()).lines().toList();
        boolean plain =
            before.size() > 1 && before.get(before.size() - 2).startsWith("In plain Svelte");
        examples.add(
            Arguments.of(page.getFileName() + ":" + (before.size() + 1), example.group(1), plain));
      }
    }
    return examples;
  }

  /** What the text calls plain Svelte must compile with the extensions off. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void anExampleCompilesWithoutWarnings(String place, String source, boolean plain) {
    for (CompileOptions.Generate side : CompileOptions.Generate.values()) {
      CompileOptions options =
          CompileOptions.builder()
              .generate(side)
              .extensions(!plain)
              // Asynchronous mode is the other way to wait, and deprecates the block.
              .experimentalAsync(!source.contains("{#await"))
              .build();

      assertThat(Lissom.compile(source, options).warnings()).as(place).isEmpty();
    }
  }
}
