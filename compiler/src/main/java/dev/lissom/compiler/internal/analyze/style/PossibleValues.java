package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.BigIntLiteral;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.BooleanLiteral;
import dev.lissom.compiler.internal.js.tree.Conditional;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.Numbers;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.RegexLiteral;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the texts that an attribute may hold, where its expressions are simple enough. */
final class PossibleValues {
  /** Svelte gives up on an expression with more outcomes than this. */
  private static final int MAX_OUTCOMES = 20;

  /** Adjoining expressions multiply their outcomes, so there has to be an end to that too. */
  private static final int MAX_COMBINATIONS = 1024;

  private static final List<String> FALSY = List.of("", "false", "NaN", "0");

  private record Outcome(String text, boolean falsy) {}

  private final boolean isClass;

  private PossibleValues(boolean isClass) {
    this.isClass = isClass;
  }

  /**
   * The possible values, or null if there is no telling. One made of several parts comes in pieces,
   * cut where white space lies between two parts.
   */
  static @Nullable Set<String> of(Attribute attribute, boolean isClass) {
    PossibleValues values = new PossibleValues(isClass);
    Set<String> pieces = new LinkedHashSet<>();
    Set<String> growing = Set.of();
    for (TemplateNode part : attribute.parts) {
      Set<String> texts = values.ofPart(part);
      if (texts == null) {
        return null;
      }
      growing = append(growing, texts, pieces);
      if (growing == null) {
        return null;
      }
    }
    pieces.addAll(growing);
    return pieces;
  }

  /** Returns the pieces that the next part may add to; those that it cannot go to {@code done}. */
  private static @Nullable Set<String> append(
      Set<String> growing, Set<String> texts, Set<String> done) {
    Set<String> next = new LinkedHashSet<>();
    if (texts.isEmpty()) {
      done.addAll(growing);
    }
    boolean joined = false;
    for (String text : texts) {
      if (growing.isEmpty() || (!text.isEmpty() && Spaces.isSpace(text.charAt(0)))) {
        done.addAll(growing);
        boolean closed = !text.isEmpty() && Spaces.isSpace(text.charAt(text.length() - 1));
        (closed ? done : next).add(text);
      } else {
        joined = true;
        for (String piece : growing) {
          next.add(piece + text);
        }
      }
      if (next.size() > MAX_COMBINATIONS) {
        return null;
      }
    }
    if (!joined && next.size() < texts.size()) {
      next.add(" ");
    }
    return !joined && next.size() > MAX_OUTCOMES ? null : next;
  }

  private @Nullable Set<String> ofPart(TemplateNode part) {
    if (part instanceof Text text) {
      return Set.of(text.data);
    }
    List<Outcome> outcomes = new ArrayList<>();
    if (!collect(((ExpressionTag) part).value.expression, false, outcomes)) {
      return null;
    }
    Set<String> texts = new LinkedHashSet<>();
    for (Outcome outcome : outcomes) {
      texts.add(outcome.text());
    }
    return texts;
  }

  /**
   * Returns whether all outcomes are known.
   *
   * @param inList whether this is an entry of a list of classes, where falsy values are dropped
   */
  private boolean collect(Expression value, boolean inList, List<Outcome> outcomes) {
    if (value instanceof Conditional choice) {
      return collect(choice.consequent, inList, outcomes)
          && collect(choice.alternate, inList, outcomes);
    } else if (value instanceof Binary binary && binary.operator == Operator.AND) {
      collectFalsy(binary.left, inList, outcomes);
      return collect(binary.right, inList, outcomes);
    } else if (value instanceof Binary binary && binary.operator.isLogical()) {
      return collect(binary.left, inList, outcomes) && collect(binary.right, inList, outcomes);
    } else if (isClass && value instanceof ArrayLiteral array) {
      return collectEntries(array, outcomes);
    } else if (isClass && value instanceof ObjectLiteral object) {
      return collectKeys(object, outcomes);
    }
    String text = ofLiteral(value);
    if (text != null) {
      boolean falsy =
          value.kind() == Kind.STRING_LITERAL
              ? text.isEmpty()
              : value.kind() == Kind.NULL_LITERAL || FALSY.contains(text);
      outcomes.add(new Outcome(text, falsy));
    }
    return text != null;
  }

  /** The left side of {@code &&} is the result only where it is falsy. */
  private void collectFalsy(Expression value, boolean inList, List<Outcome> outcomes) {
    if (inList) {
      return;
    }
    List<Outcome> left = new ArrayList<>();
    if (collect(value, false, left)) {
      for (Outcome outcome : new LinkedHashSet<>(left)) {
        if (outcome.falsy() && !outcome.text().equals("null")) {
          outcomes.add(outcome);
        }
      }
    } else {
      for (String text : FALSY) {
        outcomes.add(new Outcome(text, true));
      }
    }
  }

  private boolean collectEntries(ArrayLiteral array, List<Outcome> outcomes) {
    for (Expression entry : array.elements) {
      if (entry.kind() != Kind.ELISION && !collect(entry, true, outcomes)) {
        return false;
      }
    }
    return true;
  }

  private static boolean collectKeys(ObjectLiteral object, List<Outcome> outcomes) {
    for (Node node : object.properties) {
      if (!(node instanceof Property property) || property.computed) {
        return false;
      }
      String key = property.key instanceof Identifier name ? name.name : ofLiteral(property.key);
      if (key == null) {
        return false;
      }
      outcomes.add(new Outcome(key, key.isEmpty()));
    }
    return true;
  }

  /** A literal as JavaScript turns it into text; null for any other expression. */
  static @Nullable String ofLiteral(Expression value) {
    return switch (value.kind()) {
      case STRING_LITERAL -> ((StringLiteral) value).value;
      case NUMBER_LITERAL -> Numbers.format(((NumberLiteral) value).value);
      case BIG_INT_LITERAL -> ((BigIntLiteral) value).digits;
      case BOOLEAN_LITERAL -> Boolean.toString(((BooleanLiteral) value).value);
      case NULL_LITERAL -> "null";
      case REGEX_LITERAL ->
          "/" + ((RegexLiteral) value).pattern + "/" + ((RegexLiteral) value).flags;
      default -> null;
    };
  }
}
