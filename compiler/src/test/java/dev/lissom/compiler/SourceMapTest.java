package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceMapTest {
  private static final String SOURCE = "<h1>{title}</h1><style>h1 { top: 0 }</style>";

  @ParameterizedTest
  @CsvSource({
    "src/a/App.svelte, '', App.svelte",
    "src/a/App.svelte, src/a/App.js, App.svelte",
    "src/a/App.svelte, ./out/b/App.js, ../../src/a/App.svelte",
    "/app/src/App.svelte, /app/out/App.js, ../src/App.svelte",
    "C:\\app\\App.svelte, C:\\out\\App.js, ../app/App.svelte",
    "C:\\app\\App.svelte, D:\\out\\App.js, C:/app/App.svelte"
  })
  void theSourceIsNamedFromTheOutput(String filename, String output, String source) {
    CompileOptions options =
        CompileOptions.builder().filename(filename).outputFilename(output).build();
    SourceMap map = Lissom.compile(SOURCE, options).js().map();

    assertThat(map.sources()).containsExactly(source);
    assertThat(map.sourcesContent()).containsExactly(SOURCE);
    assertThat(map.mappings()).isNotEmpty();
  }

  @Test
  void theMapOfTheCssNamesItsFile() {
    CompileOptions options =
        CompileOptions.builder().filename("src/App.svelte").cssOutputFilename("out/a.css").build();
    SourceMap map = Lissom.compile(SOURCE, options).css().orElseThrow().map();

    assertThat(map.file()).isEqualTo("a.css");
    assertThat(map.sources()).containsExactly("../src/App.svelte");
  }

  @Test
  void anyTextSurvivesAsJson() {
    List<String> contents = Arrays.asList("\"\\\n\0é\uD83D", null);
    SourceMap map = new SourceMap(null, List.of("a", "b"), contents, List.of(), "AAAA");

    assertThat(map.toJson())
        .isEqualTo(
            """
            {"version":3,"sources":["a","b"],"sourcesContent":["\\"\\\\\\n\\u0000é\\ud83d",null],\
            "names":[],"mappings":"AAAA"}""");
  }

  @Test
  void anInputMapLeadsOnToTheOriginal() {
    // The whole first line came from line 3, column 2 of the second source, counting from 0.
    Map<String, Object> input =
        Map.of("sources", List.of("a.pug", "b.pug"), "sourceRoot", "views", "mappings", "ACGE");
    CompileOptions options =
        CompileOptions.from(
            Map.of("filename", "src/App.svelte", "outputFilename", "out/a.js", "sourcemap", input));
    SourceMap map = Lissom.compile(SOURCE, options).js().map();

    assertThat(map.sources()).containsExactly("../src/views/a.pug", "../src/views/b.pug");
    assertThat(map.mappings()).matches(";*\\w+CGE([,;]+[\\w+/]+AAA)*;*");
  }

  @Test
  void whatThePreprocessorMadeUpLeadsNowhere() {
    SourceMap input = new SourceMap(null, List.of("a.pug"), List.of(), List.of(), ";AAAA");
    CompileOptions options = CompileOptions.builder().sourcemap(input).build();

    assertThat(Lissom.compile(SOURCE, options).js().map().mappings())
        .matches(";*[\\w+/]{1,2}([,;]+[\\w+/]{1,2})*;*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"AA", "AAAg", "A!AA", "ACAA", "AADA", "AAAAA", "AAAAAA", "gggggggggA"})
  void malformedMappingsAreRefused(String mappings) {
    SourceMap input = new SourceMap(null, List.of("a"), List.of(), List.of(), mappings);

    assertThatThrownBy(() -> CompileOptions.builder().sourcemap(input))
        .hasMessageContaining("options_invalid_value");
  }
}
