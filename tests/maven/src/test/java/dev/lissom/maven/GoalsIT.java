package dev.lissom.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.maven.harness.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoalsIT {
  private static final String SOURCES = "plain/src/main/svelte/";
  private static final String OUTPUT = "plain/target/classes/lissom/";

  private Sandbox sandbox;

  @BeforeEach
  void copy(@TempDir Path scratch) throws IOException {
    sandbox = new Sandbox(Path.of("src/it"), scratch);
  }

  @Test
  void buildsAgainOnlyAfterAChange() throws IOException {
    sandbox.write(SOURCES + "pages/Old.svelte", "Soon gone");
    assertThat(sandbox.build("plain", "compile")).contains("Built 2 pages");

    // It would fail if it started a bundler.
    sandbox.setVariable("LISSOM_ESBUILD", sandbox.path("no-esbuild"));
    sandbox.write(SOURCES + "pages/Old.svelte", "Soon gone");
    assertThat(sandbox.build("plain", "compile")).contains("The pages are up to date");

    sandbox.setVariable("LISSOM_ESBUILD", "");
    Files.delete(sandbox.path(SOURCES + "pages/Old.svelte"));
    assertThat(sandbox.build("plain", "compile")).contains("Built 1 page");
    assertThat(sandbox.path(OUTPUT + "assets"))
        .isDirectoryContaining("glob:**/Home-*.js")
        .isDirectoryNotContaining("glob:**/Old-*");
  }

  @Test
  void reportsAnErrorAsIdesLinkIt() throws IOException {
    sandbox.write(SOURCES + "pages/Home.svelte", "<h1>Shop</h1>\n  {#if open}\n");
    sandbox.write(
        SOURCES + "pages/Imports.svelte",
        "<script>import 'unlisted'; import '$java/com.example';</script>");

    assertThat(sandbox.failToBuild("plain", "compile"))
        .contains(
            "\n[ERROR] " + sandbox.path(SOURCES + "pages/Home.svelte") + ":[2,3] block_unclosed: ",
            "2 |   {#if open}",
            "add its mvnpm jar",
            "write `import type`",
            "have 3 errors")
        .doesNotContain("\tat ");
    assertThat(sandbox.path(OUTPUT)).doesNotExist();
    assertThat(sandbox.path("plain/target/lissom/dev.properties")).exists();
  }

  @Test
  void sumsUpDeprecationsAndFailsOnThemOnlyOnRequest() throws IOException {
    sandbox.write(
        SOURCES + "pages/Home.svelte", "<p class:a={true}>a</p>\n<p class:b={true}>b</p>");
    String home = "[WARNING] " + sandbox.path(SOURCES + "pages/Home.svelte");
    String summary =
        home
            + ":[1,4] class_directive_deprecated: `class:` is deprecated (first of 2 in this file)";
    String second = home + ":[2,4] class_directive_deprecated: ";

    assertThat(sandbox.build("plain", "compile", "lissom:check", "-Dlissom.failOnWarnings"))
        .containsSubsequence(
            summary, "Built 1 page", summary, "-Dlissom.listDeprecations", "Checked 1 file")
        .doesNotContain(second);
    assertThat(sandbox.build("plain", "compile", "-Dlissom.listDeprecations")).contains(second);
    assertThat(sandbox.failToBuild("plain", "compile", "-Dlissom.failOnAllWarnings"))
        .contains(second, "have 2 warnings, and failOnAllWarnings is set");
  }

  @Test
  void checksTypesAgainstTheRecordsWhenAsked() throws IOException {
    sandbox.write(
        "plain/src/main/java/com/example/Product.java",
        "package com.example; public record Product(String name) {}");
    sandbox.write(SOURCES + "lib/label.ts", "export const label = (text: string) => text;");
    sandbox.write(
        SOURCES + "lib/Card.svelte",
        """
        <script lang="ts">
          import type { Product } from '$java/com.example';
          import { label } from '$lib/label';
          let product: Product = $prop();
        </script>
        {label(product.name)}
        {product.nmae}
        """);

    assertThat(sandbox.failToBuild("plain", "compile", "lissom:check", "-Dlissom.checkTypes"))
        .contains(
            sandbox.path(SOURCES + "lib/Card.svelte") + ":[7,10] ts2339: Property 'nmae'",
            "have 1 error");
  }

  @Test
  void checksWhatNoPageImports() throws IOException {
    sandbox.write(SOURCES + "lib/Unused.svelte", "<img src=\"/a.png\">");
    String warning =
        "[WARNING] "
            + sandbox.path(SOURCES + "lib/Unused.svelte")
            + ":[1,1] a11y_missing_attribute: ";

    assertThat(sandbox.build("plain", "lissom:check")).contains(warning, "Checked 2 files");
    assertThat(sandbox.failToBuild("plain", "lissom:check", "-Dlissom.failOnWarnings"))
        .contains(warning, "have 1 warning");
    assertThat(sandbox.path("plain/target")).doesNotExist();
  }
}
