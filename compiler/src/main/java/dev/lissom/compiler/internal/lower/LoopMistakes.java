package dev.lissom.compiler.internal.lower;

import dev.lissom.compiler.internal.diagnostic.BlockExtensionCode;
import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.Finding;
import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.ExtensionBlock;
import dev.lissom.compiler.internal.template.tree.ForBlock;
import dev.lissom.compiler.internal.template.tree.RangeBlock;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.WithBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Warns of loops that compile, and show nothing or not what they seem to. */
final class LoopMistakes {
  private static final Set<String> VALUE_NAMES = Set.of("v", "val", "value", "item", "entry");

  private final Source source;
  private final Root root;

  LoopMistakes(Source source, Root root) {
    this.source = source;
    this.root = root;
  }

  /** Finds {@code {#each 1..count}} and {@code {#each [0..count]}}. */
  void checkDots(Expression collection) {
    Expression range =
        collection instanceof ArrayLiteral list && list.elements.size() == 1
            ? list.elements.get(0)
            : collection;
    if (readsFromNumber(range)) {
      warn(BlockExtensionCode.LOOP_MISTAKEN_RANGE, range, source.slice(range));
    }
  }

  private static boolean readsFromNumber(Expression code) {
    Expression rest = code;
    while (rest instanceof Binary sum) {
      if (Patterns.base(sum.right) instanceof NumberLiteral && sum.right instanceof Member) {
        return true;
      }
      rest = sum.left;
    }
    return rest instanceof Member && Patterns.base(rest) instanceof NumberLiteral;
  }

  /** Answers whether the subject is of a kind that only the running program can judge. */
  boolean check(ForBlock block) {
    ForBlock.Head head = block.head;
    Expression first = head.value() == null ? head.property() : head.value();
    boolean hasOneName = head.value() == null || head.property() == null;
    if (block.keyword.equals("for")
        && hasOneName
        && first instanceof Identifier name
        && head.index() != null
        && VALUE_NAMES.contains(head.index().name)) {
      warn(BlockExtensionCode.FOR_MISTAKEN_INDEX, head.index(), name.name, head.index().name);
    }
    Expression subject = block.subject;
    String text = source.slice(subject);
    Code code = BlockExtensionCode.FOR_MISTAKEN_SUBJECT;
    String made =
        subject instanceof New call && call.callee instanceof Identifier type ? type.name : "";
    if (subject instanceof NumberLiteral) {
      warn(code, subject, "nothing for a number", "{#range " + text + " as n}");
    } else if (!block.overObject && isPlainObject(subject)) {
      warn(
          code,
          subject,
          "nothing for an object, which is not iterable",
          "{#for key: value in object}");
    } else if (block.overObject && (made.equals("Map") || made.equals("SvelteMap"))) {
      warn(
          code,
          subject,
          "nothing for a map, whose entries are no properties",
          "{#for [key, value] of map}");
    } else if (block.overObject && (made.equals("Set") || made.equals("SvelteSet"))) {
      warn(code, subject, "nothing for a set, whose items are no properties", "{#for item of set}");
    } else if (subject instanceof ArrayLiteral && takesKeysForItems(block)) {
      warn(code, subject, "the indexes of the array, and not its items", "{#for item of items}");
    } else {
      return true;
    }
    return false;
  }

  /** Whether it loops over keys alone, and never looks one up. */
  static boolean takesKeysForItems(ForBlock block) {
    Identifier key = block.head.property();
    return key != null && block.head.value() == null && !namesIn(block).looksUp(key.name);
  }

  private static boolean isPlainObject(Expression subject) {
    if (!(subject instanceof ObjectLiteral object)) {
      return false;
    }
    for (Node entry : object.properties) {
      if (!(entry instanceof Property property)
          || property.computed
          || "length".equals(Patterns.keyName(property.key))) {
        return false;
      }
    }
    return true;
  }

  void check(RangeBlock block) {
    Code code = BlockExtensionCode.RANGE_MISTAKEN_BOUNDS;
    Expression to = block.to;
    Identifier index = block.index;
    if ((block.from == null ? to : block.from) instanceof Binary test
        && test.operator == Operator.IN) {
      warn(
          code,
          test,
          "`in` is JavaScript's operator here",
          "first..last as " + source.slice(test.left));
    } else if (block.from != null) {
      checkDirection(block, block.from);
    } else if (to instanceof Sequence list) {
      warn(
          code,
          to,
          "only what follows the last comma counts",
          dotted(list.expressions.get(0), list.expressions.get(1)));
    } else if (to instanceof Binary dash
        && dash.operator == Operator.SUBTRACT
        && dash.left instanceof NumberLiteral first
        && dash.right instanceof NumberLiteral last
        && first.value < last.value) {
      warn(code, to, "the dash subtracts", dotted(first, last));
    } else if (block.item == null && index != null && isBound(block, index.name)) {
      String problem =
          "`"
              + source.slice(to)
              + "` is the count, and `"
              + index.name
              + "` a new name for the index";
      warn(code, new Span(to.start, index.end), problem, dotted(to, index));
    }
  }

  private void checkDirection(RangeBlock block, Expression from) {
    double first = RangeLiterals.valueOf(from);
    double last = RangeLiterals.valueOf(block.to);
    Span place = new Span(from.start, block.to.end);
    String bounds = source.slice(from) + (block.inclusive ? ".." : "...") + source.slice(block.to);
    if (block.step != null) {
      double step = RangeLiterals.valueOf(block.step);
      if ((last - first) * step < 0) {
        String size = source.slice(block.step);
        String turned = step < 0 ? size.substring(1) : '-' + size;
        warn(
            BlockExtensionCode.RANGE_EMPTY,
            place,
            ", since its step leads away from its end",
            bounds + " step " + turned);
      }
    } else if (Double.isNaN(first)
        && (last == 0 || last == 1)
        && block.to instanceof NumberLiteral
        && (from instanceof Identifier || from instanceof Member || from instanceof Binary)) {
      String when =
          " while its start is above its end, since a computed bound does not set the direction";
      warn(BlockExtensionCode.RANGE_EMPTY, place, when, bounds + " step -1");
    }
  }

  /** Whether the name after the comma is one that exists already, or one that nothing reads. */
  private boolean isBound(RangeBlock block, String name) {
    return !namesIn(block).mentions(name)
        || declares(root.instance, name)
        || declares(root.module, name)
        || isDeclaredAround(block, name);
  }

  private static boolean declares(@Nullable Script script, String name) {
    for (Statement statement : script == null ? List.<Statement>of() : script.program.body) {
      if (isAmong(name, Patterns.declaredBy(ExportDeclaration.unwrap(statement)))) {
        return true;
      }
    }
    return false;
  }

  /** Another loop's index does not count, since nested loops often share that name. */
  private static boolean isDeclaredAround(TemplateNode node, String name) {
    for (TemplateNode up = node.parent(); up != null; up = up.parent()) {
      List<@Nullable Expression> patterns = new ArrayList<>();
      if (up instanceof SnippetBlock snippet) {
        patterns.addAll(snippet.parameters);
      } else if (up instanceof EachBlock loop) {
        patterns.add(loop.item);
      } else if (up instanceof ForBlock loop) {
        patterns.add(loop.head.value());
      } else if (up instanceof RangeBlock range) {
        patterns.add(range.item);
      } else if (up instanceof WithBlock with) {
        patterns.add(with.target);
      }
      for (Expression pattern : patterns) {
        if (pattern != null && isAmong(name, Patterns.names(pattern))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isAmong(String name, List<Identifier> names) {
    for (Identifier other : names) {
      if (other.name.equals(name)) {
        return true;
      }
    }
    return false;
  }

  private static MarkupNames namesIn(ExtensionBlock block) {
    MarkupNames names = new MarkupNames();
    names.visitFragment(block.body);
    return names;
  }

  private String dotted(Expression first, Expression last) {
    return source.slice(first) + ".." + source.slice(last) + " as n";
  }

  private void warn(Code code, Span place, String... details) {
    root.earlyWarnings.add(new Finding(code, place.start, place.end, List.of(details)));
  }
}
