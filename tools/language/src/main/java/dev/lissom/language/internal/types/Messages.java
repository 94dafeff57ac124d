package dev.lissom.language.internal.types;

import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.language.internal.projection.Projection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns TypeScript's diagnostics into problems, in the author's text and with the author's names.
 */
final class Messages {
  private static final int ERROR = 1;

  /** In order: each pattern, and what takes its place. */
  private static final List<Map.Entry<Pattern, String>> GENERATED =
      List.of(
          rule(
              "\\{ '\\{@render \\.\\.\\.} must be called[^}]*}[^}]*} & (unique symbol|typeof \\w+)",
              "ReturnType<Snippet>"),
          rule("\\$\\$L\\.Rendered|\\bRendered\\b(?= \\|)", "ReturnType<Snippet>"),
          rule("\\$\\$this", "this"),
          rule("\\$\\$(declared|allProps)", "props"),
          rule("(?<=\\w)\\$\\$(?![\\w$])|\\$\\$(L|body)\\.", ""),
          rule("\\bAbsent\\b", "null | undefined"),
          rule("\\.d\\.svelte(\\.ts)?|\\.svelte\\.lissom(\\.[jt]s)?", ".svelte"));

  private static final Pattern SUGGESTION = Pattern.compile("(?s)(.*?)\\.? (Did you mean .*)");

  private Messages() {}

  /** Null for what is no error, and for what lies in generated code. */
  static @Nullable Problem of(Map<?, ?> diagnostic, String shownAs, Component component) {
    Projection projection = component.projection();
    int start = TypeScript.number(diagnostic.get("pos"));
    Span place = projection.sourceOf(start, TypeScript.number(diagnostic.get("end")));
    Projection.Remark remark = projection.remarkOn(start, String.valueOf(diagnostic.get("text")));
    Problem problem = unplaced(diagnostic);
    if (remark != null) {
      String message = remark.message();
      problem = message == null ? null : Problem.error(codeOf(diagnostic), message, remark.fix());
    }
    return problem == null || place == null
        ? null
        : problem.at(shownAs, component.source(), place.start, place.end);
  }

  /** For a file that TypeScript read as it is. */
  static @Nullable Problem of(Map<?, ?> diagnostic, String shownAs, String source) {
    Problem problem = unplaced(diagnostic);
    int start = TypeScript.number(diagnostic.get("pos"));
    return problem == null
        ? null
        : problem.at(shownAs, source, start, TypeScript.number(diagnostic.get("end")));
  }

  static @Nullable Problem unplaced(Map<?, ?> diagnostic) {
    if (TypeScript.number(diagnostic.get("category")) != ERROR) {
      return null;
    }
    List<String> sentences = new ArrayList<>();
    gather(diagnostic, sentences);
    // The first says what is wrong, and the last why. Those between are the way there.
    String message = sentences.get(0);
    if (sentences.size() > 1) {
      message += " " + sentences.get(sentences.size() - 1);
    }
    for (Map.Entry<Pattern, String> rule : GENERATED) {
      message = rule.getKey().matcher(message).replaceAll(rule.getValue());
    }
    Matcher suggestion = SUGGESTION.matcher(message);
    return suggestion.matches()
        ? Problem.error(codeOf(diagnostic), suggestion.group(1), suggestion.group(2))
        : Problem.error(codeOf(diagnostic), message.replaceFirst("\\.$", ""), fixFor(diagnostic));
  }

  private static String fixFor(Map<?, ?> diagnostic) {
    int code = TypeScript.number(diagnostic.get("code"));
    return switch (code) {
      case 2304, 2503, 18004 -> "Declare or import it, or correct its spelling.";
      case 2307, 2688, 2882 ->
          String.valueOf(diagnostic.get("text")).contains("'$java/")
              ? "Build the Java module, whose records it declares, and check the package's name."
              : "Correct the path, or list the package in package.json.";
      case 2339, 2353 -> "Correct the name, or add it to the type.";
      case 2554, 2555 -> "Pass the arguments that it declares.";
      case 2739, 2740, 2741 -> "Add what is missing, or make it optional in the type.";
      case 2531, 2532, 2533, 2722, 18047, 18048, 18049 -> "Test for that first, or use `?.`.";
      case 5083 -> "Correct the path, or run the build that writes that file.";
      case 6133, 6192, 6196, 6198 -> "Use it or remove it.";
      case 7005, 7006, 7019, 7031, 7034 -> "Give it a type.";
      default ->
          code < 2000 ? "Correct the syntax." : "Change the code, or the type that it must fit.";
    };
  }

  private static void gather(Map<?, ?> diagnostic, List<String> sentences) {
    sentences.add(String.valueOf(diagnostic.get("text")));
    List<?> causes = TypeScript.list(diagnostic.get("messageChain"));
    if (!causes.isEmpty()) {
      gather(TypeScript.object(causes.get(causes.size() - 1)), sentences);
    }
  }

  private static String codeOf(Map<?, ?> diagnostic) {
    return "ts" + diagnostic.get("code");
  }

  private static Map.Entry<Pattern, String> rule(String pattern, String replacement) {
    return Map.entry(Pattern.compile(pattern), replacement);
  }
}
