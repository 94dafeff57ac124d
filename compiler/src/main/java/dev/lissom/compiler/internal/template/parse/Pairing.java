package dev.lissom.compiler.internal.template.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.js.parse.JsChars;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.source.Indents;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.AwaitBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.IfBlock;
import dev.lissom.compiler.internal.template.tree.SwitchBlock;
import dev.lissom.compiler.internal.template.tree.TagSpans;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Pairs tags that do not match, by their names and their indentation. One slip upsets several tags,
 * so this remembers those whose error has been reported in another's name.
 */
final class Pairing {
  /** Stands for the name of a tag that could not be read. */
  static final String ANY = "";

  private final Cursor cursor;
  private final String text;
  private final OpenNodes open;
  private final Errors errors;
  private final TagExtents extents;
  private final TagSpans tags;

  /** The starts of the nodes that may end with no closing tag, or with that of another name. */
  private final Set<Integer> excused = new HashSet<>();

  /** The names whose closing tag may come with nothing left to close. */
  private final List<String> owed = new ArrayList<>();

  Pairing(Cursor cursor, OpenNodes open, Errors errors, TagExtents extents, TagSpans tags) {
    this.cursor = cursor;
    this.open = open;
    this.errors = errors;
    this.extents = extents;
    this.tags = tags;
    text = cursor.text;
  }

  void excuse(int start) {
    excused.add(start);
  }

  void excuseInnermost() {
    TemplateNode node = open.innermost();
    if (node != null) {
      excuse(first(node).start);
    }
  }

  void owe(String name) {
    owed.add(name);
  }

  /** Takes an element that the closing tag of an outer one ends, perhaps in place of its own. */
  void endsEarly(Element element, String closer, int end) {
    if (excused.contains(element.start)) {
      owe(closer);
      errors.doubt(element.start, end);
    }
  }

  /** A file that breaks off in a tag has one error, however much is open there. */
  void excuseRestIfAtEnd(int offset) {
    if (Spaces.skip(text, offset) >= cursor.end) {
      for (TemplateNode node : open.all()) {
        excuse(node.start);
      }
    }
  }

  /** Takes the closing tag of an element or a block, whose name starts at an offset. */
  void closingTag(int start, int nameStart, Fault fault) {
    boolean ofBlock = text.charAt(start) == '{';
    int nameEnd = nameStart;
    while (nameEnd < cursor.end && isNamePart(text.charAt(nameEnd))) {
      nameEnd++;
    }
    String name = (ofBlock ? "#" : "") + text.substring(nameStart, nameEnd);
    int end = extents.after(ofBlock ? '}' : '>', Math.min(Spaces.skip(text, nameEnd), cursor.end));
    if (end == NOWHERE || !Spaces.isBlank(text.substring(nameEnd, end - 1))) {
      errors.add(fault);
      end = Math.max(end, nameEnd);
      excuseRestIfAtEnd(end);
    }
    cursor.position = end;
    if (!pair(name, start, end)) {
      errors.add(fault);
    }
  }

  /** Answers whether an earlier error explains the tag. */
  private boolean pair(String name, int start, int end) {
    List<TemplateNode> nodes = open.all();
    int match = 0;
    while (match < nodes.size() && !nameOf(nodes.get(match)).equals(name)) {
      match++;
    }
    if (match < nodes.size() && !isDeeper(start, nodes.get(match)) && !standsIn(nodes, start)) {
      boolean explained = closeInnermost(match, start);
      close(start, end);
      return explained;
    }
    if (owed.remove(name) || owed.remove(ANY)) {
      skipStray(start, end);
      return true;
    }
    if (!nodes.isEmpty() && mayBeMisspelt(nodes.get(0), name, start)) {
      TemplateNode node = nodes.get(0);
      owe(nameOf(node));
      errors.doubt(node.start, end);
      close(start, end);
      return excused.contains(node.start);
    }
    for (int i = 0; i < nodes.size() && i <= (match < nodes.size() ? match : 0); i++) {
      excuse(nodes.get(i).start);
    }
    skipStray(start, end);
    return false;
  }

  /** Whether the innermost node stands in for a block of no known kind, which this tag ends. */
  private boolean standsIn(List<TemplateNode> nodes, int start) {
    return isStandIn(nodes.get(0)) && mayBeMisspelt(nodes.get(0), "#", start);
  }

  static boolean isStandIn(@Nullable TemplateNode node) {
    if (node instanceof SwitchBlock block) {
      return block.subject.start == block.start;
    }
    Embedded subject =
        node instanceof IfBlock block
            ? block.test
            : node instanceof AwaitBlock block ? block.promise : null;
    return node != null && subject != null && subject.expression.start == node.start;
  }

  /** Opens a block for a tag that could not be read, so that its content and its end have one. */
  void standIn(int start) {
    Embedded subject = new Embedded(Missing.at(start));
    int partner = extents.partnerOf(start);
    if (text.startsWith("{:then", partner) || text.startsWith("{:catch", partner)) {
      AwaitBlock block = new AwaitBlock(start, subject);
      block.pending = new Fragment(block);
      open.open(block.pending);
    } else if (text.startsWith("{:case", cursor.afterSpace(cursor.position))) {
      open.open(new SwitchBlock(start, subject.expression).body);
    } else {
      open.open(new IfBlock(start, subject, false).consequent);
    }
    excuse(start);
  }

  /** Whether a broken tag lines up with the innermost node, after the deeper lines of that. */
  boolean linesUpWithInnermost(int start) {
    TemplateNode node = open.innermost();
    return node != null
        && text.charAt(start) == text.charAt(node.start)
        && Indents.startsLine(text, start)
        && Indents.of(text, start) == Indents.of(text, node.start)
        && !Indents.sameLine(text, node.start, start)
        && extents.leadsDeeperLines(node.start);
  }

  /** Takes a skipped tag that lines up with the innermost node for its end, or for a branch. */
  void endOrBranch(int start, int end) {
    TemplateNode node = requireNonNull(open.innermost());
    if (!extents.leadsDeeperLines(start)) {
      owe(nameOf(node));
      close(start, end);
    } else if (node instanceof IfBlock block && block.alternate == null) {
      block.alternate = open.branch();
      open.chain(new IfBlock(start, new Embedded(Missing.at(start + 1)), true));
    } else {
      excuse(first(node).start);
      errors.doubt(first(node).start, cursor.end);
    }
  }

  /**
   * Closes the elements that are open in the block of a branch; answers whether all were excused.
   */
  boolean branch(int start) {
    List<TemplateNode> nodes = open.all();
    int block = 0;
    while (block < nodes.size() && nodes.get(block) instanceof Element) {
      block++;
    }
    return block > 0
        && block < nodes.size()
        && !isDeeper(start, nodes.get(block))
        && closeInnermost(block, start);
  }

  /** Takes a branch that no block can hold. Its own block has lost its start or has another end. */
  void strayBranch(int start) {
    excuseInnermost();
    owe(ANY);
    doubtSiblings(start);
    // What follows belongs to a branch that the tree lacks.
    errors.doubt(start, cursor.end);
  }

  /** Whether a branch here needs no error of its own. */
  boolean explainsBranch() {
    return isStandIn(open.innermost()) || owed.contains(ANY);
  }

  /** Closes what is open at the end of the file. */
  void closeAll() {
    for (TemplateNode node = open.innermost(); node != null; node = open.innermost()) {
      if (!excused.contains(first(node).start)) {
        errors.add(TemplateParser.unclosed(node));
      }
      errors.doubt(first(node).start, cursor.end);
      open.close(cursor.end);
    }
  }

  /** Answers whether each was excused. */
  private boolean closeInnermost(int count, int end) {
    boolean explained = true;
    for (int i = 0; i < count; i++) {
      TemplateNode node = first(requireNonNull(open.innermost()));
      explained &= excused.contains(node.start);
      owe(nameOf(node));
      errors.doubt(node.start, end);
      open.close(end);
    }
    return explained;
  }

  private void close(int start, int end) {
    tags.add(first(requireNonNull(open.innermost())).start, start, end);
    errors.doubt(start, end);
    open.close(end);
  }

  private void skipStray(int start, int end) {
    doubtSiblings(start);
    errors.skip(start, end);
  }

  /** The nodes before a stray tag may belong inside the one whose opening tag is missing. */
  private void doubtSiblings(int stray) {
    List<TemplateNode> siblings = open.siblings();
    int from = stray;
    for (int i = siblings.size() - 1; i >= 0 && siblings.get(i).end == from; i--) {
      from = siblings.get(i).start;
    }
    errors.doubt(from, stray);
  }

  private boolean isDeeper(int tag, TemplateNode node) {
    return Indents.of(text, tag) > Indents.of(text, node.start);
  }

  private boolean mayBeMisspelt(TemplateNode node, String name, int tag) {
    return (node instanceof Element) != name.startsWith("#")
        && !Html.isVoid(name)
        && Indents.of(text, tag) == Indents.of(text, node.start);
  }

  /** The block that starts the chain of an else-if, or else the node itself. */
  static TemplateNode first(TemplateNode node) {
    return node instanceof IfBlock block && block.elseIf ? requireNonNull(node.parent()) : node;
  }

  private static String nameOf(TemplateNode node) {
    return node instanceof Element element ? element.name : "#" + BlockParser.keyword(node);
  }

  private static boolean isNamePart(char c) {
    return JsChars.isNamePart(c) || c == '-' || c == ':' || c == '.';
  }
}
