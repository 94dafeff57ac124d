package dev.lissom.compiler.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclaredPropsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          let { a, b: c, 'd-e': f, g = 1, h: i = $bindable(), 7: j } = $props() | a b d-e g h 7
          const { a }: { a: string; b: number } = $props()                      | a
          let a = $prop(), b = $prop(1).as('class'), c = $prop.bindable()       | a class c
          let { a } = $props(); let b = $prop()                                 | a b
          let {} = $props(); let id = $props.id()                               | ``
          export let a, b = 1; export var c; let d; export { d as class }       | a b c class
          export let { a, b: [c] } = {}                                         | a c
          export const a = 1; export function b() {}                            | ``
          let a = $state(); export { a }                                        | ``
          let { a } = $props(); const b = await a; function c() { this.d }      | a
          let a = '$$props', b; /* let { c, ...d } = $props() */                | ``
          """)
  void namesEachPropAsTheParentSpellsIt(String script, String names) {
    DeclaredProps props = DeclaredProps.of("<script lang=\"ts\">" + script + "</script>");

    assertThat(String.join(" ", props.names())).isEqualTo(names);
    assertThat(props.rest()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <script>let { a, ...others } = $props()</script>         | others
          <script>let props = $props()</script>                    | props
          <script>let more = $prop.rest()</script>                 | more
          <script>export let a; const b = $$props.b</script>       | $$props
          <p {...$$restProps}></p>                                 | $$restProps
          <p>{this.title}</p>                                      | this
          <script>let { a } = $props()</script><this.Icon />       | this
          {#snippet a()}<p onclick={() => this.b}></p>{/snippet}   | this
          """)
  void findsTheRestInEachSpelling(String source, String name) {
    DeclaredProps.Rest rest = DeclaredProps.of(source).rest();

    assertThat(source.substring(rest.start(), rest.end())).startsWith(name);
  }

  @Test
  void aFunctionInTheMarkupKeepsItsOwnThis() {
    assertThat(DeclaredProps.of("<p onclick={function () { this.remove() }}></p>").rest()).isNull();
  }

  @Test
  void passesOverAStyleInAnotherLanguage() {
    String source =
        "<style lang=\"scss\">$a: 1; // {\n</style><script>export let a</script>{this.b}";
    DeclaredProps props = DeclaredProps.of(source);

    assertThat(props.names()).containsExactly("a");
    assertThat(props.rest().start()).isEqualTo(source.indexOf("this"));
  }

  @Test
  void readsADeepComponent() {
    String source = "<script>export let a</script>" + "<b>".repeat(2000) + "</b>".repeat(2000);

    assertThat(DeclaredProps.of(source).names()).containsExactly("a");
  }

  @Test
  void givesNothingForABrokenComponent() {
    assertThat(DeclaredProps.of("<script>let { a } = $props()</script>{#if}")).isNull();
  }
}
