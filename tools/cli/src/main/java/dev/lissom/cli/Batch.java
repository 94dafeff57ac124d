package dev.lissom.cli;

import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.WarningPolicy;
import dev.lissom.compiler.CompileException;
import dev.lissom.compiler.Diagnostic;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Takes many files through one step on several threads, and reports on them in their order. */
final class Batch implements Runnable {
  /** What is done with the text of each file. */
  interface Step {
    /** Returns its problems, with their files named as from here, or throws the source's error. */
    List<Problem> apply(Input input, String source) throws IOException;
  }

  /** What other work has found, and in how many files that are no inputs. */
  record Found(int files, List<Problem> problems) {}

  /** Work that runs beside the steps, and is reported after them. */
  interface Further {
    Found await() throws InterruptedException;
  }

  private final Sources sources;
  private final List<Input> inputs;
  private final Step step;
  private final Report report;
  private final WarningPolicy policy;
  private final Progress progress;
  private final AtomicInteger nextToStart = new AtomicInteger();

  /** Files that are done, and wait for an earlier one to be reported first. */
  private final Map<Integer, List<Problem>> waiting = new HashMap<>();

  private final OptionWarnings optionWarnings = new OptionWarnings();
  private int nextToReport;
  private int passed;
  private int errors;
  private int warnings;
  private boolean hasFailed;

  Batch(Sources sources, Step step, Report report, WarningPolicy policy, Host host) {
    this.sources = sources;
    this.step = step;
    this.report = report;
    this.policy = policy;
    inputs = sources.inputs();
    progress = new Progress(host.err(), inputs.size());
  }

  Tally run(int threads) throws InterruptedException {
    return run(threads, null);
  }

  Tally run(int threads, @Nullable Further further) throws InterruptedException {
    for (Diagnostic diagnostic : sources.unreadable()) {
      report(new Problem(diagnostic, null));
    }
    try {
      Workers.run(Math.min(threads, inputs.size()), this);
    } finally {
      progress.close();
    }
    Found found = further == null ? new Found(0, List.of()) : further.await();
    for (Problem problem : found.problems()) {
      report(problem);
    }
    report.finish();
    return new Tally(inputs.size() + found.files(), passed, errors, warnings);
  }

  /** Whether the run met an error, or a warning that the policy does not let pass. */
  boolean hasFailed() {
    return hasFailed;
  }

  @Override
  public void run() {
    for (int i = nextToStart.getAndIncrement();
        i < inputs.size();
        i = nextToStart.getAndIncrement()) {
      finish(i, process(inputs.get(i)));
    }
  }

  private List<Problem> process(Input input) {
    String source = null;
    try {
      source = SourceFiles.read(input.file(), input.shownAs());
      return step.apply(input, source);
    } catch (CompileException e) {
      return List.of(new Problem(e.diagnostic(), source).named(input.shownAs()));
    } catch (IOException e) {
      return List.of(new Problem(FileErrors.unreadable(input.shownAs(), e), null));
    } catch (RuntimeException | OutOfMemoryError e) {
      return List.of(new Problem(Faults.unexpected(e, input.shownAs()), null));
    }
  }

  private synchronized void finish(int index, List<Problem> problems) {
    waiting.put(index, problems);
    for (List<Problem> next = waiting.remove(nextToReport);
        next != null;
        next = waiting.remove(nextToReport)) {
      nextToReport++;
      report(next);
    }
    progress.advance();
  }

  private void report(List<Problem> problems) {
    int errorsBefore = errors;
    for (Problem problem : problems) {
      if (problem.isError()) {
        report(problem);
      } else if (optionWarnings.isNews(problem.diagnostic())) {
        report(Problem.isAboutOptions(problem.diagnostic()) ? problem.named(null) : problem);
      }
    }
    passed += errors == errorsBefore ? 1 : 0;
  }

  private void report(Problem problem) {
    if (problem.isError()) {
      errors++;
    } else {
      warnings++;
    }
    hasFailed |= policy.fails(problem);
    synchronized (progress) {
      progress.erase();
      report.add(problem);
    }
  }
}
