package dev.lissom.compiler.internal.lower;

import dev.lissom.compiler.internal.diagnostic.BlockExtensionCode;
import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.Finding;
import dev.lissom.compiler.internal.js.tree.BigIntLiteral;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.BooleanLiteral;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Quasi;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.js.tree.Unary;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.SwitchBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Warns of the cases of a {@code {#switch}} that cannot do what they seem to. */
final class SwitchCases {
  private final Source source;
  private final List<Finding> warnings;
  private final Set<String> literals = new HashSet<>();

  private SwitchCases(Source source, List<Finding> warnings) {
    this.source = source;
    this.warnings = warnings;
  }

  static void check(Source source, List<Finding> warnings, SwitchBlock block) {
    SwitchCases cases = new SwitchCases(source, warnings);
    for (int i = 0; i < block.cases.size(); i++) {
      SwitchBlock.Case branch = block.cases.get(i);
      for (Expression value : branch.values()) {
        cases.checkValue(value);
      }
      if (i + 1 < block.cases.size()) {
        cases.checkContent(branch, block.cases.get(i + 1));
      }
    }
  }

  private void checkValue(Expression value) {
    String literal = literal(value);
    if (literal != null && !literals.add(literal)) {
      warn(BlockExtensionCode.SWITCH_DUPLICATE_CASE, value, source.slice(value));
    } else if (listsValues(value)) {
      warn(BlockExtensionCode.SWITCH_MISTAKEN_CASE, value, source.slice(value));
    }
  }

  private void checkContent(SwitchBlock.Case branch, SwitchBlock.Case next) {
    List<TemplateNode> nodes = branch.body().nodes;
    if (nodes.size() == 1 && nodes.get(0) instanceof Text text && Spaces.isBlank(text.raw)) {
      // One warning is enough, and `block_empty` would say less.
      nodes.clear();
    }
    if (nodes.isEmpty()) {
      warn(BlockExtensionCode.SWITCH_EMPTY_CASE, branch.tag(), values(branch), values(next));
    }
  }

  private String values(SwitchBlock.Case branch) {
    List<String> values = new ArrayList<>();
    for (Expression value : branch.values()) {
      values.add(source.slice(value));
    }
    return String.join(", ", values);
  }

  /** Whether it is a new object, which equals nothing, or has the form {@code 'a' || 'b'}. */
  private static boolean listsValues(Expression value) {
    Expression first = value;
    while (first instanceof Binary either
        && (either.operator == Operator.OR || either.operator == Operator.BIT_OR)) {
      first = either.left;
      if (first.kind() == Kind.STRING_LITERAL
          || (either.operator == Operator.OR && literal(first) != null)) {
        return true;
      }
    }
    return switch (value.kind()) {
      case ARRAY_LITERAL, OBJECT_LITERAL, REGEX_LITERAL -> true;
      case SEQUENCE -> literal(((Sequence) value).expressions.get(0)) != null;
      default -> false;
    };
  }

  /** A text that is the same for two literals exactly if they are equal. */
  private static @Nullable String literal(Expression value) {
    return switch (value.kind()) {
      case STRING_LITERAL -> "'" + ((StringLiteral) value).value;
      case TEMPLATE_LITERAL -> {
        List<Quasi> texts = ((TemplateLiteral) value).quasis;
        yield texts.size() == 1 ? "'" + texts.get(0).cooked() : null;
      }
      case NUMBER_LITERAL -> Double.toString(((NumberLiteral) value).value);
      case BIG_INT_LITERAL -> ((BigIntLiteral) value).digits + "n";
      case BOOLEAN_LITERAL -> Boolean.toString(((BooleanLiteral) value).value);
      case NULL_LITERAL -> "null";
      case IDENTIFIER -> ((Identifier) value).name.equals("undefined") ? "undefined" : null;
      case UNARY -> negative((Unary) value);
      default -> null;
    };
  }

  private static @Nullable String negative(Unary value) {
    return value.operator == Operator.NEGATE && value.argument instanceof NumberLiteral number
        ? Double.toString(0 - number.value)
        : null;
  }

  private void warn(Code code, Span place, String... details) {
    warnings.add(new Finding(code, place.start, place.end, List.of(details)));
  }
}
