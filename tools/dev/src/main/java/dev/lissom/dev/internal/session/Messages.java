package dev.lissom.dev.internal.session;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.Diagnostic;
import dev.lissom.dev.internal.graph.Update;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What pages are sent. The client's script describes the same shapes. */
final class Messages {
  static final String RELOAD = JsonText.of(Map.of("type", "reload"));

  private static final int MOST_PROBLEMS = 20;
  private static final int LINES_AROUND = 2;
  private static final int LONGEST_LINE = 240;

  private Messages() {}

  static String hello(String revision) {
    return JsonText.of(Map.of("type", "hello", "revision", revision));
  }

  static String update(Update update, String revision) {
    List<Map<String, String>> swaps = new ArrayList<>();
    for (Update.Swap swap : update.swaps()) {
      swaps.add(Map.of("id", swap.id(), "url", swap.url(), "boundary", swap.boundary()));
    }
    return JsonText.of(
        Map.of(
            "type", "update",
            "revision", revision,
            "swaps", swaps,
            "stale", update.stale(),
            "pruned", update.pruned(),
            "styles", update.styles(),
            "links", update.links()));
  }

  static String problems(List<Problem> problems) {
    List<?> shown = problems.stream().limit(MOST_PROBLEMS).map(Messages::problem).toList();
    return JsonText.of(Map.of("type", "problems", "problems", shown));
  }

  private static Map<String, Object> problem(Problem problem) {
    Diagnostic diagnostic = problem.diagnostic();
    Diagnostic.Position start = diagnostic.start();
    String place = start == null ? "" : ":" + start.line() + ":" + (start.column() + 1);
    String source = problem.source();
    return Map.of(
        "code", diagnostic.code(),
        "message", diagnostic.message(),
        "fix", diagnostic.fix(),
        "file", requireNonNullElse(diagnostic.file(), "") + place,
        "lines",
            source == null || start == null
                ? List.of()
                : lines(source, start, requireNonNullElse(diagnostic.end(), start)));
  }

  private static List<Map<String, Object>> lines(
      String source, Diagnostic.Position start, Diagnostic.Position end) {
    String[] all = source.split("\r?\n", -1);
    // Of a very long line, the part around the fault is shown.
    int skipped = start.column() > LONGEST_LINE / 2 ? start.column() - LONGEST_LINE / 4 : 0;
    List<Map<String, Object>> lines = new ArrayList<>();
    int last = Math.min(all.length, start.line() + LINES_AROUND);
    for (int number = Math.max(1, start.line() - LINES_AROUND); number <= last; number++) {
      String whole = all[number - 1];
      String text =
          whole.substring(
              Math.min(whole.length(), skipped), Math.min(whole.length(), skipped + LONGEST_LINE));
      if (number == start.line()) {
        int from = start.column() - skipped;
        int to = end.line() == number ? end.column() - skipped : text.length();
        lines.add(
            Map.of("number", number, "text", text, "mark", List.of(from, Math.max(to, from + 1))));
      } else {
        lines.add(Map.of("number", number, "text", text));
      }
    }
    return lines;
  }
}
