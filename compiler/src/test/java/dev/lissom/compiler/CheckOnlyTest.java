package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lissom.compiler.CompileOptions.Generate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generating nothing finds the errors that generating for the client does. */
class CheckOnlyTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "$inspect(await n)",
        "async function f() { $inspect(1, await n) }",
        "$inspect(n).with(await log)",
        "$inspect(await n).debug()",
        "let a = $state.eager(await n)",
        "let { a = await n } = $props()",
        "let a = $prop(await n)",
      })
  void refusesAnAwaitThatTheClientCannotMake(String code) {
    String source = "<script>" + code + "</script>";
    Diagnostic checked = errorOf(source, Generate.NONE);

    assertThat(checked.code()).isEqualTo("illegal_await_expression");
    assertThat(checked).isEqualTo(errorOf(source, Generate.CLIENT));
  }

  @Test
  void anErrorThatSvelteReportsComesFirst() {
    String source = "<script>$inspect(await n)</script><style>& {}</style><p bind:x={y}></p>";

    assertThat(errorOf(source, Generate.NONE).code()).isEqualTo("bind_invalid_name");
  }

  private static Diagnostic errorOf(String source, Generate generate) {
    CompileOptions options =
        CompileOptions.builder().generate(generate).dev(true).experimentalAsync(true).build();
    return catchThrowableOfType(CompileException.class, () -> Lissom.compile(source, options))
        .diagnostic();
  }
}
