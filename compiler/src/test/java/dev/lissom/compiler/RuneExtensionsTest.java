package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lissom.compiler.CompileOptions.Generate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the compiler says of the added runes. In a source, « and » mark the place of the fault. */
class RuneExtensionsTest {
  private static final CompileOptions ASYNC =
      CompileOptions.builder().experimentalAsync(true).build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          function f() { let a = «$prop()»; }              | prop_invalid_placement | let name = $prop()
          { let a = «$prop.rest()»; }                      | prop_invalid_placement | let name = $prop.rest()
          let a = 1 + «$prop()»;                           | prop_invalid_placement | top level
          «$prop.bindable()»;                              | prop_invalid_placement | let name = $prop.bindable()
          export const a = «$prop()»;                      | prop_invalid_placement | top level
          class A { a = «$prop()»; }                       | prop_invalid_placement | top level
          let a = $prop(«$prop()»);                        | prop_invalid_placement | top level
          let «{ a }» = $prop();                           | prop_invalid_pattern | $derived(name)
          let a = $prop(); let b = $prop().as(«'a'»);      | prop_duplicate | .as('name')
          let { a: b } = $props(); let «a» = $prop();      | prop_duplicate | Remove one
          let a = $prop(); let { «a»: b } = $props();      | prop_duplicate | Remove one
          let a = $prop.rest(), «b = $prop.rest()»;        | prop_duplicate_rest | Keep one
          let a = $props(), «b = $prop.rest()»;            | prop_duplicate_rest | Keep one
          let a = $prop.rest(), { «...b» } = $props();     | prop_duplicate_rest | Keep one
          let a = $prop().«as(name)»;                      | prop_invalid_alias | .as('class')
          let a = $prop().«as('$$slots')»;                 | prop_invalid_alias | .as('class')
          let a = $prop().as('b').«as('c')»;               | prop_invalid_alias | once
          let a = «$prop.rest().as('b')»;                  | prop_invalid_name | the first two
          let a = «$prop.required»();                      | prop_invalid_name | $prop.bindable(…)
          let a = «$prop»;                                 | rune_extension_missing_parentheses | $prop(fallback)
          let a = «$derived.fn»;                           | rune_extension_missing_parentheses | $derived.fn((previous)
          let a = «$prop(1, 2)»;                           | rune_extension_invalid_arguments | $prop(fallback)
          let a = «$prop(...b)»;                           | rune_extension_invalid_arguments | $prop(fallback)
          let a = «$prop.rest({})»;                        | rune_extension_invalid_arguments | $prop.rest()
          let a = «$derived.call()»;                       | rune_extension_invalid_arguments | $derived.call(() =>
          let a = «$derived.fn(f, 1, 2)»;                  | rune_extension_invalid_arguments | initial)
          let a = «$derived.async(f, 1)»;                  | rune_extension_invalid_arguments | async () =>
          «$effect.async()»;                               | rune_extension_invalid_arguments | async () =>
          «$inspect(a).debug(1)»;                          | rune_extension_invalid_arguments | $inspect(value).debug()
          f(«$derived.call(g)»);                           | rune_extension_invalid_placement | let name = $derived.call
          class A { static a = «$derived.fn(f)»; }         | rune_extension_invalid_placement | class field
          class A { m() { this.a = «$derived.fn(f)»; } }   | rune_extension_invalid_placement | class field
          let a = «$effect.async(async () => {})»;         | rune_extension_invalid_placement | statement of its own
          f(«$derived(1, { equal })»);                     | state_invalid_placement | initialise a variable
          let a = «$inspect()»;                            | inspect_invalid_placement | statement of its own
          let a = «$inspect(1).debug()»;                   | inspect_invalid_placement | statement of its own
          let a = $derived(1, «{ same: f }»);              | derived_invalid_options | $derived(…, { equal:
          let a = $derived.by(f, «{ equal: true }»);       | derived_invalid_options | $derived.by(…, { equal:
          let a = $derived(1, «{ async equal() {} }»);     | derived_invalid_options | (previous, next) =>
          let a = $derived.call(f, «g»);                   | derived_invalid_options | { equal:
          $effect.async(«() => {}»);                       | async_rune_invalid_function | $effect.async(async () =>
          $effect.async(«async function* () {}»);          | async_rune_invalid_function | $effect.async(async () =>
          let a = $derived.async(«await f()»);             | async_rune_invalid_function | $derived.async(async () =>
          function f() { let a = «$derived.async(async () => 1)»; } | derived_async_invalid_placement | top of the instance
          class A { a = «$derived.async(async () => 1)»; } | derived_async_invalid_placement | top of the instance
          $effect.async(async () => { let a = «$derived(await 1)»; }); | derived_async_invalid_placement | top of the instance
          let a = $prop(); let b = $props(), c = «$props()»; | props_duplicate | first call
          """)
  void rejectsMisuseInScripts(String script, String code, String fix) {
    for (Generate side : Generate.values()) {
      CompileOptions options = ASYNC.toBuilder().generate(side).build();
      assertFault("<script>" + script + "</script>", options, code, fix);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <script module>let a = «$prop()»;</script>         | prop_invalid_placement | instance script
          <p>{«$prop()»}</p>                                 | prop_invalid_placement | instance script
          {let a = «$prop()»}                                | prop_invalid_placement | instance script
          {#if a}{@const b = «$derived.fn(f)»}{/if}          | rune_extension_invalid_placement | let name =
          <p title={«$inspect(a).debug()»}></p>              | inspect_invalid_placement | statement
          <script>let a = «$derived.async»(async () => 1);</script> | derived_async_disabled | experimental.async
          <script>let a = $prop(); «export let b;»</script>  | legacy_export_invalid | $props()
          """)
  void rejectsMisuseInComponents(String source, String code, String fix) {
    assertFault(source, CompileOptions.defaults(), code, fix);
  }

  @Test
  void rejectsPropsInModules() {
    String source = "export const a = «$prop()»;";
    CompileException failure =
        catchThrowableOfType(
            CompileException.class, () -> Lissom.compileModule(plain(source), ASYNC));

    assertDiagnostic(failure.diagnostic(), source, "prop_invalid_placement", "instance script");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $effect.async(«load»);                                      | async_rune_not_inline | in place
          let a = $derived.async(«api.load»);                         | async_rune_not_inline | in place
          $effect.async(«async function again() { await again(); }»); | async_rune_not_inline | no name
          let a = $prop(); let b = $derived.fn((p) => p, «a»);        | state_referenced_locally | $derived
          $effect.async(async () => { let a = $state(0); f(«a»); });  | state_referenced_locally | $derived
          """)
  void warnsUnlessIgnored(String script, String code, String fix) {
    String source = "<script>" + script + "</script>";
    String ignoring = "<!-- svelte-ignore " + code + " -->" + source;

    assertThat(Lissom.compile(plain(source), ASYNC).warnings())
        .singleElement()
        .satisfies(warning -> assertDiagnostic(warning, source, code, fix));
    assertThat(Lissom.compile(plain(ignoring), ASYNC).warnings()).isEmpty();
  }

  @Test
  void leavesPropToSvelteWithExtensionsOff() {
    CompileOptions off = CompileOptions.builder().extensions(false).build();

    assertThat(Lissom.compile("<script>let prop = $prop();</script>", off).js().code())
        .contains("$.store_get(prop, '$prop'");
    assertThat(Lissom.compileModule("export const a = $prop();", off).js().code())
        .contains("a = $prop()");
  }

  @ParameterizedTest
  @EnumSource(Generate.class)
  void saysNothingOfLoweredCode(Generate side) {
    String source =
        """
        <script>
          $inspect();
          let equal = $prop(), size = $prop(1), twice = $prop(size * 2), rest = $prop.rest();
          let list = $derived([size], { equal });
          let late = $derived(await size, { equal });
          let sum = $derived.fn((previous) => previous + size, 0);
          let user = $derived.async(async () => { for await (const a of list) return a; });
          // svelte-ignore async_rune_not_inline
          $effect.async(load);
          $effect.async(async () => {
            let local = $state(0);
            await size;
            // svelte-ignore state_referenced_locally
            console.log(local);
          });
          $inspect(size).debug();
        </script>
        {$inspect(sum).debug()}
        """;

    for (boolean dev : new boolean[] {false, true}) {
      CompileOptions options = ASYNC.toBuilder().generate(side).dev(dev).hmr(dev).build();
      assertThat(Lissom.compile(source, options).warnings()).isEmpty();
    }
  }

  @Test
  void emitsEachHelperOnceAndOnlyWhereItIsCalled() {
    String effects =
        "<script>$effect.async(async () => {}); $effect.async(async () => {});</script>";
    CompileOptions server = ASYNC.toBuilder().generate(Generate.SERVER).build();

    assertThat(Lissom.compile(effects, ASYNC).js().code())
        .containsOnlyOnce("function $$_effectAsync")
        .doesNotContain("$$_derived");
    assertThat(Lissom.compile(effects, server).js().code()).doesNotContain("$$_");
  }

  @Test
  void compilesShorthandsToWhatTheyStandFor() {
    String added =
        """
        <script>
          let a = $prop.bindable(1).as('b');
          let c = $derived.call(() => a);
          $inspect();
          $inspect(a).debug();
        </script>
        {c}
        """;
    String standard =
        """
        <script>
          let { 'b': a = $bindable(1) } = $props();
          let c = $derived.by(() => a);
        </script>
        {c}
        """;

    assertThat(Lissom.compile(added, ASYNC).js().code())
        .isEqualTo(Lissom.compile(standard, ASYNC).js().code());
  }

  private static void assertFault(String source, CompileOptions options, String code, String fix) {
    CompileException failure =
        catchThrowableOfType(CompileException.class, () -> Lissom.compile(plain(source), options));

    assertThat(failure).as("an error in %s", source).isNotNull();
    assertDiagnostic(failure.diagnostic(), source, code, fix);
  }

  private static void assertDiagnostic(Diagnostic found, String source, String code, String fix) {
    assertThat(found.code()).isEqualTo(code);
    assertThat(found.start().character()).isEqualTo(source.indexOf('«'));
    assertThat(found.end().character()).isEqualTo(source.indexOf('»') - 1);
    assertThat(found.fix()).contains(fix);
  }

  private static String plain(String source) {
    return source.replace("«", "").replace("»", "");
  }
}
