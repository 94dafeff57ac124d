package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lissom.compiler.fuzz.Survival;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In a shape, each part between {@code «} and {@code »} is repeated, with {@code %} counting. */
class LimitsTest {
  private static final List<CompileOptions> CLIENT_AND_SERVER = Survival.MODES.subList(1, 3);

  static List<String> nested() {
    return List.of(
        "«<div title={a}>»{core}«</div>»<style>div div { top: 0 }</style>",
        "«{#if a}»{core}«{/if}»",
        "«{#each a as b%}»{core}«{/each}»",
        "«{#await a then b}»{core}«{/await}»",
        "«{#snippet s%()}»{core}«{/snippet}»",
        "«<Child {a}>»{core}«</Child>»",
        "«<svelte:element this={a}>»{core}«</svelte:element>»",
        "{«(»core«)»}",
        "{«[»core«]»}",
        "{«f(»core«)»}",
        "{«`${»core«}`»}",
        "<script>x = «{a:»core«}»</script>",
        "<script>let «[»core«]» = $derived(a)</script>",
        "<script>«function f() {»core«}»</script>",
        "<script>x = «class { m() { return »core«}}»</script>",
        "<script>x = /«(»core«)»/</script>",
        "<core></core><style>«core {»top: 0«}»</style>",
        "<core></core><style>«@media x {»core { top: 0 }«}»</style>",
        "<core></core><style>«:is(»core«)» { top: 0 }</style>");
  }

  static List<String> chained() {
    return List.of(
        "{core« + a»}",
        "{core« ?? a»}",
        "{«a ** »core}",
        "{«a ? b : »core}",
        "{core«.m()»}",
        "{core«?.a»}",
        "{#if a}a«{:else if a > %}{b}»{:else}{core}{/if}",
        "<script>if (a) {}« else if (a > %) {}» else core()</script>",
        "<script lang=ts>let core: «A<»B«>»</script>",
        "<script>«a = »core</script>",
        "<script>x = «!»core</script>",
        "<core></core><style>«:global(a) > »core { top: 0 }</style>");
  }

  @ParameterizedTest
  @MethodSource("nested")
  void compilesAThousandLevels(String shape) throws Exception {
    assertCompiles(expand(shape, 1_000));
  }

  @ParameterizedTest
  @MethodSource("nested")
  void refusesNestingOverTheLimit(String shape) throws Exception {
    Diagnostic error = errorOf(expand(shape, 200_000));

    assertThat(error.code()).isEqualTo("nesting_too_deep");
    assertThat(error.start()).isNotNull();
  }

  @ParameterizedTest
  @MethodSource("chained")
  void aChainCountsAsFlat(String shape) throws Exception {
    assertCompiles(expand(shape, 5_000));
  }

  @ParameterizedTest
  @MethodSource("chained")
  void refusesAChainOverTheLimit(String shape) throws Exception {
    Diagnostic error = errorOf(expand(shape, 100_002));

    assertThat(error.code()).isEqualTo("chain_too_long");
    assertThat(error.start()).isNotNull();
  }

  @Test
  void compilesTheLongestChainInTheDeepestMarkup() throws Exception {
    String chain = "{core" + " + a".repeat(99_990) + "}";

    assertCompiles(expand("«{#key a}»" + chain + "«{/key}»", 2_490));
  }

  @Test
  void compilesEveryDepthAroundTheChangeOfStack() throws Exception {
    for (int depth = 10; depth <= 110; depth += 10) {
      assertCompiles(expand("«{#each a as b}»{core}«{/each}»", depth));
    }
  }

  @Test
  void compilesSixteenMebibytes() {
    String paragraph = "<p>" + "word ".repeat(400) + "{a}</p>\n";
    String source = paragraph.repeat((16 << 20) / paragraph.length() + 1);

    assertThat(Lissom.compile(source, CompileOptions.defaults()).js().code().length())
        .isGreaterThan(16_000_000);
  }

  @Test
  void refusesASourceOverTheLimit() throws Exception {
    assertThat(errorOf(" ".repeat(Lissom.MAX_SOURCE_LENGTH + 1)).code())
        .isEqualTo("source_too_large");
  }

  @Test
  void manySiblingRulesMatchAsOneDoes() {
    String rules = "«.c% ~ .c300 { top: 0 }\n.c300 ~ .c% { top: 0 }\n»";
    String source = expand("«<p class=c%></p>»<style>\n" + rules + "</style>", 600);

    List<Diagnostic> unused = Lissom.compile(source, CompileOptions.defaults()).warnings();

    assertThat(unused).hasSize(601);
    for (Diagnostic warning : unused) {
      int item = warning.start().line() / 2;
      boolean standsFirst = warning.start().line() % 2 == 0;
      assertThat(standsFirst ? item >= 300 : item <= 300).as(warning.toString()).isTrue();
    }
  }

  private static void assertCompiles(String source) throws Exception {
    for (CompileOptions mode : CLIENT_AND_SERVER) {
      assertThat(onTinyStack(() -> Lissom.compile(source, mode)).js().code()).contains("core");
    }
  }

  private static Diagnostic errorOf(String source) throws Exception {
    return onTinyStack(
            () ->
                catchThrowableOfType(
                    CompileException.class,
                    () -> Lissom.compile(source, CompileOptions.defaults())))
        .diagnostic();
  }

  /** The JVM raises a size of one byte to the least that it allows. */
  private static <T> T onTinyStack(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "tiny", 1).start();
    return task.get();
  }

  private static String expand(String shape, int count) {
    StringBuilder source = new StringBuilder();
    String[] parts = shape.split("[«»]", -1);
    for (int i = 0; i < parts.length; i++) {
      for (int item = 1; item <= (i % 2 == 0 ? 1 : count); item++) {
        source.append(parts[i].replace("%", Integer.toString(item)));
      }
    }
    return source.toString();
  }
}
