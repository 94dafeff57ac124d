package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Identifiers;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.syntax.Splices;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What ejecting adds to a file: names that it lacks, imports, and code at the end of a script. */
final class Additions {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

  /** The most imported names that share a line. */
  private static final int FEW = 5;

  private static final String SVELTE = "svelte";
  private static final String HELPERS = "";

  private final Syntax syntax;
  private final Root root;
  private final Layout layout;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, String> locals = new HashMap<>();
  private final String quote;

  /** By module, each imported name with its name here. */
  private final Map<String, Map<String, String>> imports = new TreeMap<>(Comparator.reverseOrder());

  private final List<Object> first = new ArrayList<>();
  private final List<Object> last = new ArrayList<>();
  private boolean importsIntoModule;

  Additions(Syntax syntax, Layout layout) {
    this.syntax = syntax;
    this.layout = layout;
    root = syntax.root();
    for (Identifier name : syntax.symbols().all()) {
      taken.add(name.name.startsWith("$") ? name.name.substring(1) : name.name);
    }
    // The names of types are not among the symbols, nor are those of another language.
    syntax.types().all().forEach(type -> reserveWords(layout.text(type)));
    Script script = root.instance == null ? root.module : root.instance;
    boolean isDouble =
        script != null
            && Nodes.in(script.program).stream()
                .map(node -> node instanceof Import imported ? imported.source : node)
                .filter(StringLiteral.class::isInstance)
                .limit(1)
                .anyMatch(string -> layout.charAt(string.start) == '"');
    quote = isDouble ? "\"" : "'";
  }

  void reserveWords(String text) {
    WORD.matcher(text).results().forEach(word -> taken.add(word.group()));
  }

  /** A name that nothing in the file has. */
  String fresh(String hint) {
    String name = hint;
    for (int n = 2; !taken.add(name); n++) {
      name = hint + n;
    }
    return name;
  }

  /** A name for a small scope of new code, which other such scopes may have too. */
  String local(String hint) {
    return locals.computeIfAbsent(hint, this::fresh);
  }

  /** A string in the file's own quotes. */
  String quoted(String text) {
    String escaped =
        text.replace("\\", "\\\\")
            .replace(quote, "\\" + quote)
            .replace("\r", "\\r")
            .replace("\n", "\\n")
            .replace("</", "<\\/");
    return quote + escaped + quote;
  }

  /** The key of a property. */
  String key(String name) {
    return Identifiers.isName(name) ? name : quoted(name);
  }

  String helper(String name, Span place) {
    return imported(HELPERS, name, place);
  }

  String untrack(Span place) {
    Binding own = syntax.symbols().instanceScope().find("untrack");
    boolean isImported =
        own != null
            && own.declaration instanceof Import origin
            && origin.source.value.equals(SVELTE)
            && (root.module == null
                || !root.module.contains(place)
                || root.module.contains(origin));
    return isImported ? "untrack" : imported(SVELTE, "untrack", place);
  }

  private String imported(String module, String name, Span place) {
    importsIntoModule |= root.module != null && root.module.contains(place);
    return imports
        .computeIfAbsent(module, all -> new TreeMap<>())
        .computeIfAbsent(name, this::fresh);
  }

  Set<String> helpers() {
    return imports.getOrDefault(HELPERS, Map.of()).keySet();
  }

  /** Adds a statement after the imports of the instance script. */
  void prepend(Object... statement) {
    first.add(List.of(statement));
  }

  /** Adds a statement to the end of the instance script. */
  void append(Object... statement) {
    last.add(List.of(statement));
  }

  /**
   * Writes it all.
   *
   * @param foreign a script in another language, which must stay as it is
   */
  void finish(Splices edits, String helpers, @Nullable Script foreign) {
    List<Object> declarations = new ArrayList<>();
    Script home = importsIntoModule || root.instance == null ? root.module : root.instance;
    imports.forEach(
        (module, names) -> {
          String line = names.size() > FEW ? "\n" + indentOf(home) : "";
          String gap = line.isEmpty() ? " " : line + layout.unit;
          StringJoiner list =
              new StringJoiner(
                  "," + gap, "import {" + gap, (line.isEmpty() ? " " : line) + "} from ");
          names.forEach((name, own) -> list.add(name.equals(own) ? name : name + " as " + own));
          declarations.add(list + quoted(module.equals(HELPERS) ? helpers : module) + ";");
        });
    if (foreign != null) {
      if (!declarations.isEmpty()) {
        Script other = foreign == root.instance ? root.module : root.instance;
        String tag = foreign == root.instance ? "<script module" : "<script";
        addTo(edits, other, tag, List.of(declarations, List.of(), List.of()));
      }
      return;
    }
    boolean needsNoInstance = root.instance == null && first.isEmpty() && last.isEmpty();
    if (root.module != null && (importsIntoModule || needsNoInstance)) {
      addTo(edits, root.module, "", List.of(List.copyOf(declarations), List.of(), List.of()));
      declarations.clear();
    }
    if (!declarations.isEmpty() || !first.isEmpty() || !last.isEmpty()) {
      addTo(edits, root.instance, "<script", List.of(declarations, first, last));
    }
  }

  /** The sections are the imports, what follows them, and what comes last. */
  private void addTo(
      Splices edits, @Nullable Script script, String tag, List<List<Object>> sections) {
    String line = "\n" + indentOf(script);
    if (script == null || script.program.body.isEmpty()) {
      List<Object> all = new ArrayList<>();
      for (List<Object> section : sections) {
        if (!section.isEmpty()) {
          all.add(List.of(all.isEmpty() ? "" : "\n", lines(line, section)));
        }
      }
      if (script == null) {
        boolean isSpaced = layout.afterSpace(0) > 0 || layout.keepsAllSpace();
        String language = root.typescript ? " lang=\"ts\">" : ">";
        if (root.module != null && root.module.start == 0 && !layout.keepsAllSpace()) {
          edits.insert(root.module.end, "\n\n", tag, language, all, "\n</script>");
        } else {
          edits.insert(0, tag, language, all, "\n</script>", isSpaced ? "" : "\n\n");
        }
      } else {
        edits.insert(endOf(script), all, layout.charAt(endOf(script)) == '<' ? "\n" : "");
      }
      return;
    }
    List<Object> head = lines(line, sections.get(0));
    List<Statement> leading =
        script.program.body.stream().takeWhile(Import.class::isInstance).toList();
    List<Object> props =
        sections.get(1).isEmpty() ? List.of() : List.of("\n", lines(line, sections.get(1)));
    if (!leading.isEmpty()) {
      edits.insert(afterLine(leading.get(leading.size() - 1).end), head, props);
    } else if (script.start == script.program.start && layout.afterHeader(0) == 0) {
      // A module has no tag to follow.
      edits.insert(0, sections.get(0).stream().map(each -> List.of(each, "\n")).toList(), "\n");
    } else if (!head.isEmpty() || !props.isEmpty()) {
      int at = layout.afterHeader(startOf(script));
      boolean isOwnLine = layout.startsLine(layout.afterSpace(at));
      boolean isSpaced = layout.hasBlankLineAfter(at);
      edits.insert(
          at,
          isSpaced && at > startOf(script) ? "\n" : "",
          head,
          head.isEmpty() ? lines(line, sections.get(1)) : props,
          isSpaced ? "" : isOwnLine ? "\n" : line);
    }
    if (!sections.get(2).isEmpty()) {
      int at = endOf(script);
      edits.insert(at, "\n", lines(line, sections.get(2)), layout.charAt(at) == '<' ? "\n" : "");
    }
  }

  /** Past the comment that ends a statement's line. */
  int afterLine(int end) {
    JsComment comment = layout.commentAfter(end);
    return comment == null ? end : layout.beforeSpace(comment.end);
  }

  String indentOf(@Nullable Script script) {
    int code = script == null ? -1 : layout.afterSpace(startOf(script));
    return script != null && !script.program.body.isEmpty() && layout.startsLine(code)
        ? layout.indentAt(code)
        : layout.unit;
  }

  int startOf(Script script) {
    List<Span> tags = syntax.tags().of(script);
    return tags.isEmpty() ? 0 : tags.get(0).end;
  }

  /** After the last code or comment. */
  int endOf(Script script) {
    List<Span> tags = syntax.tags().of(script);
    return layout.beforeSpace(tags.size() < 2 ? syntax.text().length() : tags.get(1).start);
  }

  private static List<Object> lines(String line, List<Object> statements) {
    return statements.stream().<Object>map(statement -> List.of(line, statement)).toList();
  }
}
