package dev.lissom.cli;

import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.build.internal.files.SourceFiles;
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
    /** Returns the warnings and any failure to write, or throws the source's error. */
    List<Diagnostic> apply(Input input, String source);
  }

  private record Outcome(List<Diagnostic> diagnostics, @Nullable String source) {}

  private final Sources sources;
  private final List<Input> inputs;
  private final Step step;
  private final Report report;
  private final Progress progress;
  private final AtomicInteger nextToStart = new AtomicInteger();

  /** Files that are done, and wait for an earlier one to be reported first. */
  private final Map<Integer, Outcome> waiting = new HashMap<>();

  private final OptionWarnings optionWarnings = new OptionWarnings();
  private int nextToReport;
  private int passed;
  private int errors;
  private int warnings;

  Batch(Sources sources, Step step, Report report, Host host) {
    this.sources = sources;
    this.step = step;
    this.report = report;
    inputs = sources.inputs();
    progress = new Progress(host.err(), inputs.size());
  }

  Tally run(int threads) throws InterruptedException {
    for (Diagnostic diagnostic : sources.unreadable()) {
      report(diagnostic, null);
    }
    try {
      Workers.run(Math.min(threads, inputs.size()), this);
    } finally {
      progress.close();
    }
    return new Tally(inputs.size(), passed, errors, warnings);
  }

  @Override
  public void run() {
    for (int i = nextToStart.getAndIncrement();
        i < inputs.size();
        i = nextToStart.getAndIncrement()) {
      finish(i, process(inputs.get(i)));
    }
  }

  private Outcome process(Input input) {
    String source = null;
    List<Diagnostic> found;
    try {
      source = SourceFiles.read(input.file(), input.shownAs());
      found = step.apply(input, source);
    } catch (CompileException e) {
      found = List.of(inFile(e.diagnostic(), input.shownAs()));
    } catch (IOException e) {
      found = List.of(FileErrors.unreadable(input.shownAs(), e));
    } catch (RuntimeException | OutOfMemoryError e) {
      found = List.of(Faults.unexpected(e, input.shownAs()));
    }
    return new Outcome(found, found.isEmpty() ? null : source);
  }

  private synchronized void finish(int index, Outcome outcome) {
    waiting.put(index, outcome);
    for (Outcome next = waiting.remove(nextToReport);
        next != null;
        next = waiting.remove(nextToReport)) {
      report(inputs.get(nextToReport++), next);
    }
    progress.advance();
  }

  private void report(Input input, Outcome outcome) {
    int errorsBefore = errors;
    for (Diagnostic diagnostic : optionWarnings.withoutRepeats(outcome.diagnostics())) {
      if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
        report(diagnostic, outcome.source());
      } else {
        String file = OptionWarnings.isOne(diagnostic) ? null : input.shownAs();
        report(inFile(diagnostic, file), outcome.source());
      }
    }
    passed += errors == errorsBefore ? 1 : 0;
  }

  private void report(Diagnostic diagnostic, @Nullable String source) {
    if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
      errors++;
    } else {
      warnings++;
    }
    synchronized (progress) {
      progress.erase();
      report.add(diagnostic, source);
    }
  }

  /** The compiler names files from the project's root, and a terminal needs them from here. */
  private static Diagnostic inFile(Diagnostic diagnostic, @Nullable String file) {
    return new Diagnostic(
        diagnostic.severity(),
        diagnostic.code(),
        diagnostic.message(),
        diagnostic.fix(),
        file,
        diagnostic.start(),
        diagnostic.end());
  }
}
