package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompileOptionsTest {
  @Test
  void theJsonFormAndTheMethodsAgree() {
    CompileOptions json =
        CompileOptions.from(
            Map.of("generate", "server", "css", "injected", "experimental", Map.of("async", true)));
    CompileOptions built =
        CompileOptions.builder()
            .generate(CompileOptions.Generate.SERVER)
            .injectCss(true)
            .experimentalAsync(true)
            .build();

    assertThat(json).isEqualTo(built).hasSameHashCodeAs(built);
    assertThat(json.generate()).isEqualTo(CompileOptions.Generate.SERVER);
  }

  @Test
  void builtOptionsDoNotFollowTheirBuilder() {
    CompileOptions.Builder builder = CompileOptions.builder();
    CompileOptions before = builder.build();
    builder.dev(true);
    before.toBuilder().hmr(true);

    assertThat(before).isEqualTo(CompileOptions.defaults()).isNotEqualTo(builder.build());
  }

  @Test
  void anyKindOfNumberWillDo() {
    assertThat(CompileOptions.from(Map.of("compatibility", Map.of("componentApi", 4.0))))
        .isEqualTo(CompileOptions.from(Map.of("compatibility.componentApi", 4L)));
  }

  @Test
  void nullLeavesRunesModeToTheComponent() {
    assertThat(CompileOptions.builder().runes(true).set("runes", null).build())
        .isEqualTo(CompileOptions.defaults());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dev               | yes     | options_invalid_value | Use true or false.
          generate          | browser | options_invalid_value | Use "client", "server" or false.
          css               | none    | options_invalid_value | Use "external" or "injected".
          name              |         | options_invalid_value | Use a string.
          experimental      | async   | options_invalid_value | Use an object.
          cssHash           | x       | options_invalid_value | Java API
          sourcemap         | x       | options_invalid_value | version 3 source map
          format            | cjs     | options_removed       | ES module
          preserveWhiteSpce | x       | options_unrecognised  | `preserveWhitespace`?
          async             | x       | options_unrecognised  | `experimental.async`?
          experimental.asnc | x       | options_unrecognised  | `experimental.async`?
          qqqqqq            | x       | options_unrecognised  | use one of: filename
          """)
  void aWrongOptionIsNamed(String key, String value, String code, String fix) {
    Diagnostic error =
        catchThrowableOfType(CompileException.class, () -> CompileOptions.builder().set(key, value))
            .diagnostic();

    assertThat(error.code()).isEqualTo(code);
    assertThat(error.message()).contains("`" + key + "`");
    assertThat(error.fix()).contains(fix);
    assertThat(error.start()).isNull();
  }

  @Test
  void outdatedOptionsWorkWithAWarning() {
    CompileOptions options = CompileOptions.from(Map.of("generate", "ssr", "hydratable", true));
    CompileResult result = Lissom.compile("<p></p>", options);

    assertThat(result.js().code()).contains("svelte/internal/server");
    assertThat(result.warnings())
        .extracting(Diagnostic::code)
        .containsExactlyInAnyOrder("options_renamed_ssr_dom", "options_removed_hydratable");
    assertThat(Lissom.compileModule("", options).warnings())
        .extracting(Diagnostic::code)
        .containsExactly("options_renamed_ssr_dom");
  }
}
