package dev.lissom.compiler.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Jazzer's target for whole components. */
public final class MarkupFuzzer {
  private MarkupFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Survival.check("Fuzz.svelte", new String(bytes, UTF_8));
  }
}
