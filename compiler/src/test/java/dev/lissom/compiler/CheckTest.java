package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
  private static List<String> found(String source) {
    return Lissom.check(source, CompileOptions.defaults()).diagnostics().stream()
        .map(one -> one.start().line() + " " + one.code())
        .toList();
  }

  @Test
  void findsTheErrorsOfEveryPhaseInSourceOrderWithTheWarnings() {
    String source =
        """
        <script>
          const one = 1;
          let a = $state(1, 2);
          let [b] = $prop();
          function change() {
            one = 2;
            let c = ;
            $effect();
          }
        </script>
        <img src="a.png">
        <p>{user.}</p>
        {#range 1..5 step 0 as n}{n}{/range}
        <button bind:value={one} on:click|x={change}>a</button>
        <style>
          p { color: ; }
          p:global(a, b) { top: 0 }
        </style>
        """;

    assertThat(found(source))
        .containsExactly(
            "3 rune_invalid_arguments_length",
            "4 prop_invalid_pattern",
            "6 constant_assignment",
            "7 js_parse_error",
            "8 rune_invalid_arguments_length",
            "11 a11y_missing_attribute",
            "12 js_parse_error",
            "13 range_invalid_step",
            "14 bind_invalid_target",
            "14 event_handler_invalid_modifier",
            "14 event_directive_deprecated",
            "16 css_empty_declaration",
            "17 css_global_invalid_selector_list");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>\nlet a = $state(1 +);\n</script><input bind:value={a}>",
        "<script>\nlet { a = $bindable() } = $props(;\n</script><input bind:value={a}>",
        "<script>\nimport { count from 'x';\n</script>{$count}",
        "<script>\nexport let a;\nasync functon f() {\n  await a;\n}\n</script>{a}",
        "<script>class A { constructor() { this.a = $state(); this.a = $state() } }</script>",
        "<script module>\nlet a = = 1;\nexport { a };\n</script>",
        "<script>\nlet a: string = 'a';\nlet b: number = 1;\nlet c: T;\n</script>",
        "{#if a}x{#else}y{/if}",
        "{#if a}\n  x\n{#elseif b}\n  y\n{:else}\n  z\n{/if}",
        "{#await a}x{#then b}{b}{:catch e}{e}{/await}",
        "{#iff a}\n  {@const b = a}\n  {b}\n{:else}\n  c\n{/if}",
        "{#each a as b (b.)}\n  <p animate:flip>a</p>\n{/each}",
        "<p class={a.>b</p><style>.c { top: 0 }</style>",
        "<style lang=\"scss\">\n$a: 1;\n$b: 2;\np { top: $a }\n</style>"
      })
  void oneSlipIsOneError(String source) {
    assertThat(Lissom.check(source, CompileOptions.defaults()).diagnostics())
        .filteredOn(one -> !one.isDeprecation())
        .singleElement()
        .matches(one -> one.severity() == Diagnostic.Severity.ERROR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          illegal_await_expression    | <script>async function f() { $state.eager(await a); $state.eager(await b) }</script>
          export_undefined            | <script module>export { a, b }</script>
          derived_invalid_export      | <script module>let a = $derived(1), b = $derived(2); export { a, b }</script>
          runes_mode_invalid_import   | <script>import { beforeUpdate, afterUpdate } from 'svelte'; let a = $state()</script>
          state_field_duplicate       | <script>class A { a = $state(); a = $state(); b = $state(); b = $state() }</script>
          duplicate_class_field       | <script>class A { a = $state(); a() {} b; b }</script>
          attribute_invalid_sequence_expression | <svelte:options runes /><A {@attach a, b} {@attach c, d} />
          """)
  void anErrorDoesNotHideTheNextOfItsKind(String code, String source) {
    assertThat(found(source)).containsExactly("1 " + code, "1 " + code);
  }

  @Test
  void passesOnWhatTheUsersHashThrowsInAFileWithAnError() {
    RuntimeException thrown = new IllegalStateException("no hash");
    CompileOptions options =
        CompileOptions.builder()
            .cssHash(
                (name, filename, css, hash) -> {
                  throw thrown;
                })
            .build();

    assertThatThrownBy(() -> Lissom.check("<p>{a.}</p><style>p { top: 0 }</style>", options))
        .isSameAs(thrown);
  }

  @Test
  void findsTheErrorsOfAModule() {
    String source = "let a = ;\nconst b = 1;\nb++;\nexport let c = $derived(b);";

    assertThat(Lissom.checkModule(source, CompileOptions.defaults()).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("js_parse_error", "constant_assignment", "derived_invalid_export");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|<div>",
        "''|{#if a}",
        "{|(",
        "<script>|{",
        "<script>|a=",
        "<style>|a{",
        "''|{`",
        "''|<",
        "''|{/*",
        "''|</a>",
        "<a |b=\"{",
        "<script>|)",
        "<style>|}",
        "''|<!--",
        "''|{:else}"
      })
  void garbageOfAnyDepthEndsInABoundedNumberOfErrors(String start, String piece) {
    assertThat(Lissom.check(start + piece.repeat(20_000), CompileOptions.defaults()).diagnostics())
        .filteredOn(one -> one.severity() == Diagnostic.Severity.ERROR)
        .hasSizeBetween(1, 510);
  }
}
