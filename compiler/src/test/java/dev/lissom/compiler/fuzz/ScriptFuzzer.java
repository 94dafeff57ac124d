package dev.lissom.compiler.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Jazzer's target for JavaScript and TypeScript, as a module and as a component's script. */
public final class ScriptFuzzer {
  private ScriptFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String code = new String(bytes, UTF_8);
    Survival.check("fuzz.svelte.js", code);
    Survival.check("Fuzz.svelte", "<script lang=\"ts\">" + code + "</script><p>{a} {b}</p>");
  }
}
