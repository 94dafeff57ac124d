package dev.lissom.compiler.internal.js.tree;

import dev.lissom.compiler.internal.js.scope.Binding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about patterns and assignment targets. */
public final class Patterns {
  private Patterns() {}

  /** What the pattern writes to: identifiers, and in an assignment members too. */
  public static List<Expression> targets(Expression pattern) {
    if (!isDestructuring(pattern)
        && pattern.kind() != Kind.DEFAULT_PATTERN
        && pattern.kind() != Kind.REST) {
      return List.of(pattern);
    }
    List<Expression> targets = new ArrayList<>();
    collect(pattern, targets);
    return targets;
  }

  /** The names that the pattern declares or assigns. */
  public static List<Identifier> names(Expression pattern) {
    if (pattern instanceof Identifier name) {
      return List.of(name);
    }
    List<Identifier> names = new ArrayList<>();
    for (Expression target : targets(pattern)) {
      if (target instanceof Identifier name) {
        names.add(name);
      }
    }
    return names;
  }

  /** What those names refer to, globals aside. */
  public static List<Binding> bindings(Expression pattern) {
    if (pattern instanceof Identifier name) {
      return name.binding == null ? List.of() : List.of(name.binding);
    }
    List<Binding> bindings = new ArrayList<>();
    for (Identifier name : names(pattern)) {
      if (name.binding != null) {
        bindings.add(name.binding);
      }
    }
    return bindings;
  }

  /** The names that a variable, function or class declaration declares. */
  public static List<Identifier> declaredBy(Statement statement) {
    List<Identifier> names = new ArrayList<>();
    if (statement instanceof VariableDeclaration variables) {
      for (Declarator declarator : variables.declarators) {
        names.addAll(names(declarator.target));
      }
    } else if (statement instanceof FunctionDeclaration named && named.function.id != null) {
      names.add(named.function.id);
    } else if (statement instanceof ClassDeclaration named && named.definition.id != null) {
      names.add(named.definition.id);
    }
    return names;
  }

  public static boolean isDestructuring(Node node) {
    return node.kind() == Kind.OBJECT_PATTERN || node.kind() == Kind.ARRAY_PATTERN;
  }

  /** The innermost object of a chain of members: {@code a} for {@code a.b[c]} and for {@code a}. */
  public static Expression base(Expression expression) {
    Expression base = expression;
    while (base instanceof Member member) {
      base = member.object;
    }
    return base;
  }

  /** The {@link #base}, if it is a name. */
  public static @Nullable Identifier root(Expression expression) {
    return base(expression) instanceof Identifier name ? name : null;
  }

  /** The name of a key that is not computed; a private one has its {@code #}. */
  public static @Nullable String keyName(Expression key) {
    return switch (key.kind()) {
      case IDENTIFIER -> ((Identifier) key).name;
      case PRIVATE_NAME -> "#" + ((PrivateName) key).name;
      case STRING_LITERAL -> ((StringLiteral) key).value;
      case NUMBER_LITERAL -> Numbers.format(((NumberLiteral) key).value);
      default -> null;
    };
  }

  public static boolean isLiteral(Node node) {
    return switch (node.kind()) {
      case STRING_LITERAL,
          NUMBER_LITERAL,
          BIG_INT_LITERAL,
          REGEX_LITERAL,
          BOOLEAN_LITERAL,
          NULL_LITERAL ->
          true;
      default -> false;
    };
  }

  private static void collect(Node pattern, List<Expression> targets) {
    switch (pattern.kind()) {
      case OBJECT_PATTERN -> {
        for (Node property : ((ObjectPattern) pattern).properties) {
          collect(property, targets);
        }
      }
      case ARRAY_PATTERN -> {
        for (Node element : ((ArrayPattern) pattern).elements) {
          collect(element, targets);
        }
      }
      case PROPERTY -> collect(((Property) pattern).value, targets);
      case DEFAULT_PATTERN -> collect(((DefaultPattern) pattern).target, targets);
      case REST -> collect(((Rest) pattern).argument, targets);
      case ELISION -> {}
      default -> targets.add((Expression) pattern);
    }
  }
}
