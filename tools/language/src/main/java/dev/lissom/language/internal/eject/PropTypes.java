package dev.lissom.language.internal.eject;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Conditional;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import dev.lissom.compiler.internal.js.tree.Unary;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The type of {@code $props()}, made of those of the props: TypeScript's own, or in JSDoc. */
final class PropTypes {
  private static final Pattern JSDOC_TYPE = Pattern.compile("(?s)/\\*\\*.*?(@type\\s*\\{)");
  private static final Pattern ALLOWS_UNDEFINED =
      Pattern.compile("(^|\\|)\\s*(undefined|any|unknown)\\s*($|\\|)");
  private static final Pattern LINE_BREAKS =
      Pattern.compile("(?:[ \\t]*+\\R[ \\t]*+\\*?[ \\t]*+)++");
  private static final String UNKNOWN = "any";

  private final Draft draft;
  private final Layout layout;
  private final List<Prop> props;
  private final @Nullable Declarator standard;
  private final String line;
  private final boolean isTall;

  PropTypes(
      Draft draft, List<Prop> props, @Nullable Declarator standard, String indent, boolean isTall) {
    this.draft = draft;
    this.props = props;
    this.standard = standard;
    this.isTall = isTall;
    layout = draft.layout;
    line = "\n" + indent;
  }

  /** What {@code let name: T = $prop()}, {@code $prop<T>()} or {@code $prop() as T} says. */
  static @Nullable Object declared(Draft draft, Declarator declarator, Call call) {
    Span annotation = draft.layout.typeOf(declarator.target);
    TypeSpan arguments = draft.syntax.types().argumentsOf(call.callee);
    if (annotation != null || arguments == null) {
      return annotation != null ? annotation : cast(draft, requireNonNull(declarator.init), 0);
    }
    return new Span(arguments.start + 1, arguments.end - 1);
  }

  private static @Nullable Span cast(Draft draft, Expression value, int from) {
    Span after = new Span(value.end, draft.layout.extent(value, from).end);
    Span type = null;
    for (TypeSpan span : draft.syntax.types().in(after)) {
      String text = draft.layout.text(span).strip();
      if (text.startsWith("as") && !text.endsWith(" const")) {
        type =
            new Span(
                draft.layout.afterSpace(draft.layout.afterSpace(span.start) + "as".length()),
                span.end);
      }
    }
    return type;
  }

  /** In TypeScript. Documentation moves to the members, where an editor shows it to callers. */
  Object annotation() {
    if (!draft.root.typescript) {
      return "";
    }
    Span given = standard == null ? null : layout.typeOf(standard.target);
    return List.of(": ", type(given == null ? null : layout.text(given), /* isJsDoc= */ false));
  }

  /** In JavaScript, if any prop had a type; the comments that gave them are taken away. */
  Object jsDoc(List<Object> heading) {
    if (draft.root.typescript) {
      return "";
    }
    boolean isTyped = false;
    for (Prop prop : props) {
      prop.type = prop.isStandard ? null : takeType(prop.commentsBefore, prop.descriptions::add);
      isTyped |= prop.type != null;
    }
    String given = takeType(heading, heading::add);
    return isTyped || given != null
        ? List.of("/** @type {", type(given, /* isJsDoc= */ true), "} */" + line)
        : "";
  }

  /** Takes the comment with a type away, and hands over whatever else it says. */
  private @Nullable String takeType(List<?> comments, Consumer<String> description) {
    for (Object comment : comments) {
      String text = layout.text((Span) comment);
      Matcher tag = JSDOC_TYPE.matcher(text);
      int end = tag.lookingAt() ? closingBrace(text, tag.end()) : -1;
      if (end >= 0) {
        comments.remove(comment);
        String rest = text.substring(3, tag.start(1)) + text.substring(end + 1, text.length() - 2);
        rest = oneLine(rest);
        if (!rest.isEmpty()) {
          description.accept("/** " + rest + " */");
        }
        return oneLine(text.substring(tag.end(), end));
      }
    }
    return null;
  }

  private static int closingBrace(String text, int from) {
    int depth = 0;
    for (int at = from; at < text.length(); at++) {
      depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      if (depth < 0) {
        return at;
      }
    }
    return -1;
  }

  private static String oneLine(String jsDoc) {
    return LINE_BREAKS.matcher(jsDoc).replaceAll(" ").strip();
  }

  private String type(@Nullable String given, boolean isJsDoc) {
    List<String> parts = new ArrayList<>();
    if (given != null) {
      parts.add(given);
    }
    boolean spreads = isTall && !isJsDoc;
    String gap = spreads ? line + layout.unit : " ";
    StringJoiner members =
        new StringJoiner(";", "{", (spreads ? ";" + line : " ") + "}").setEmptyValue("");
    String others = null;
    for (Prop prop : props) {
      if (prop.isStandard && given != null) {
        continue;
      }
      if (prop.key == null) {
        others = prop.type == null ? "Record<string, any>" : textOf(prop.type);
      } else if (prop.declarator != null) {
        members.add((isJsDoc ? "" : documentation(prop, gap)) + gap + member(prop, prop.key));
      }
    }
    parts.add(members.toString());
    parts.add(others == null ? "" : others);
    parts.removeIf(String::isEmpty);
    StringJoiner all = new StringJoiner(" & ");
    for (String part : parts) {
      boolean isUnion = parts.size() > 1 && part.contains("|") && !part.equals(members.toString());
      all.add(isUnion ? "(" + part + ")" : part);
    }
    return all.toString();
  }

  private String documentation(Prop prop, String gap) {
    StringBuilder text = new StringBuilder();
    for (JsComment comment : List.copyOf(prop.commentsBefore)) {
      if (layout.text(comment).startsWith("/**")) {
        prop.commentsBefore.remove(comment);
        text.append(gap).append(layout.reindented(comment, gap.substring(1)));
      }
    }
    return text.toString();
  }

  private String member(Prop prop, String key) {
    String type = typeOf(prop);
    boolean isOptional = prop.fallback != null || ALLOWS_UNDEFINED.matcher(type).find();
    return draft.additions.key(key) + (isOptional ? "?: " : ": ") + type;
  }

  private String typeOf(Prop prop) {
    if (prop.type != null || prop.fallback == null) {
      return prop.type == null ? UNKNOWN : textOf(prop.type);
    }
    Span cast = cast(draft, prop.fallback, requireNonNull(prop.fallbackText).start);
    return cast == null ? inferred(prop.fallback) : layout.text(cast);
  }

  private String textOf(Object type) {
    return type instanceof Span span ? layout.text(span) : type.toString();
  }

  /** The type of a default, as far as its form tells. */
  private String inferred(Expression value) {
    return switch (value.kind()) {
      case STRING_LITERAL, TEMPLATE_LITERAL -> "string";
      case NUMBER_LITERAL -> "number";
      case BIG_INT_LITERAL -> "bigint";
      case BOOLEAN_LITERAL -> "boolean";
      case REGEX_LITERAL -> "RegExp";
      case UNARY ->
          Switches.isComparison(value)
              ? "boolean"
              : ((Unary) value).operator == Operator.NEGATE ? "number" : UNKNOWN;
      case BINARY -> ofOperation((Binary) value);
      case CONDITIONAL ->
          union(List.of(((Conditional) value).consequent, ((Conditional) value).alternate));
      case ARRAY_LITERAL -> {
        String item = union(((ArrayLiteral) value).elements);
        yield item.contains(" ") ? "Array<" + item + ">" : item + "[]";
      }
      case OBJECT_LITERAL -> ofObject((ObjectLiteral) value);
      case FUNCTION -> ofFunction((FunctionNode) value);
      case IDENTIFIER, MEMBER -> ofPath(value, "typeof ", "");
      case CALL -> ofPath(((Call) value).callee, "ReturnType<typeof ", ">");
      case NEW -> {
        Expression type = ((New) value).callee;
        TypeSpan arguments = draft.syntax.types().argumentsOf(type);
        yield arguments == null
            ? ofPath(type, "InstanceType<typeof ", ">")
            : layout.text(type) + layout.text(arguments);
      }
      default -> UNKNOWN;
    };
  }

  private String ofOperation(Binary value) {
    if (Switches.isComparison(value)) {
      return "boolean";
    }
    if (value.operator.isLogical()) {
      return inferred(value.right);
    }
    List<String> sides = List.of(inferred(value.left), inferred(value.right));
    if (value.operator != Operator.ADD) {
      return sides.contains("bigint") ? "bigint" : "number";
    }
    return sides.contains("string") ? "string" : sides.get(0);
  }

  private String union(List<Expression> values) {
    Set<String> types = new LinkedHashSet<>();
    values.forEach(
        value ->
            types.add(
                value instanceof FunctionNode ? "(" + inferred(value) + ")" : inferred(value)));
    return types.isEmpty() || types.contains(UNKNOWN) ? UNKNOWN : String.join(" | ", types);
  }

  private String ofObject(ObjectLiteral object) {
    StringJoiner members = new StringJoiner("; ", "{ ", " }").setEmptyValue("{}");
    for (Node entry : object.properties) {
      if (!(entry instanceof Property property)
          || property.computed
          || property.form != MemberForm.VALUE) {
        return UNKNOWN;
      }
      members.add(layout.text(property.key) + ": " + inferred(property.value));
    }
    return members.toString();
  }

  private String ofFunction(FunctionNode function) {
    StringJoiner parameters = new StringJoiner(", ", "(", ") => ");
    for (Expression parameter : function.params) {
      if (!(parameter instanceof Identifier)
          || draft.syntax.types().parametersOf(function) != null) {
        return "(...values: any[]) => any";
      }
      parameters.add(
          layout.text(layout.typed(parameter)) + (layout.typeOf(parameter) == null ? ": any" : ""));
    }
    TypeSpan result = draft.syntax.types().returnTypeOf(function);
    if (result != null) {
      return parameters + layout.text(result).substring(1).strip();
    }
    String type =
        function.body instanceof Block block
            ? block.body.isEmpty() ? "void" : UNKNOWN
            : inferred((Expression) function.body);
    return parameters + (function.async ? "Promise<" + type + ">" : type);
  }

  /** The type of the props cannot refer to a prop, and that of a literal constant is too narrow. */
  private String ofPath(Expression path, String before, String after) {
    String name = Nodes.dottedName(path);
    Identifier root = Patterns.root(path);
    if (name == null || root == null || name.equals("undefined") || name.startsWith("$")) {
      return UNKNOWN;
    }
    Binding variable = root.binding;
    boolean isBare = path == root && after.isEmpty();
    for (Prop prop : props) {
      if (variable != null && prop.variable == variable) {
        return isBare
                && variable.node.start < path.start
                && !requireNonNull(prop.fallback == null ? variable.node : prop.fallback)
                    .contains(path)
            ? typeOf(prop)
            : UNKNOWN;
      }
    }
    Expression initial = variable == null ? null : variable.initial;
    if (variable != null
        && initial != null
        && !(initial instanceof FunctionNode)
        && layout.typeOf(variable.node) == null) {
      boolean readsProps =
          Tree.namesIn(initial).stream()
              .anyMatch(
                  read ->
                      read.binding != null && read.binding.scope == draft.symbols.instanceScope());
      if (readsProps || (isBare && Patterns.isLiteral(initial))) {
        return isBare
                && (Patterns.isLiteral(initial)
                    || (initial instanceof Binary both
                        && both.operator.precedence > Operator.ADD.precedence))
            ? inferred(initial)
            : UNKNOWN;
      }
    }
    return before + name + after;
  }
}
