package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.Finding;
import dev.lissom.compiler.internal.diagnostic.ScriptCode;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Comment;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.Script;
import dev.lissom.compiler.internal.template.tree.Style;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads {@code svelte-ignore} comments, and silences their codes in the nodes that they precede.
 */
final class Ignores {
  private static final String KEYWORD = "svelte-ignore";
  private static final int HTML_OPENER = "<!--".length();
  private static final int JS_OPENER = "//".length();

  private final Analysis analysis;
  private final Warnings warnings;
  private final String source;
  private final boolean anyInScripts;

  Ignores(Analysis analysis) {
    this.analysis = analysis;
    warnings = analysis.unit.warnings();
    source = analysis.unit.source().text;
    boolean any = false;
    for (JsComment comment : analysis.root.comments) {
      any |= afterKeyword(source, comment.start + JS_OPENER) >= 0;
    }
    anyInScripts = any;
  }

  /** What some comments say: the codes that they name, and their mistakes in naming them. */
  private static final class Request {
    final Set<String> codes = new HashSet<>();
    final List<Finding> mistakes = new ArrayList<>();

    void add(Request other) {
      codes.addAll(other.codes);
      mistakes.addAll(other.mistakes);
    }

    /** For comments that the first release did not read. */
    Request asAdvisory() {
      for (int i = 0; i < mistakes.size(); i++) {
        mistakes.set(i, mistakes.get(i).asAdvisory());
      }
      return this;
    }
  }

  /** Takes in the comments before the element, and those inside. */
  void inScript(Script script) {
    for (Comment comment : Sections.commentsBefore(analysis.root, script, false)) {
      Request request = read(comment);
      grant(comment == script.comment ? request : request.asAdvisory(), script);
    }
    if (script.comment != null) {
      excuse(read(script.comment), script);
    }
    inCode(script.program);
  }

  void inOptions(Element options) {
    for (Comment comment : Sections.commentsBefore(analysis.root, options, true)) {
      grant(read(comment).asAdvisory(), options);
    }
  }

  void inStyle(Style style) {
    if (style.comment == null) {
      return;
    }
    // Svelte counts from the start of this one comment, and not from the start of its text.
    Request request = read(style.comment.data, style.comment.start);
    if (Sections.between(analysis.root, style.comment.start, style.start)) {
      excuse(request, style);
    } else {
      grant(request, style);
    }
  }

  /** Takes in the JavaScript comments of a script, or of a piece of code in the markup. */
  void inCode(Node code) {
    if (anyInScripts) {
      LeadingComments.find(analysis, code, this);
    }
  }

  void apply(JsComment comment, Node node) {
    if (afterKeyword(source, comment.start + JS_OPENER) >= 0) {
      grant(read(comment.text(analysis.unit.source()), comment.start + JS_OPENER), node);
    }
  }

  /** A comment covers the next node that is neither text nor a comment. */
  void inFragment(Fragment fragment) {
    inNodes(fragment.nodes);
  }

  private void inNodes(List<TemplateNode> nodes) {
    Request pending = null;
    Request cutOff = null;
    boolean allowsBidi = false;
    for (int i = 0; i < nodes.size(); i++) {
      TemplateNode node = nodes.get(i);
      if (pending != null && Sections.between(analysis.root, nodes.get(i - 1).start, node.start)) {
        cutOff = cutOff == null ? new Request() : cutOff;
        cutOff.add(pending);
        pending = null;
      }
      if (cutOff != null && node.kind() != NodeKind.TEXT && node.kind() != NodeKind.COMMENT) {
        excuse(cutOff, node);
        cutOff = null;
      }
      if (node instanceof Comment comment) {
        pending = pending == null ? new Request() : pending;
        pending.add(read(comment));
        allowsBidi |= pending.codes.contains(Bidi.CODE.id());
      } else if (node.kind() != NodeKind.TEXT && pending != null) {
        grant(pending, node);
        pending = null;
      } else if (node.kind() == NodeKind.TEXT && allowsBidi) {
        // The only warning about text is silenced in all the text that follows.
        warnings.ignore(Bidi.CODE.id(), node);
      }
    }
  }

  /** In a component, comments go into the slot of what follows them. */
  void inComponent(Fragment content) {
    List<TemplateNode> unnamed = new ArrayList<>(content.nodes.size());
    Request earlier = null;
    for (TemplateNode node : content.nodes) {
      if (node instanceof Comment comment) {
        earlier = earlier == null ? new Request() : earlier;
        earlier.codes.addAll(read(comment).codes);
      } else if (earlier != null) {
        excuse(earlier, node);
      }
      if (!(node instanceof Element element) || element.slotName() == null) {
        unnamed.add(node);
        continue;
      }
      while (!unnamed.isEmpty() && unnamed.get(unnamed.size() - 1).isTrivia()) {
        if (unnamed.remove(unnamed.size() - 1) instanceof Comment comment) {
          grant(read(comment), node);
        }
      }
    }
    inNodes(unnamed);
  }

  private void grant(Request request, Span span) {
    for (Finding mistake : request.mistakes) {
      warnings.add(mistake);
    }
    for (String code : request.codes) {
      warnings.ignore(code, span);
    }
  }

  /**
   * In the first release a comment reached past a section, and over all of a component's later
   * content.
   */
  private void excuse(Request request, Span span) {
    for (String code : request.codes) {
      warnings.excuse(code, span);
    }
  }

  private Request read(Comment comment) {
    return read(comment.data, comment.start + HTML_OPENER);
  }

  /**
   * In runes mode commas join the codes, and what follows them is prose; in legacy mode any word
   * may be one.
   */
  private Request read(String text, int offset) {
    Request request = new Request();
    int end = afterKeyword(text, 0);
    while (end >= 0 && end < text.length()) {
      int start = end;
      while (end < text.length() && isCodePart(text.charAt(end))) {
        end++;
      }
      if (start == end) {
        end++;
        continue;
      }
      String word = text.substring(start, end);
      String code = IgnorableCodes.resolve(word);
      if (code != null && (!analysis.runes || code.equals(word))) {
        request.codes.add(code);
      } else if (analysis.runes) {
        Code mistake = code == null ? ScriptCode.UNKNOWN_CODE : ScriptCode.LEGACY_CODE;
        List<String> details = code == null ? List.of(word) : List.of(word, code);
        request.mistakes.add(new Finding(mistake, offset + start, offset + end, details));
      }
      if (analysis.runes && !text.startsWith(",", end)) {
        break;
      }
    }
    return request;
  }

  /** Where the codes begin in a comment whose text starts here; negative for any other comment. */
  private static int afterKeyword(String text, int from) {
    int start = Spaces.skip(text, from);
    int end = start + KEYWORD.length();
    return text.startsWith(KEYWORD, start) && Spaces.skip(text, end) > end ? end : -1;
  }

  private static boolean isCodePart(char c) {
    return c == '_' || c == '-' || c == '$' || (c < 0x80 && Character.isLetterOrDigit(c));
  }
}
