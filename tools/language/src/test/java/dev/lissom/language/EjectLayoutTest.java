package dev.lissom.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.Lissom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Comments keep their meaning, and the result reads as if a person had written it. */
class EjectLayoutTest {
  private static final CompileOptions OPTIONS =
      CompileOptions.builder().filename("App.svelte").build();

  private static String eject(String source) {
    return Eject.source(source, OPTIONS, "h").code();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/** @type {{ a: string }} The {title}. */",
        "/** The {title}. @type {{ a: string }} */",
        "/**\n   * The {title}.\n   * @type {{\n   *   a: string\n   * }}\n   */"
      })
  void takesTheTypeOutOfCommentThatSaysMore(String comment) {
    assertThat(eject("<script>\n  " + comment + "\n  let title = $prop();\n</script>"))
        .isEqualTo(
            """
            <script>
              /** @type {{ title: { a: string } }} */
              let {
                /** The {title}. */
                title
              } = $props();
            </script>""");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// @ts-nocheck",
        "/* eslint-disable */",
        "/// <reference types='a' />",
        "// Copyright us",
        "// Ours.\n"
      })
  void importsBelowCommentAboutTheFile(String header) {
    String module = header + "\nconst a = $derived.fn((b) => b);\n";

    assertThat(eject("<script>\n  " + header + "\n  let n = $prop();\n</script>{#range n}{/range}"))
        .startsWith("<script>\n  " + header + "\n  import { rangeUntil } from 'h';\n\n  let { n }");
    assertThat(
            Eject.source(module, OPTIONS.toBuilder().filename("a.svelte.js").build(), "h").code())
        .startsWith(header + "\nimport { withPrevious } from 'h';\n\nconst a");
  }

  @Test
  void importsAboveCommentAboutTheNextLine() {
    assertThat(
            eject("<script>\n  // @ts-expect-error\n  let n = f();\n</script>{#range n}{/range}"))
        .contains("from 'h';\n\n  // @ts-expect-error\n  let n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{#with f() as a}<img src={a}><img src={a}>{/with}",
        "<p>{#with f() as a}<img src={a}><img src={a}>{/with}</p>",
        "{#switch f()}{:case 1, 2}<img src='a'>{/switch}",
        "{#await f()}<img src='a'>{:finally}<img src='a'>{/await}"
      })
  void ignoredWarningsStayIgnored(String block) {
    String ignoring = "<!-- svelte-ignore a11y_missing_attribute -->" + block;

    for (String source :
        new String[] {"{#if x}" + ignoring + "{/if}", "<svelte:options runes />" + ignoring}) {
      assertThat(Lissom.compile(eject(source), OPTIONS).warnings())
          .extracting("code")
          .doesNotContain("a11y_missing_attribute");
    }
  }

  @Test
  void propsThatMoveDownLeaveNoBlankLine() {
    assertThat(
            eject(
                "<script>\n  let a = $prop();\n  let b = $prop();\n\n  const base = 10;\n  let max = $prop(base);\n</script>"))
        .isEqualTo(
            "<script>\n  const base = 10;\n  let { a, b, max = base } = $props();\n</script>");
  }

  @Test
  void tagsAfterOtherContentAddOneLineBreakAtMost() {
    assertThat(eject("{#if x}\n<hr>\n{#with f() as s}\n<b>{$s}</b>\n{/with}\n{/if}"))
        .contains("<hr>\n{@const s = f()}{@const sValue = subscription(s)}\n<b>");
  }

  @Test
  void newScriptFollowsThatOfTheModule() {
    assertThat(eject("<script module>let a;</script>\n\n{#with n = 0}{n}{/with}"))
        .isEqualTo("<script module>let a;</script>\n\n<script>\n  let n = 0;\n</script>\n\n{n}");
  }

  @Test
  void generatorGetsTheResultTypeOfItsFunction() {
    String effect =
        "<script lang='ts'>$effect.async(async (): Promise<%s> => { await 0; %s });</script>";

    assertThat(eject(effect.formatted("void", ""))).contains("(): Generator<unknown, void> {");
    assertThat(eject(effect.formatted("() => void", "return f();")))
        .contains("(): Generator<unknown, (() => void) | Promise<() => void>> {");
  }

  @Test
  void comparisonIsWrappedOnlyIfItMayChange() {
    String derived = "<script>%s; const a = $derived(f(), { %s });</script>";

    assertThat(eject(derived.formatted("const equal = () => true", "equal"))).contains("{ equal }");
    assertThat(eject(derived.formatted("", "equal: Object.is"))).contains("{ equal: Object.is }");
    assertThat(
            eject(derived.formatted("const { previous, equal = () => true } = $props()", "equal")))
        .contains("{ equal: (previous, next) => equal(previous, next) }");
  }
}
