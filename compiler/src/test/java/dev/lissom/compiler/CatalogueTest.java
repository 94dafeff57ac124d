package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lissom.compiler.internal.diagnostic.Code;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Holds the catalogue to Svelte's list of codes, and the conformance cases to both. */
class CatalogueTest {
  private static final Path CONFORMANCE = Path.of("../tests/conformance");

  /** Svelte gives these once in a process, so no conformance case can compare them. */
  private static final Map<String, Map<String, Object>> OPTION_WARNINGS =
      Map.of(
          "options_deprecated_component_api", Map.of("compatibility", Map.of("componentApi", 4)),
          "options_removed_enable_sourcemap", Map.of("enableSourcemap", true),
          "options_removed_hydratable", Map.of("hydratable", true),
          "options_removed_loop_guard_timeout", Map.of("loopGuardTimeout", 100),
          "options_renamed_ssr_dom", Map.of("generate", "dom"));

  record Case(String set, String name, String source, Map<String, Object> options) {}

  @Test
  void noTwoConstantsShareACode() throws Exception {
    assertThat(Catalogue.codes()).extracting(Code::id).doesNotHaveDuplicates();
  }

  @Test
  void holdsEveryCodeOfSvelteWithItsSeverity() throws Exception {
    Map<String, String> ours = new TreeMap<>();
    for (Code code : Catalogue.codes()) {
      ours.put(code.id(), code.wording().isError() ? "error" : "warning");
    }
    Map<String, String> expected = svelteCodes();
    expected.keySet().removeAll(Catalogue.NEVER_RAISED.keySet());

    assertThat(ours).containsAllEntriesOf(expected);
  }

  @Test
  void theCasesRaiseEveryCodeThatCanArise() throws IOException {
    Set<String> unraised = new TreeSet<>(svelteCodes().keySet());
    unraised.removeAll(OPTION_WARNINGS.keySet());
    ObjectMapper json = new ObjectMapper();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(CONFORMANCE.resolve("cases"), "*.jsonl")) {
      for (Path file : files) {
        for (String line : Files.readAllLines(file)) {
          raisedBy(json.readValue(line, Case.class)).forEach(unraised::remove);
        }
      }
    }

    assertThat(unraised).containsExactlyInAnyOrderElementsOf(Catalogue.NEVER_RAISED.keySet());
  }

  @Test
  void obsoleteOptionsRaiseTheirWarnings() {
    OPTION_WARNINGS.forEach(
        (code, options) ->
            assertThat(raisedBy(new Case("", "App.svelte", "", options))).containsExactly(code));
  }

  /** Each code with its severity. */
  private static Map<String, String> svelteCodes() throws IOException {
    Map<String, String> codes = new TreeMap<>();
    for (String line : Files.readAllLines(CONFORMANCE.resolve("codes.txt"))) {
      int space = line.indexOf(' ');
      codes.put(line.substring(space + 1), line.substring(0, space));
    }
    return codes;
  }

  private static List<String> raisedBy(Case input) {
    Map<String, Object> values =
        new HashMap<>(Map.of("filename", input.name(), "extensions", false));
    if (input.options() != null) {
      values.putAll(input.options());
    }
    try {
      CompileOptions options = CompileOptions.from(values);
      CompileResult result =
          input.name().endsWith(".js")
              ? Lissom.compileModule(input.source(), options)
              : Lissom.compile(input.source(), options);
      return result.warnings().stream().map(Diagnostic::code).toList();
    } catch (CompileException e) {
      return List.of(e.diagnostic().code());
    }
  }
}
