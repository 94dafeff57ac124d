package dev.lissom.compiler.internal.diagnostic;

import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The errors of one file. A compilation ends at the first. A tool collects them all, and then this
 * also knows the stretches whose meaning was guessed, in which no later phase may find fault.
 */
public final class Errors {
  /** Holds nothing: each error is thrown on. */
  public static final Errors FIRST_ONLY = new Errors();

  /** A repair may read the rest of the file, so a bound on their number keeps the time linear. */
  public static final int MAX_REPAIRS = 500;

  private final List<Finding> findings = new ArrayList<>(0);
  private final Set<Integer> places = new HashSet<>(0);
  private final List<Span> skipped = new ArrayList<>(0);
  private final BitSet doubted = new BitSet(0);
  private int repairs;
  private int hushedFrom;
  private int hushedTo = Integer.MIN_VALUE;

  public boolean collects() {
    return this != FIRST_ONLY;
  }

  /** Takes an error of a phase after parsing, unless it may come from a guess. */
  public void report(Fault fault) {
    if (!collects() || !isDoubted(fault.finding.start(), fault.finding.end())) {
      add(fault);
    }
  }

  /** Takes an error of lowering, after which the code that has it cannot be judged. */
  public void reportAndDoubt(Fault fault, Span code) {
    report(fault);
    doubt(code.start, code.end);
  }

  /** Takes an error, unless another starts at the same place and so has the same cause. */
  public void add(Fault fault) {
    if (!collects()) {
      throw fault;
    }
    add(fault.finding);
  }

  private void add(Finding finding) {
    boolean hushed = hushedFrom <= finding.start() && finding.start() <= hushedTo;
    if (!isExhausted() && !hushed && places.add(finding.start())) {
      findings.add(finding);
    }
  }

  /**
   * Takes the error of a construct that will be read again, up to its end and no further. The first
   * reading may have run on, and what it then found is the same mistake seen from further away.
   *
   * @param known the {@link #count} before the first reading
   */
  public void addFor(int known, int end, Fault fault) {
    Finding first = fault.finding;
    for (int i = findings.size() - 1; i >= known && findings.get(i).start() >= end; i--) {
      first = findings.remove(i);
      places.remove(first.start());
    }
    if (findings.size() == known) {
      add(first);
    }
  }

  /**
   * Lets the error that a compilation ends with replace the one at its place, or else the first.
   */
  public void insist(Finding first) {
    int twin = 0;
    for (int i = 0; i < findings.size(); i++) {
      twin = findings.get(i).start() == first.start() ? i : twin;
    }
    if (findings.isEmpty()) {
      findings.add(first);
    } else {
      places.remove(findings.set(twin, first).start());
    }
    places.add(first.start());
  }

  /** Takes no more errors in a stretch, such as the rest of the line after a tag that broke off. */
  public void hush(int start, int end) {
    hushedFrom = start;
    hushedTo = end;
  }

  /** Whether a parser may repair this fault. Once it may not, it skips the rest of the file. */
  public boolean mayRepair(Fault fault) {
    if (fault.finding.code() instanceof LimitCode) {
      add(fault);
      repairs = MAX_REPAIRS;
    }
    repairs = Math.min(repairs, MAX_REPAIRS) + 1;
    return !isExhausted();
  }

  public boolean isExhausted() {
    return repairs > MAX_REPAIRS;
  }

  /** Notes a stretch that the tree shows, but perhaps not as its author means it. */
  public void doubt(int start, int end) {
    if (collects() && start >= 0) {
      doubted.set(start, Math.max(end, start + 1));
    }
  }

  /** Notes a stretch that the tree does not show. */
  public void skip(int start, int end) {
    if (start < end) {
      skipped.add(new Span(start, end));
      doubt(start, end);
    }
  }

  /** Takes back the guesses from an offset on, before that text is read again. */
  public void forgetFrom(int start) {
    doubted.clear(start, Math.max(start, doubted.length()));
    while (!skipped.isEmpty() && skipped.get(skipped.size() - 1).start >= start) {
      skipped.remove(skipped.size() - 1);
    }
  }

  public boolean hasDoubts() {
    return !doubted.isEmpty();
  }

  public boolean isDoubted(int start, int end) {
    return start >= 0 && hasDoubts() && !doubted.get(start, Math.max(end, start + 1)).isEmpty();
  }

  public int count() {
    return findings.size();
  }

  /** In the order in which they were found. */
  public List<Finding> all() {
    return List.copyOf(findings);
  }

  public List<Span> skipped() {
    return List.copyOf(skipped);
  }
}
