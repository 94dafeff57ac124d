package dev.lissom.build.internal.bundle.patterns;

import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.files.Glob;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Quasi;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.syntax.Nodes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A path with parts that are known only at run time: a template literal, or a sum of strings.
 *
 * @param texts the fixed parts, with a variable between each two
 * @param suffix a fixed query or fragment at the end
 */
record VariablePath(List<String> texts, String suffix) {
  /** Null if the expression has no variable, or does not start with a fixed part. */
  static @Nullable VariablePath of(Expression path) {
    Deque<Expression> terms = new ArrayDeque<>();
    Expression first = path;
    while (first instanceof Binary sum && sum.operator == Operator.PLUS) {
      terms.push(sum.right);
      first = sum.left;
    }
    terms.push(first);
    List<String> texts = new ArrayList<>(List.of(""));
    for (Expression term : terms) {
      List<String> parts = partsOf(term);
      texts.add(texts.remove(texts.size() - 1) + parts.get(0));
      texts.addAll(parts.subList(1, parts.size()));
    }
    if (texts.size() == 1 || texts.get(0).isEmpty()) {
      return null;
    }
    String last = "_" + texts.remove(texts.size() - 1);
    String end = Specifiers.withoutSuffix(last);
    texts.add(end.substring(1));
    return new VariablePath(texts, last.substring(end.length()));
  }

  private static List<String> partsOf(Expression term) {
    if (term instanceof TemplateLiteral template) {
      return template.quasis.stream().map(Quasi::cooked).toList();
    }
    String text = Nodes.string(term);
    return text == null ? List.of("", "") : List.of(text);
  }

  boolean hasExtension() {
    return texts.get(texts.size() - 1).contains(".");
  }

  /**
   * The files that it may name, by the value that it then has.
   *
   * @param isDeep whether a variable after a slash may stand for folders too
   */
  Map<String, Path> matches(FilePatterns patterns, boolean isDeep) throws IOException {
    Map<String, Path> matches = new TreeMap<>();
    FilePatterns.Start start = patterns.startOf(texts.get(0), patterns.folder);
    String head = texts.get(0).substring(0, texts.get(0).lastIndexOf('/') + 1);
    // A slash alone starts a URL of the site, and would fit the project's configs and keys too.
    if (start == null || head.equals("/")) {
      return matches;
    }
    StringBuilder glob = new StringBuilder(Glob.literal(texts.get(0).substring(head.length())));
    for (int i = 1; i < texts.size(); i++) {
      String before = texts.get(i - 1);
      glob.append(before.isEmpty() ? "" : isDeep && before.endsWith("/") ? "**/*" : "*");
      glob.append(Glob.literal(texts.get(i)));
    }
    Path folder = start.folder().resolve(head.substring(start.length())).normalize();
    for (Path file : Glob.find(folder, glob.toString(), Glob.Options.USUAL)) {
      matches.put(head + FilePatterns.relative(folder, file).substring(2) + suffix, file);
    }
    return matches;
  }
}
