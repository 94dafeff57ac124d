package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which warnings are shown, how, and which of them fail a run. */
class WarningsTest extends AppFixture {
  private static final String CLASSES = "<p class:a={true}>a</p>\n<p class:b={true}>b</p>";
  private static final String SUMMARY =
      "src/A.svelte:1:4: warning class_directive_deprecated: `class:` is deprecated (first of 4 in 2 files). ";

  @BeforeEach
  void writeOlderApp() throws IOException {
    write("src/main.js", "import A from './A.svelte'; console.log(A);");
    write("src/A.svelte", CLASSES + "<B /><script>import B from './B.svelte';</script>");
    write("src/B.svelte", CLASSES);
  }

  private String shownBy(String command) {
    Run run = run(command.split(" ", -1));
    assertThat(run.status()).as(run.err()).isZero();
    return run.out() + run.err();
  }

  private static List<String> warningsIn(String output) {
    return output.lines().filter(line -> line.matches("(.*: )?warning \\w+: .*")).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"check src", "compile src -o out", "build", "render src/A.svelte"})
  void everyCommandSumsUpListsAndSilencesAlike(String command) throws IOException {
    assertThat(warningsIn(shownBy(command)))
        .singleElement(STRING)
        .startsWith(SUMMARY)
        .contains("--list-deprecations", "`ignoreWarnings` in lissom.json");
    assertThat(warningsIn(shownBy(command + " --list-deprecations"))).hasSize(4);

    write("lissom.json", "{\"ignoreWarnings\": [\"class_directive_deprecated\"]}");
    assertThat(shownBy(command)).doesNotContain("warning");
  }

  @Test
  void otherWarningsStayInFullAndAllAreCounted() throws IOException {
    write("src/C.svelte", WARNS);
    write("src/D.svelte", "<p use:f>a</p>");

    String shown = shownBy("check src");

    assertThat(warningsIn(shown)).hasSize(3);
    assertThat(shown)
        .contains("<style>a { color: red }</style>")
        .contains("src/D.svelte:1:4: warning action_deprecated: `use:` is deprecated. ")
        .endsWith("Checked 4 files: 0 errors, 6 warnings\n");
  }

  @Test
  void toolsGetEveryWarning() {
    JsonNode report = json(run("check", "src", "--format", "json").out());

    assertThat(report.findValuesAsText("advisory")).containsExactly("true", "true", "true", "true");
  }

  @Test
  void advisoryWarningsFailOnlyOnRequest() throws IOException {
    write(
        "src/C.svelte",
        "<script>export let a;</script><audio autoplay on:play={a}></audio><slot />");
    assertThat(run("check", "src", "--fail-on-warnings").status()).isZero();

    Run strict = run("check", "src", "--fail-on-all-warnings");
    assertThat(strict.status()).isEqualTo(1);
    assertThat(warningsIn(strict.out())).hasSize(8);
  }

  @Test
  void aDeprecationOfTheFirstReleaseStillFailsAndIsShownInFull() throws IOException {
    write("src/C.svelte", "<svelte:options runes /><input on:input />");

    Run run = run("check", "src", "--fail-on-warnings");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("<input on:input />", SUMMARY);
  }

  @Test
  void anIgnoredWarningFailsNothing() throws IOException {
    write("src/C.svelte", WARNS);
    write(
        "lissom.json",
        "{\"ignoreWarnings\": [\"class_directive_deprecated\", \"css_unused_selector\"]}");

    assertThat(shownBy("check src --fail-on-all-warnings --option dev=true"))
        .isEqualTo("Checked 3 files\n");
  }

  @Test
  void theBundlersOwnWarningsCanBeIgnored() throws IOException {
    write("src/main.js", "import './a.css'; console.log(typeof a == 'nul');");
    write("src/a.css", "p { background: url(./none.png) }");
    assertThat(shownBy("build")).contains("asset_missing", "bundle_impossible_typeof");

    write("lissom.json", "{\"ignoreWarnings\": [\"asset_missing\", \"bundle_impossible_typeof\"]}");
    assertThat(shownBy("build")).doesNotContain("warning");
  }

  @Test
  void anOptionIsDeprecatedOnceAndInNoFile() {
    assertThat(warningsIn(shownBy("build --option compatibility.componentApi=4")))
        .filteredOn(line -> line.contains("component_api"))
        .singleElement(STRING)
        .startsWith("warning options_deprecated_component_api: ")
        .doesNotContain("first of");
  }

  @Test
  void legacyModeByOptionIsCountedForEachFile() {
    assertThat(shownBy("check src --option runes=false"))
        .contains("`runes: false` keeps this component in it (first of 2 in 2 files)");
  }

  @Test
  void aPackageDrawsNone() throws IOException {
    write("node_modules/kit/package.json", "{}");
    write("node_modules/kit/Old.svelte", "<script>export let a;</script><slot {a} />");

    bundle("import Old from 'kit/Old.svelte'; console.log(Old);");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ["class_deprecated_directive"]   | 1:21 | There is no warning `class_deprecated_directive`
          ["class_directive_depricated"]   | 1:21 | Did you mean `class_directive_deprecated`?
          ["needs_node", "a11y-autofocus"] | 1:35 | Did you mean `a11y_autofocus`?
          ["block_unclosed"]               | 1:21 | An error cannot be ignored
          "a11y_autofocus"                 | 1:20 | must be a list of codes
          ["a11y_autofocus", 1]            | 1:39 | must be a list of codes
          """)
  void aWrongListIsAnErrorWithItsPlace(String list, String place, String says) throws IOException {
    write("lissom.json", "{\"ignoreWarnings\": " + list + "}");

    Run run = run("check", "src");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("lissom.json:" + place + ": error settings_invalid", says);
  }

  @Test
  void theStarterAndTheExamplesDrawNone() {
    assertThat(run("new", "fresh").status()).isZero();
    Path examples = Path.of("../../examples").toAbsolutePath().normalize();

    for (Path app :
        List.of(
            folder.resolve("fresh"),
            examples.resolve("tour"),
            examples.resolve("spring-shop/src/main/svelte"))) {
      Run run = run("check", app.toString(), "--fail-on-all-warnings");
      assertThat(run.status()).as(run.out()).isZero();
    }
  }
}
