package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.junit.jupiter.api.Test;

/** What conformance cannot show, since the reference compiles no TypeScript modules. */
class ScriptSyntaxTest {
  private static final CompileOptions MODULE =
      CompileOptions.builder()
          .filename("state.svelte.ts")
          .generate(CompileOptions.Generate.SERVER)
          .build();

  @Test
  void dropsTheExportsOfTypes() {
    String code =
        compile(
            """
            import type { Imported } from './types';
            interface Local {}
            const value = 1;
            export { Imported, Local, value };
            """);

    assertThat(code).contains("export { value }").doesNotContain("Imported", "Local");
  }

  @Test
  void erasesAmbientDeclarations() {
    String code = compile("declare global { var counter: number } declare enum Hue { Red }");

    assertThat(code).doesNotContain("counter", "Hue");
  }

  @Test
  void erasesMembersThatOnlyDescribeAType() {
    String code =
        compile(
            """
            export default abstract class {
              [key: string]: unknown;
              abstract size: number;
              add(first: 1): void;
              add(second: number) {}
            }
            """);

    assertThat(code).contains("add(second)").doesNotContain("key", "size", "first");
  }

  @Test
  void refusesCommonJsFormsAndSaysWhatToWrite() {
    Diagnostic error = errorOf("import fs = require('fs');");

    assertThat(error.code()).isEqualTo("typescript_invalid_feature");
    assertThat(error.fix()).contains("`import`");
  }

  @Test
  void readsEachGuessAtTypeArgumentsOnce() {
    String source = "x = " + "a < { [".repeat(100) + "b" + "]: 1 }".repeat(100);

    assertThat(compile(source)).contains("[b]: 1");
  }

  @Test
  void countsAChainInParenthesesTowardsTheChainAroundIt() {
    String links = " + a".repeat(60_000);

    assertThat(errorOf("x = (a" + links + ")" + links).code()).isEqualTo("chain_too_long");
  }

  private static String compile(String source) {
    return Lissom.compileModule(source, MODULE).js().code();
  }

  private static Diagnostic errorOf(String source) {
    return catchThrowableOfType(CompileException.class, () -> compile(source)).diagnostic();
  }
}
