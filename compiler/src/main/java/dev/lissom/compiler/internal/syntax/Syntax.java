package dev.lissom.compiler.internal.syntax;

import dev.lissom.compiler.internal.diagnostic.DeepStack;
import dev.lissom.compiler.internal.diagnostic.Finding;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.TypeSpans;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.parse.Recovered;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import dev.lissom.compiler.internal.template.tree.TagSpans;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A file as its author wrote it: parsed by the compiler's own parsers, whatever its errors, and not
 * lowered. Offsets count from after any byte-order mark.
 *
 * <p>Where code is broken, the tree holds what could be kept: a {@link Missing} name stands for
 * what was left out, and what fits nowhere is {@link #skipped}. A block of no known kind is an if
 * or await block whose subject is missing.
 */
public final class Syntax {
  private final Recovered parsed;
  private final boolean isDeep;
  private final boolean isComponent;
  private final boolean extensions;
  private @Nullable Symbols symbols;

  private Syntax(Recovered parsed, boolean isDeep, boolean isComponent, boolean extensions) {
    this.isComponent = isComponent;
    this.extensions = extensions;
    this.parsed = parsed;
    this.isDeep = isDeep;
  }

  /** A {@code .svelte} file. */
  public static Syntax ofComponent(String text, boolean extensions) {
    return parse(
        onDeepStack -> Recovered.component(text, extensions, onDeepStack), true, extensions);
  }

  /** A file of JavaScript or TypeScript, with runes or without. */
  public static Syntax ofModule(String text, boolean typescript) {
    return parse(onDeepStack -> Recovered.module(text, typescript, onDeepStack), false, false);
  }

  /** A file of CSS. */
  public static Syntax ofStyleSheet(String text) {
    return parse(onDeepStack -> Recovered.styleSheet(text, onDeepStack), false, false);
  }

  private static Syntax parse(
      Function<Boolean, Recovered> parser, boolean isComponent, boolean extensions) {
    return DeepStack.callIfNeeded(
        isDeep -> new Syntax(parser.apply(isDeep), isDeep, isComponent, extensions));
  }

  /** Runs a task that recurses over the tree, on a stack that has room for it. */
  public <T> T walk(Supplier<T> task) {
    return isDeep ? DeepStack.call(task) : task.get();
  }

  public String text() {
    return parsed.unit().source().text;
  }

  /** That of a module or a style sheet has only that. It lists the JavaScript's comments. */
  public Root root() {
    return parsed.root();
  }

  /** A module, or the module script of a component; empty if there is none. */
  public Program module() {
    Script script = root().module;
    return script == null ? new Program(0, 0, List.of()) : script.program;
  }

  /** Resolves the names, on first use. */
  public synchronized Symbols symbols() {
    if (symbols == null) {
      symbols = walk(() -> new Symbols(root(), isComponent, extensions));
    }
    return symbols;
  }

  public TagSpans tags() {
    return parsed.tags();
  }

  public TypeSpans types() {
    return parsed.types();
  }

  /** The broken text that no node stands for. */
  public List<Span> skipped() {
    return parsed.unit().errors().skipped();
  }

  /** In source order. If a compilation ends with an error of syntax, that is among them. */
  public List<SyntaxError> errors() {
    List<SyntaxError> errors = new ArrayList<>();
    for (Finding found : parsed.unit().errors().all()) {
      errors.add(
          new SyntaxError(
              found.code().id(), found.problem(), found.fix(), found.start(), found.end()));
    }
    errors.sort(Comparator.comparingInt(SyntaxError::start));
    return errors;
  }
}
