package dev.lissom.compiler.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.compiler.CompileException;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.Diagnostic;
import dev.lissom.compiler.Lissom;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.EditBuffer;
import dev.lissom.compiler.internal.syntax.Symbols;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Comment;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The parse for tools, over every library component and conformance case, whole and damaged. */
class RecoveryTest {
  private static final int SEED = Integer.getInteger("seed", 1);
  private static final String JUNK = "{}()[]<>\"'`/\\.,;:=#@$*! \n";

  private static List<Sample> components;

  /** A text with another in the place of one stretch. */
  private record Damage(Sample sample, int start, int end, String junk) {
    static Damage in(Sample sample, int from, int to, Random random) {
      int start = from + random.nextInt(to - from);
      String junk = String.valueOf(JUNK.charAt(random.nextInt(JUNK.length())));
      return switch (random.nextInt(4)) {
        case 0 -> new Damage(sample, start, start, junk);
        case 1 -> new Damage(sample, start, start + 1, junk);
        case 2 -> new Damage(sample, start, Math.min(to, start + 1 + random.nextInt(12)), "");
        default -> new Damage(sample, start, Math.min(to, start + 400), "");
      };
    }

    String text() {
      return sample.source().substring(0, start) + junk + sample.source().substring(end);
    }

    int moved(int offset) {
      return offset < start ? offset : offset + junk.length() - (end - start);
    }

    @Override
    public String toString() {
      return sample.filename() + ": " + Coverage.around(text(), start);
    }
  }

  @BeforeAll
  static void install() throws Exception {
    components =
        Sample.ofLibraries().stream()
            .filter(sample -> sample.isComponent() && !sample.source().isBlank())
            .toList();
    assertThat(components).hasSizeGreaterThan(1_500);
  }

  @Test
  void aValidComponentHasNoErrorAndIsJavaScriptWithoutItsTypes() {
    List<String> faults = new ArrayList<>();
    for (Sample sample : components) {
      Syntax syntax = Syntax.ofComponent(sample.source(), true);
      assertThat(syntax.errors()).as(sample.filename()).isEmpty();
      Coverage.check(syntax);
      // The guesses are at work only in a file with an error, so this gives it one.
      Syntax guessed = Syntax.ofComponent("{)}\n" + sample.source(), true);
      if (guessed.errors().size() != 1) {
        faults.add(sample.filename() + guessed.errors());
      }
      if (syntax.root().typescript) {
        EditBuffer plain = new EditBuffer(syntax.text());
        syntax.types().all().forEach(type -> plain.remove(type.start, type.end));
        String text = plain.text().replaceAll("lang=.ts.", "");
        Syntax.ofComponent(text, true).errors().stream()
            .map(error -> error.message() + Coverage.around(text, error.start()))
            .forEach(faults::add);
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void aCutOrGarbledFileHasSpansThatCoverIt() throws IOException {
    Random random = new Random(SEED);
    List<String> faults = new ArrayList<>();
    for (Sample sample : Stream.concat(components.stream(), Sample.all().stream()).toList()) {
      int length = sample.source().length();
      for (int i = 0; i < 3 && length > 0 && sample.isComponent(); i++) {
        Damage damage =
            i == 0
                ? new Damage(sample, random.nextInt(length), length, "")
                : Damage.in(sample, 0, length, random);
        try {
          Syntax syntax = Syntax.ofComponent(damage.text(), true);
          Coverage.check(syntax);
          syntax.symbols();
          requireCompileErrorAmongThoseOfCheck(new Sample(sample.filename(), damage.text()));
        } catch (RuntimeException | AssertionError e) {
          faults.add(damage + "\n" + e + " at " + e.getStackTrace()[0]);
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void anErrorInOneTagLeavesTheOtherNamesResolved() {
    Random random = new Random(SEED);
    List<String> faults = new ArrayList<>();
    int broken = 0;
    for (Sample sample : components) {
      Syntax whole = Syntax.ofComponent(sample.source(), true);
      List<Span> tags = new ArrayList<>();
      addTags(whole, whole.root().markup, tags);
      for (int i = 0; i < 3 && !tags.isEmpty(); i++) {
        Span tag = tags.get(random.nextInt(tags.size()));
        Damage damage = Damage.in(sample, tag.start + 1, tag.end, random);
        Syntax syntax = Syntax.ofComponent(damage.text(), true);
        if (!syntax.errors().isEmpty()) {
          broken++;
          addLostName(whole.symbols(), syntax.symbols(), tag, damage, faults);
        }
      }
    }
    assertThat(broken).isGreaterThan(components.size());
    assertThat(faults).isEmpty();
  }

  private static void addTags(Syntax syntax, Fragment fragment, List<Span> tags) {
    for (TemplateNode node : fragment.nodes) {
      if (!(node instanceof Text || node instanceof Comment)) {
        tags.addAll(node.fragments().isEmpty() ? List.of(node) : syntax.tags().of(node));
      }
      node.fragments().forEach(inner -> addTags(syntax, inner, tags));
    }
  }

  private static void addLostName(
      Symbols before, Symbols after, Span tag, Damage damage, List<String> faults) {
    for (Identifier name : before.all()) {
      Binding binding = before.declarationOf(name);
      if (binding == null || tag.contains(name) || tag.contains(binding.node)) {
        continue;
      }
      Identifier found = after.at(damage.moved(name.start));
      Binding now = found == null ? null : after.declarationOf(found);
      if (now == null || now.node.start != damage.moved(binding.node.start)) {
        faults.add(damage + "\nloses " + name.name + (now == null ? "" : " to another"));
        return;
      }
    }
  }

  @Test
  void checkFindsTheErrorOfCompileAndNoneWhereThatFindsNone() throws IOException {
    Sample.all().forEach(RecoveryTest::requireCompileErrorAmongThoseOfCheck);
  }

  private static void requireCompileErrorAmongThoseOfCheck(Sample sample) {
    CompileOptions options =
        CompileOptions.builder()
            .filename(sample.filename())
            .generate(CompileOptions.Generate.NONE)
            .build();
    List<Diagnostic> found =
        (sample.isComponent()
                ? Lissom.check(sample.source(), options)
                : Lissom.checkModule(sample.source(), options))
            .diagnostics();
    assertThat(found).as(sample.filename()).noneMatch(one -> one.code().equals("internal_error"));
    try {
      List<Diagnostic> warnings =
          Survival.compile(sample.filename(), sample.source(), options).warnings();
      assertThat(found).as(sample.filename()).containsExactlyInAnyOrderElementsOf(warnings);
    } catch (CompileException e) {
      assertThat(found).as(sample.filename()).containsOnlyOnce(e.diagnostic());
    }
  }
}
