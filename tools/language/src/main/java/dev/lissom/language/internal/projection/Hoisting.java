package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.Empty;
import dev.lissom.compiler.internal.js.tree.ExportAll;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Script;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The parts of the instance script that go to the top of the module: what a function may not hold,
 * and the types that the module script or the type parameters name.
 */
final class Hoisting {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\w$]+");
  private static final Pattern TYPE =
      Pattern.compile("(?:export\\s+)?(?:type|interface)\\s+([\\p{L}\\w$]+)");
  private static final Pattern TOP_LEVEL =
      Pattern.compile("(?:import|declare|namespace)\\b|export\\s+(?!function|async)");
  private static final Pattern EXPORT = Pattern.compile("export\\s+");

  private final Output out;
  private final TreeMap<Integer, Span> moved = new TreeMap<>();
  private final TreeMap<Integer, Span> absent = new TreeMap<>();
  private final Map<String, List<Span>> types = new HashMap<>();

  Hoisting(Syntax syntax, Output out, Generics generics) {
    this.out = out;
    Script script = syntax.root().instance;
    if (script == null) {
      return;
    }
    Set<String> inner = new HashSet<>(generics.names);
    TreeMap<Integer, Statement> statements = new TreeMap<>();
    for (Statement statement : script.program.body) {
      if (statement instanceof Import
          || statement instanceof ExportAll
          || (statement instanceof ExportList list && list.source != null)) {
        move(statement);
      }
      if (!(statement instanceof Empty)) {
        statements.put(statement.start, statement);
      }
      Patterns.declaredBy(ExportDeclaration.unwrap(statement))
          .forEach(name -> inner.add(name.name));
    }
    Deque<String> wanted = new ArrayDeque<>(words(generics.parameters()));
    for (TypeSpan span : syntax.types().in(script.program)) {
      Map.Entry<Integer, Statement> around = statements.floorEntry(span.start);
      if (generics.aliases.contains(span)) {
        absent.put(span.start, span);
      } else if (span.form == TypeSpan.Form.DECLARATION
          && (around == null || around.getValue().end <= span.start)) {
        sort(span, wanted);
      }
    }
    Script module = syntax.root().module;
    if (module != null && !types.isEmpty()) {
      wanted.addAll(freeWords(out.sourceOf(module.program)));
    }
    moveTypes(wanted, inner);
    for (JsComment comment : out.extents.commentsIn(script.program)) {
      Map.Entry<Integer, Span> before = moved.floorEntry(comment.start);
      if (!out.isTypeScript
          && out.sourceOf(comment).contains("@import")
          && (before == null || before.getValue().end <= comment.start)) {
        moved.put(comment.start, comment);
      }
    }
    absent.putAll(moved);
  }

  /** Those that the instance script declares, wherever they end up. */
  Set<String> typeNames() {
    return types.keySet();
  }

  void write() {
    for (Span span : moved.values()) {
      out.copy(span).put("\n;\n");
    }
  }

  /** Copies a stretch of the script, less what has gone elsewhere. */
  void copyRest(int start, int end) {
    int from = start;
    for (Span gap : absent.subMap(start, Math.max(start, end)).values()) {
      out.copy(from, gap.start).put(";");
      from = Math.max(from, gap.end);
    }
    out.copy(from, end);
  }

  private void sort(TypeSpan declaration, Deque<String> wanted) {
    String text = out.sourceOf(declaration);
    Matcher type = TYPE.matcher(text);
    Matcher export = EXPORT.matcher(text);
    if (type.lookingAt()) {
      types.computeIfAbsent(type.group(1), name -> new ArrayList<>()).add(declaration);
      if (export.lookingAt()) {
        wanted.add(type.group(1));
        // It may have to stay, and is then no export.
        absent.put(
            declaration.start, new Span(declaration.start, declaration.start + export.end()));
      }
    } else if (TOP_LEVEL.matcher(text).lookingAt()) {
      move(declaration);
      wanted.addAll(words(text));
    } else if (export.lookingAt()) {
      // An overload of a function, which loses its `export` too.
      absent.put(declaration.start, new Span(declaration.start, declaration.start + export.end()));
    }
  }

  /** Moves each of these types with all that it names, unless one of them needs the instance. */
  private void moveTypes(Deque<String> wanted, Set<String> inner) {
    for (String name : new LinkedHashSet<>(wanted)) {
      Set<String> needed = new HashSet<>();
      if (types.containsKey(name) && gather(name, needed, inner)) {
        needed.forEach(type -> types.getOrDefault(type, List.of()).forEach(this::move));
      }
    }
  }

  private boolean gather(String name, Set<String> needed, Set<String> inner) {
    Deque<String> waiting = new ArrayDeque<>(List.of(name));
    while (!waiting.isEmpty()) {
      String next = waiting.remove();
      for (Span declaration :
          needed.add(next) ? types.getOrDefault(next, List.of()) : List.<Span>of()) {
        String text = out.sourceOf(declaration);
        for (String word : words(text)) {
          if (inner.contains(word) && needsInstance(text, word)) {
            return false;
          }
          waiting.add(word);
        }
      }
    }
    return true;
  }

  /** A property may have a variable's name, and a type's own parameter that of the component's. */
  private static boolean needsInstance(String declaration, String word) {
    String name = Pattern.quote(word) + "(?![\\w$])";
    return Character.isUpperCase(word.charAt(0))
        ? !Pattern.compile("[^={<]*<([^={]*,)?\\s*" + name).matcher(declaration).lookingAt()
        : Pattern.compile("typeof\\s+" + name).matcher(declaration).find();
  }

  /** With the comments that speak to TypeScript about it. */
  private void move(Span span) {
    List<JsComment> comments = out.extents.commentsBefore(span.start);
    JsComment last = comments.isEmpty() ? null : comments.get(comments.size() - 1);
    int start = last != null && out.sourceOf(last).contains("@ts-") ? last.start : span.start;
    absent.remove(span.start);
    moved.put(start, new Span(start, span.end));
  }

  /** The words of the module script, less the types that it declares itself. */
  private static Set<String> freeWords(String script) {
    Set<String> words = words(script);
    TYPE.matcher(script).results().forEach(type -> words.remove(type.group(1)));
    return words;
  }

  private static Set<String> words(String code) {
    Set<String> words = new LinkedHashSet<>();
    WORD.matcher(code).results().forEach(word -> words.add(word.group()));
    return words;
  }
}
