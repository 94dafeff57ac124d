package dev.lissom.compiler.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.compiler.CompileException;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Properties of the compiler over the conformance cases, whole and damaged. */
class MutationTest {
  private static final Pattern TOKEN = Pattern.compile("[\\w$]+|.", Pattern.DOTALL);

  /** Pieces that keep a component well formed when one takes the place of another of its kind. */
  private static final List<Pattern> PIECES =
      List.of(
          Pattern.compile("(?<=[>}])\\{[^#:/{}][^{}]*}|<([\\w:]+)[^<>]*(/>|>[^<]*</\\1>)"),
          Pattern.compile("(?<=[>}])|\\{#(\\w+).*?\\{/\\1}"),
          Pattern.compile(" [\\w:|-]+=(\\{[^{}]*}|\"[^\"]*\")|(?=/>)"),
          Pattern.compile("(?<==\\{)[^{}]*(?=})|(?<== )[^;{}<]*(?=;)|(?<=\\()[^()]*(?=\\))"),
          Pattern.compile("(?<=<script>|;)[^;<]*;"),
          TOKEN);

  @Property(seed = "1", tries = 3_000)
  void aCutFileSurvives(
      @ForAll("samples") Sample sample, @ForAll @IntRange(max = 100) int percent) {
    String source = sample.source();

    Survival.check(sample.filename(), source.substring(0, source.length() * percent / 100));
  }

  @Property(seed = "2", tries = 10_000)
  void aMutatedFileSurvives(@ForAll("mutants") Sample mutant) {
    Survival.check(mutant.filename(), mutant.source());
  }

  @Property(seed = "3", tries = 8)
  void theOutputIsTheSameOnAnyNumberOfThreads(
      @ForAll("batches") @Size(150) List<Sample> batch,
      @ForAll @IntRange(min = 2, max = 16) int threads)
      throws Exception {
    List<Callable<String>> jobs = new ArrayList<>();
    for (Sample sample : batch) {
      for (CompileOptions mode : Survival.MODES) {
        jobs.add(() -> outcome(sample, mode));
      }
    }

    ExecutorService pool = Executors.newFixedThreadPool(threads);
    List<Future<String>> together = pool.invokeAll(jobs);
    pool.shutdown();

    for (int i = 0; i < jobs.size(); i++) {
      assertThat(together.get(i).get()).isEqualTo(jobs.get(i).call());
    }
  }

  @Provide
  Arbitrary<Sample> samples() throws IOException {
    return Arbitraries.of(Sample.all());
  }

  @Provide
  Arbitrary<List<Sample>> batches() throws IOException {
    return samples().list();
  }

  @Provide
  Arbitrary<Sample> mutants() throws IOException {
    Arbitrary<Sample> samples = samples();
    Arbitrary<Integer> places = Arbitraries.integers().between(0, 9_999);
    return Combinators.combine(samples, samples, Arbitraries.of(PIECES), places, places)
        .as(MutationTest::graft);
  }

  /** Replaces a piece of one file with a piece of another, or else with nothing. */
  private static Sample graft(Sample host, Sample donor, Pattern kind, int at, int from) {
    MatchResult hole = piece(host, kind.matcher(host.source()).find() ? kind : TOKEN, at);
    MatchResult graft = piece(donor, kind, from);
    if (hole == null) {
      return donor;
    }
    StringBuilder source = new StringBuilder(host.source());
    source.replace(hole.start(), hole.end(), graft == null ? "" : graft.group());
    return new Sample(host.filename(), source.toString());
  }

  private static MatchResult piece(Sample sample, Pattern kind, int index) {
    List<MatchResult> pieces = kind.matcher(sample.source()).results().toList();
    return pieces.isEmpty() ? null : pieces.get(index % pieces.size());
  }

  private static String outcome(Sample sample, CompileOptions mode) {
    try {
      CompileResult result = Survival.compile(sample.filename(), sample.source(), mode);
      return List.of(result.js(), result.css(), result.warnings()).toString();
    } catch (CompileException e) {
      return e.getMessage();
    }
  }
}
