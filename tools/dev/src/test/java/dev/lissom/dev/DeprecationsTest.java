package dev.lissom.dev;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DeprecationsTest extends ServerFixture {
  @Test
  void eachKindIsToldOnceInASession() throws Exception {
    write("index.html", "<script type='module' src='/A.svelte'></script>");
    write("A.svelte", "<script>import B from './B.svelte';</script><p class:a><B /></p>");
    write("B.svelte", "<p class:b>b</p>");
    write("C.svelte", "<img src='c' class:c use:c>");
    develop();

    assertThat(get("/", "Accept: text/html").status()).isEqualTo(200);
    write("index.html", "<script type='module' src='/C.svelte'></script>");
    assertThat(get("/", "Accept: text/html").status()).isEqualTo(200);

    assertThat(lines)
        .filteredOn(line -> line.contains(" warning "))
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .contains(
                        "A.svelte:1:48", "class_directive_deprecated", "first of 2 in 2 files"),
            line -> assertThat(line).contains("C.svelte", "a11y_missing_attribute"),
            line -> assertThat(line).contains("C.svelte", "action_deprecated"));
  }
}
