package dev.lissom.compiler;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.Pipeline;
import dev.lissom.compiler.internal.Survey;
import dev.lissom.compiler.internal.analyze.Settings;
import dev.lissom.compiler.internal.diagnostic.DeepStack;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Finding;
import dev.lissom.compiler.internal.diagnostic.LimitCode;
import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.diagnostic.OptionCode;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.source.Printed;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.template.tree.Namespace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call of the compiler: options in, and a result or a diagnostic out, whatever happens. */
final class Compilation {
  private final String text;
  private final CompileOptions options;
  private final OptionValues values;
  private final boolean isModule;

  /** The filename as it was given, and without the root directory. */
  private final String path;

  private final String name;

  Compilation(String text, CompileOptions options, boolean isModule) {
    this.text = text;
    this.options = options;
    this.isModule = isModule;
    values = options.values;
    String filename = values.text(Option.FILENAME);
    boolean isNamed = filename != null && !filename.isEmpty();
    path = isNamed ? Filenames.withSlashes(requireNonNull(filename)) : Settings.UNKNOWN_FILE;
    name = Filenames.belowRoot(path, values.text(Option.ROOT_DIR));
  }

  CompileResult result() {
    Attempt attempt = succeed(options.generate() != CompileOptions.Generate.NONE);
    return assemble(requireNonNull(attempt.output), attempt.unit);
  }

  /** Only a file with an error is taken through the phases again, to find the others. */
  CheckResult check() {
    Advisories advisories = new Advisories();
    try {
      Unit unit = succeed(/* emit= */ false).unit;
      return new CheckResult(
          warnings(unit.warnings().reported(), unit.source(), advisories), advisories);
    } catch (CompileException first) {
      List<Diagnostic> found = new ArrayList<>();
      if (text.length() <= Lissom.MAX_SOURCE_LENGTH) {
        survey(found, advisories);
      }
      if (!found.contains(first.diagnostic())) {
        found.add(first.diagnostic());
      }
      return new CheckResult(found, advisories);
    }
  }

  private void survey(List<Diagnostic> found, Advisories advisories) {
    Survey survey;
    try {
      survey = Survey.of(text, settings(), isModule);
    } catch (RuntimeException | Error failure) {
      RuntimeException explained = explain(failure, new Source(text));
      if (!(explained instanceof CompileException error)) {
        throw explained;
      }
      found.add(error.diagnostic());
      return;
    }
    for (Finding error : survey.errors()) {
      found.add(Findings.toDiagnostic(error, file(), survey.source()));
    }
    found.addAll(warnings(survey.warnings(), survey.source(), advisories));
  }

  /** Throws the first error. */
  private Attempt succeed(boolean emit) {
    if (text.length() > Lissom.MAX_SOURCE_LENGTH) {
      String limit = Integer.toString(Lissom.MAX_SOURCE_LENGTH);
      throw Findings.toException(LimitCode.SOURCE_TOO_LARGE.anywhere(limit), file(), null);
    }
    Attempt attempt = new Attempt(emit, /* onDeepStack= */ false);
    attempt.run();
    if (DeepStack.isNeededAfter(attempt.failure)) {
      attempt = new Attempt(emit, /* onDeepStack= */ true);
      DeepStack.run(attempt);
    }
    if (attempt.output == null) {
      throw explain(requireNonNull(attempt.failure), attempt.unit.source());
    }
    return attempt;
  }

  /** One run of the phases, which ends with an output or a failure. */
  private final class Attempt implements Runnable {
    final boolean emit;
    final Unit unit;
    Pipeline.@Nullable Output output;
    @Nullable Throwable failure;

    Attempt(boolean emit, boolean onDeepStack) {
      this.emit = emit;
      unit = new Unit(text, onDeepStack);
    }

    @Override
    public void run() {
      try {
        output =
            isModule
                ? Pipeline.module(unit, settings(), emit)
                : Pipeline.component(unit, settings(), emit);
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }
  }

  private RuntimeException explain(Throwable failure, Source source) {
    if (failure instanceof Fault fault) {
      return Findings.toException(fault, file(), source);
    }
    if (failure instanceof UserCssHasher.Failed failed) {
      return failed.thrown;
    }
    if (failure instanceof OutOfMemoryError error) {
      throw error;
    }
    if (failure instanceof StackOverflowError) {
      String limit = Integer.toString(Nesting.MAX_LEVELS);
      return Findings.toException(LimitCode.NESTING_TOO_DEEP.anywhere(limit), file(), null);
    }
    StackTraceElement[] trace = failure.getStackTrace();
    String what = failure.toString();
    for (StackTraceElement frame : trace) {
      if (frame.getClassName().startsWith("dev.lissom.")) {
        what += " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
        break;
      }
    }
    Finding finding = LimitCode.INTERNAL_ERROR.anywhere(what).finding;
    return new CompileException(Findings.toDiagnostic(finding, file(), null), failure);
  }

  private Settings settings() {
    Namespace namespace = Namespace.HTML;
    if (values.is(Option.NAMESPACE, "svg")) {
      namespace = Namespace.SVG;
    } else if (values.is(Option.NAMESPACE, "mathml")) {
      namespace = Namespace.MATHML;
    }
    return new Settings(
        name,
        values.text(Option.NAME),
        options.generate() == CompileOptions.Generate.SERVER,
        values.is(Option.DEV, true),
        values.is(Option.HMR, true),
        values.is(Option.ASYNC, true),
        !values.is(Option.EXTENSIONS, false),
        (Boolean) values.get(Option.RUNES),
        values.is(Option.CUSTOM_ELEMENT, true),
        values.is(Option.ACCESSORS, true),
        values.is(Option.IMMUTABLE, true),
        namespace,
        values.is(Option.CSS, "injected"),
        values.get(Option.CSS_HASH) instanceof CompileOptions.CssHash function
            ? new UserCssHasher(function)
            : null,
        values.is(Option.PRESERVE_COMMENTS, true),
        values.is(Option.PRESERVE_WHITESPACE, true),
        values.is(Option.FRAGMENTS, "tree"),
        !values.is(Option.DISCLOSE_VERSION, false),
        values.is(Option.COMPONENT_API, 4));
  }

  private CompileResult assemble(Pipeline.Output output, Unit unit) {
    OutputMaps maps = new OutputMaps(path, unit.source().text, values);
    Printed js = output.js();
    Printed css = output.css();
    Advisories advisories = new Advisories();
    return new CompileResult(
        maps.js(js == null ? new Printed("", "") : js),
        css == null ? null : maps.css(css),
        warnings(unit.warnings().reported(), unit.source(), advisories),
        advisories,
        output.runes(),
        output.hasGlobal());
  }

  /** Adds those that are advisory to the advisories too. */
  private List<Diagnostic> warnings(List<Finding> raised, Source source, Advisories advisories) {
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : values.warnings()) {
      // The other warnings are about options that modules do not use.
      if (!isModule || finding.code() == OptionCode.OPTIONS_RENAMED_SSR_DOM) {
        findings.add(finding);
      }
    }
    findings.addAll(raised);
    var filter = (CompileOptions.WarningFilter) values.get(Option.WARNING_FILTER);
    List<Diagnostic> warnings = new ArrayList<>(findings.size());
    for (Finding finding : findings) {
      Diagnostic warning = Findings.toDiagnostic(finding, file(), source);
      if (filter == null || filter.keep(warning)) {
        warnings.add(warning);
        if (finding.isAdvisory()) {
          advisories.add(warning);
        }
      }
    }
    return warnings;
  }

  private @Nullable String file() {
    return name.equals(Settings.UNKNOWN_FILE) ? null : name;
  }
}
