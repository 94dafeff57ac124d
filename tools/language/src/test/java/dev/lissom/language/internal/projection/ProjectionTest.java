package dev.lissom.language.internal.projection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Syntax;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What the projections mean is tested through {@code lissom check --types}, on the same samples.
 */
class ProjectionTest {
  private static final Path SAMPLES = Path.of("../cli/src/test/resources/types");
  private static final List<String> TYPED =
      List.of("{", "}", "(", ")", "<", ">", ".", "\"", "'", "=", ":", ",", " ", "{#", "{@", "/*");

  @Test
  void everyNameHasACopyThatLeadsBackToIt() throws IOException {
    for (String source : samples()) {
      Syntax syntax = Syntax.ofComponent(source, true);
      Projection projection = Projection.of(syntax, "A.svelte");
      for (Identifier name : syntax.symbols().all()) {
        List<Integer> copies = projection.copiesOf(name.start);
        copies.removeIf(at -> !projection.text().startsWith(name.name, at));

        assertThat(copies).as("%s at %d in %s", name.name, name.start, source).isNotEmpty();
        Span back = projection.sourceOf(copies.get(0), copies.get(0) + name.name.length());
        assertThat(List.of(back.start, back.end))
            .containsExactly(name.start, name.start + name.name.length());
      }
    }
  }

  @Test
  void aHalfWrittenFileHasOneWithTrueMappings() throws IOException {
    Random random = new Random(1);
    for (String source : samples()) {
      for (int i = 0; i < Integer.getInteger("edits", 60); i++) {
        int at = random.nextInt(source.length());
        String rest = source.substring(Math.min(source.length(), at + random.nextInt(12)));
        String typed = TYPED.get(random.nextInt(TYPED.size()));
        assertMapped(source.substring(0, at) + List.of("", rest, typed + rest).get(i % 3));
      }
    }
  }

  @Test
  void thePlaceAfterADotIsKeptForCompletion() {
    String source = "<script>let user = {};</script><p title={user.}>{}</p>";
    Projection projection = Projection.of(Syntax.ofComponent(source, true), "A.svelte");

    assertThat(projection.copiesOf(source.indexOf(".}") + 1))
        .singleElement()
        .matches(at -> projection.text().startsWith("user.", at - "user.".length()));
    assertThat(projection.copiesOf(source.indexOf("{}<") + 1)).hasSize(1);
  }

  @Test
  void aDeepFileNeedsNoLargeStack() {
    assertMapped("{#if a}<p>".repeat(900) + "</p>{/if}".repeat(900));
  }

  private static void assertMapped(String source) {
    Projection projection;
    try {
      projection = Projection.of(Syntax.ofComponent(source, true), "A.svelte");
    } catch (RuntimeException e) {
      throw new AssertionError(source, e);
    }
    int end = 0;
    for (Projection.Segment part : projection.segments()) {
      boolean isTrue =
          part.start() >= end
              && part.sourceStart() <= part.sourceEnd()
              && part.sourceEnd() <= source.length()
              && (!part.isCopy()
                  || projection
                      .text()
                      .substring(part.start(), part.end())
                      .equals(source.substring(part.sourceStart(), part.sourceEnd())));
      if (!isTrue) {
        throw new AssertionError(part + " in " + source);
      }
      end = part.end();
    }
  }

  private static List<String> samples() throws IOException {
    List<String> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SAMPLES)) {
      for (Path file :
          files.filter(path -> path.toString().endsWith(".svelte")).sorted().toList()) {
        sources.add(Files.readString(file));
      }
    }
    assertThat(sources).isNotEmpty();
    return sources;
  }
}
