package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Holds docs/diagnostics.md to the catalogue, and rewrites it on request. */
class DiagnosticsPageTest {
  private static final Path PAGE = Path.of("../docs/diagnostics.md");
  private static final String COMMAND =
      "mvn -Dquick test -pl compiler -Dtest=DiagnosticsPageTest -Drewrite";

  private static final String INTRODUCTION =
      """
      <!-- Generated from the compiler's catalogue by: %s -->

      # Diagnostics

      Every error and warning of the compiler. The first error ends a file's compilation; a \
      warning does not. Where Svelte reports the same fault, the code and the position are \
      Svelte's. Match on the code, because the wording may change. Below, `…` stands for what a \
      message fills in, such as a name.

      [Warnings](warnings.md) says how to silence one, and what it means that one is advisory.
      """
          .formatted(COMMAND);

  @Test
  void isUpToDate() throws Exception {
    String expected = render(Catalogue.topics());
    if (Boolean.getBoolean("rewrite")) {
      Files.writeString(PAGE, expected);
    }

    assertThat(Files.readAllLines(PAGE))
        .withFailMessage("docs/diagnostics.md is stale. Run: %s", COMMAND)
        .isEqualTo(expected.lines().toList());
  }

  private static String render(List<Catalogue.Topic> topics) {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (Catalogue.Topic topic : topics) {
      page.append("\n## ").append(topic.title());
      page.append("\n\n| Code | Kind | Message | Fix |\n|---|---|---|---|\n");
      topic.codes().stream()
          .filter(code -> !Catalogue.NEVER_RAISED.containsKey(code.id()))
          .sorted(Comparator.comparing(Code::id))
          .forEach(code -> page.append(row(code)));
    }
    page.append("\n## Codes of Svelte that never arise\n\n| Code | Reason |\n|---|---|\n");
    new TreeMap<>(Catalogue.NEVER_RAISED)
        .forEach((code, reason) -> page.append("| `" + code + "` | " + reason + " |\n"));
    return page.toString();
  }

  private static String row(Code code) {
    Wording wording = code.wording();
    String kind =
        wording.isError() ? "error" : wording.isAdvisory() ? "advisory warning" : "warning";
    return "| `%s` | %s | %s | %s |\n"
        .formatted(code.id(), kind, cell(wording.problem()), cell(wording.fix()));
  }

  private static String cell(String template) {
    if (template.matches("%\\d\\.?")) {
      return "Depends on the case.";
    }
    return Wording.fill(template, Collections.nCopies(9, "…")).replace("|", "\\|");
  }
}
