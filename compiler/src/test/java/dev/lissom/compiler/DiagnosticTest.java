package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DiagnosticTest {
  @Test
  void showsTheLineWithTheSpanMarked() {
    assertThat(render("one\r\n\t日本 wrong two\r\n", 2, 4, 9, 5))
        .isEqualTo(
            """
            A.svelte:2:5: error some_code: It is wrong
              2 |   日本 wrong two
                |        ^^^^^
              fix: Right it.
            """);
  }

  @Test
  void countsLoneCarriageReturnsAsEditorsDo() {
    assertThat(render("one\rtwo\ra wrong\r", 1, 10, 10, 5))
        .startsWith("A.svelte:3:3: ")
        .contains("  3 | a wrong\n    |   ^^^^^\n");
  }

  @Test
  void marksOnlyTheFirstLineOfASpan() {
    assertThat(render("a {b\nc}", 1, 2, 2, 5)).contains("| a {b\n    |   ^^\n");
  }

  @Test
  void marksTheEndOfTheFile() {
    assertThat(render("ab", 1, 2, 2, 0)).contains("| ab\n    |   ^\n");
  }

  @Test
  void showsOnlyPartOfALongLine() {
    String shown = render("x".repeat(5_000) + "wrong" + "y".repeat(5_000), 1, 5_000, 5_000, 5);

    assertThat(shown)
        .contains("| ...xxx", "xwrongy", "yyy...\n", "| " + " ".repeat(43) + "^^^^^\n");
    assertThat(shown).hasSizeLessThan(300);
  }

  @Test
  void theSourceCannotSteerTheTerminal() {
    assertThat(render("\033[2J\u202E", 1, 0, 0, 1))
        .contains("<U+001B>[2J<U+202E>")
        .doesNotContain("\033");
  }

  @Test
  void aDiagnosticWithNoPlaceHasNoLine() {
    Diagnostic warning =
        new Diagnostic(
            Diagnostic.Severity.WARNING, "old", "It is old", "Drop it.", null, null, null);

    assertThat(warning.render("text", false))
        .isEqualTo("warning old: It is old\n  fix: Drop it.\n");
    assertThat(warning.render(null, true)).startsWith("\033[1;33mwarning old:\033[0m");
    assertThat(warning).hasToString("warning old: It is old. Drop it.");
  }

  private static String render(String source, int line, int column, int offset, int length) {
    return new Diagnostic(
            Diagnostic.Severity.ERROR,
            "some_code",
            "It is wrong",
            "Right it.",
            "A.svelte",
            new Diagnostic.Position(line, column, offset),
            new Diagnostic.Position(line, column + length, offset + length))
        .render(source, false);
  }
}
