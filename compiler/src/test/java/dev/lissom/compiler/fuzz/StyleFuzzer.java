package dev.lissom.compiler.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Jazzer's target for style sheets, over markup that gives selectors something to match. */
public final class StyleFuzzer {
  private static final String MARKUP =
      """
      {#snippet row()}<li class="a {b}"><a href="/" id="c">a</a></li>{/snippet}
      <div class:b><p></p>{#if a}<b></b>{:else}<Child><i></i></Child>{/if}<h1>a</h1></div>
      <ul>{#each a as b}{@render row()}{/each}</ul><svelte:element this={a} {...b} />
      """;

  private StyleFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Survival.check("Fuzz.svelte", MARKUP + "<style>" + new String(bytes, UTF_8) + "</style>");
  }
}
