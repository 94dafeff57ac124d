package dev.lissom.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.Diagnostic;
import dev.lissom.compiler.Lissom;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EjectTest {
  private static final CompileOptions OPTIONS =
      CompileOptions.builder().filename("App.svelte").experimentalAsync(true).build();

  private static Ejected eject(String source) {
    return Eject.source(source, OPTIONS, "./h.svelte.js");
  }

  private static Diagnostic errorOf(String source) {
    return catchThrowableOfType(EjectException.class, () -> eject(source)).diagnostic();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF<p>a</p>\r\n",
        "{#if open}",
        "<script>let a = ;</script>",
        "<script>const prop = store();</script>{$prop()}",
        "<style lang='scss'>$a: 1; a { b: #{$a} }</style>",
        "<template lang='pug'>p {a b}</template>",
        "{(function () { return this; })()}"
      })
  void leavesPlainFileAsItIs(String source) {
    Ejected ejected = eject(source);

    assertThat(ejected.code()).isEqualTo(source);
    assertThat(ejected.map()).isNull();
    assertThat(ejected.helpers()).isEmpty();
  }

  @Test
  void keepsByteOrderMarkLineEndingsAndOtherLanguages() {
    String style = "<style lang=\"scss\">$a: 1; // it's\r\n</style>";

    Ejected ejected = eject("\uFEFF{#range size as n}\r\n\t{n}\r\n{/range}\r\n" + style);

    assertThat(ejected.code())
        .isEqualTo(
            "\uFEFF<script>\r\n\timport { rangeUntil } from './h.svelte.js';\r\n</script>\r\n\r\n"
                + "{#each rangeUntil(0, size) as n (n)}\r\n\t{n}\r\n{/each}\r\n"
                + style);
    assertThat(ejected.map().sources()).containsExactly("App.svelte");
  }

  @Test
  void passesOnWhatOnlyPreprocessorsRead() {
    String coffee = "<script lang=\"coffee\">size = -> 3</script>";
    String enumeration = "<script lang=\"ts\">enum Kind { A }</script>";

    assertThat(eject(coffee + "{#range size()}x{/range}").code())
        .startsWith("<script module>")
        .contains(coffee + "{#each rangeUntil(0, size())");
    assertThat(eject(enumeration + "{#range 2}x{/range}").code())
        .isEqualTo(enumeration + "{#each { length: 2 } as _}x{/each}");
  }

  @Test
  void mergesPropsWithTheirTypesAndComments() {
    Ejected ejected =
        eject(
            """
            <script lang="ts">
              /** The heading. */
              let title: string = $prop();
              let size = $prop(16); // pixels
              let name = $prop.bindable<string | undefined>().as('data-name');
            </script>
            """);

    assertThat(ejected.code())
        .isEqualTo(
            """
            <script lang="ts">
              let {
                title,
                size = 16, // pixels
                'data-name': name = $bindable()
              }: {
                /** The heading. */
                title: string;
                size?: number;
                'data-name'?: string | undefined;
              } = $props();
            </script>
            """);
  }

  @Test
  void declaresInTheNearestBlockAndRenamesWhatWouldClash() {
    Ejected ejected =
        eject(
            """
            {#for key: row in rows}
              <li>
                {#with row.parent as row}
                  {#switch kindOf(row)}
                    {:case 1, 2}
                      <Row {row} />
                    {:default}
                      {key}
                  {/switch}
                {/with}
              </li>
            {/for}
            """);

    assertThat(ejected.code())
        .isEqualTo(
            """
            {#each Object.entries(rows ?? {}) as [key, row] (key)}
              {@const row2 = row.parent}
              {@const subject = kindOf(row2)}
              <li>
                {#if subject === 1 || subject === 2}
                  <Row row={row2} />
                {:else}
                  {key}
                {/if}
              </li>
            {/each}
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{#with n = 0}<b onclick={() => n++}>{n}</b>{/with}",
        "{#with a + 1 as b}{b}{/with}{#switch f()}{:case 1, 2}x{/switch}{this.a}",
        "<script>let a = $prop();</script>{#with n = a}{n}{/with}",
        "<script>$effect.async(async () => { await 0; });</script>",
        "<script>const a = $derived.fn((b) => b);</script>",
        "<A>{#with f() as a}{#snippet s()}{a}{/snippet}{@render s()}{/with}</A>",
        "<script>$inspect(); // all\nlet a = $state(); a = 1;</script>",
        "<script>$inspect();</script>"
      })
  void keepsTheMode(String source) {
    CompileOptions plain = OPTIONS.toBuilder().extensions(false).build();

    assertThat(Lissom.compile(eject(source).code(), plain).runes())
        .isEqualTo(Lissom.compile(source, OPTIONS).runes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{#for a of /* one */ list /* two */}{a}{/for}",
        "{#range /* one */ 1..n /* two */ as i}{i}{/range}",
        "{#with /* one */ f(/* two */) as a}{a}{/with}",
        "{#switch /* one */ a}{:case 1 /* two */, 2}x{/switch}",
        "<script>let a = /* one */ $prop(/* two */);</script>",
        "<script>$effect.async(/* one */ async () => /* two */ await 0);</script>",
        "<script>let a = $derived.async(async () => /* one */ f() /* two */);</script>"
      })
  void keepsComments(String source) {
    assertThat(eject(source).code()).containsOnlyOnce(" one ").containsOnlyOnce(" two ");
  }

  @Test
  void ejectsModules() {
    CompileOptions module = CompileOptions.builder().filename("a.svelte.ts").build();

    Ejected ejected =
        Eject.source("class A { n = $derived.fn<number>((n) => n, 0); }\n", module, "h");

    assertThat(ejected.code())
        .isEqualTo(
            """
            import { withPrevious } from 'h';

            class A { n = $derived.by<number>(withPrevious((n) => n, 0)); }
            """);
  }

  @Test
  void givesTheErrorsAndWarningsOfExtensions() {
    assertThat(errorOf("{#range 1..2 step 0}{/range}").code()).isEqualTo("range_invalid_step");
    assertThat(errorOf("{#range}{/range}").code()).isEqualTo("range_invalid_syntax");
    assertThat(eject("<img>{#switch a}{:case 1}a{:case 1}b{/switch}").warnings())
        .extracting(Diagnostic::code)
        .containsExactly("switch_duplicate_case");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <script>const a = $state(new Set());</script>{#for k in a}{k}{/for} | for_mistaken_subject
          <script>const a = 3;</script><!-- svelte-ignore for_mistaken_subject --><p>{#for k of a}{k}{/for}</p> |
          <script>export let a = 3;</script>{#for k of a}{k}{/for} |
          <script>let a = $prop({});</script>{#for k of a}{k}{/for} |
          <script>let a = $state({}); a = [];</script>{#for k of a}{k}{/for} |
          <script>$effect.async(async () => { for await (const a of b); });</script> | eject_loop_listeners
          <script>$effect.async(async () => { while (a) await b(); });</script> | eject_loop_listeners
          <script>$effect.async(async () => { for (const a of b) await a; while (a) b(); });</script> |
          """)
  void warnsOfWhatPlainSvelteWillNotDo(String source, String code) {
    assertThat(eject(source).warnings())
        .extracting(Diagnostic::code)
        .isEqualTo(code == null ? List.of() : List.of(code));
  }

  @Test
  void refusesByNameAndPlace() {
    Diagnostic refusal =
        errorOf(
            """
            <script>
              class A extends B { m() { $effect.async(async () => { super.x = await 1; }); } }
            </script>
            """);

    assertThat(refusal.code()).isEqualTo("eject_refused");
    assertThat(refusal.message()).contains("`super`");
    assertThat(refusal.start().line()).isEqualTo(2);
  }

  @Test
  void addsHelpersToModuleWithoutLosingAny() {
    String edited = Eject.addHelpers("", List.of("range")) + "// Ours.\n";

    String grown = Eject.addHelpers(edited, List.of("range", "rangeUntil"));

    assertThat(grown).startsWith(edited).contains("function rangeUntil(");
    assertThat(grown).containsOnlyOnce("function range(").containsOnlyOnce("function count(");
    assertThatIllegalArgumentException().isThrownBy(() -> Eject.addHelpers("x", List.of()));
  }

  @Test
  void helpersCompileWithoutWarningOrSveltesInternals() {
    CompileOptions module =
        CompileOptions.builder().filename("h.svelte.js").extensions(false).build();

    assertThat(Lissom.compileModule(Eject.allHelpers(), module).warnings()).isEmpty();
    assertThat(Eject.allHelpers()).doesNotContain("svelte/internal").isASCII();
  }
}
