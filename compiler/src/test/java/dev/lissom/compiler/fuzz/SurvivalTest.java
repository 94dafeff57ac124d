package dev.lissom.compiler.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lissom.compiler.CompileException;
import dev.lissom.compiler.Diagnostic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that fuzzing found, each of which once crashed or gave code that did not parse. */
class SurvivalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          <p class:9b></p> ¦ directive_invalid_value
          <p style:}></p> ¦ directive_invalid_value
          <p use:t{></p> ¦ expected_identifier
          <p transition:n:></p> ¦ expected_identifier
          <p use:export></p> ¦ unexpected_reserved_word
          <class.a /> ¦ unexpected_reserved_word
          <script>$1a</script> ¦ global_reference_invalid
          <script>export { if } from 'a'</script> ¦ export_undefined
          """)
  void isRefusedAtItsPlace(String source, String code) {
    Diagnostic error =
        catchThrowableOfType(
                CompileException.class,
                () -> Survival.compile("App.svelte", source, Survival.MODES.get(4)))
            .diagnostic();

    assertThat(error.code()).isEqualTo(code);
    assertThat(error.start().column()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>export * as a from 'a'; export function a() {}</script>",
        "<script>$inspect(await a)</script>",
        "<script>let a</script><p let:b={a}></p>",
        "<A let:a><svelte:fragment let:a>{a}</svelte:fragment></A>",
        "<A><svelte:fragment>{const a = b}</svelte:fragment><svelte:fragment>{const a = b}</svelte:fragment></A>",
        "<svelte:boundary>{@const a = 1}{#snippet failed(a)}{a}{/snippet}</svelte:boundary>",
        "<script>$inspect(a).with(await b)</script>",
        "<script>$inspect(await a).debug()</script>",
        "<script>let a = $state.eager(await b)</script>",
        "<script>let { a = await b } = $props()</script>",
        "<script>let a = $derived(1); for (a of b);</script>",
        "<script>$: var b = a; $: b = a;</script>",
        "<A let:a={b = 1}>{b}</A>",
        "<A><svelte:fragment>a</svelte:fragment><svelte:fragment>b</svelte:fragment></A>",
      })
  void survives(String source) {
    assertThatCode(() -> Survival.check("App.svelte", source)).doesNotThrowAnyException();
  }
}
