package dev.lissom.compiler.internal.js.parse;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Identifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds names that are declared twice. One table serves all scopes: each name keeps a stack of its
 * declarations, from which those of closed scopes are dropped when next met.
 */
final class DeclaredNames {
  /** How a name is declared. */
  enum Form {
    LEXICAL,
    VAR,
    PARAMETER,
    /** A lone name after {@code catch}, which a {@code var} may repeat. */
    CAUGHT
  }

  /** A block or a function. */
  static final class Region {
    private final @Nullable Region parent;
    private final Region function;
    private final int openedAt;
    private boolean closed;

    /** The types declared here, and for each whether it is an interface. */
    private @Nullable Map<String, Boolean> types;

    private Region(@Nullable Region parent, boolean isFunction, int openedAt) {
      this.parent = parent;
      this.function = isFunction || parent == null ? this : parent.function;
      this.openedAt = openedAt;
    }
  }

  /** A {@code var} or a parameter belongs to its function; the time tells which blocks it left. */
  private record Declaration(Region region, Form form, int time, @Nullable Declaration outer) {}

  private final Map<String, Declaration> lexical = new HashMap<>();
  private final Map<String, Declaration> hoisted = new HashMap<>();
  private final Set<String> allTypes = new HashSet<>(0);
  private final Lexer lexer;
  private int clock;
  private Region current = new Region(null, true, 0);

  DeclaredNames(Lexer lexer) {
    this.lexer = lexer;
  }

  /** Starts afresh, at the top level. */
  void reset() {
    for (Region region = current; region != null; region = region.parent) {
      region.closed = true;
    }
    current = new Region(null, true, ++clock);
  }

  void openBlock() {
    current = new Region(current, false, ++clock);
  }

  void openFunction() {
    current = new Region(current, true, ++clock);
  }

  void close() {
    current.closed = true;
    current = requireNonNull(current.parent);
  }

  Region current() {
    return current;
  }

  void closeUpTo(Region region) {
    while (current != region) {
      close();
    }
  }

  /** A function is hoisted at the top of another, and lexical in a block or a module. */
  void declareFunction(Identifier name) {
    declare(name, current.function == current && current.parent != null ? Form.VAR : Form.LEXICAL);
  }

  void declare(Identifier name, Form form) {
    // What mended code declares is a guess, and has been read once already.
    if (lexer.mending) {
      return;
    }
    Declaration block = visible(lexical, name.name);
    Declaration variable = visible(hoisted, name.name);
    boolean inFunction = variable != null && variable.region == current.function;
    boolean clash;
    if (form == Form.LEXICAL || form == Form.CAUGHT) {
      clash =
          (block != null && block.region == current)
              || (variable != null && inFunction && variable.time >= current.openedAt);
      lexical.put(name.name, new Declaration(current, form, clock, block));
    } else {
      while (block != null && block.form == Form.CAUGHT) {
        block = block.outer;
      }
      clash =
          (block != null && block.region.function == current.function)
              || (inFunction && form == Form.PARAMETER);
      Declaration outer = variable != null && inFunction ? variable.outer : variable;
      hoisted.put(name.name, new Declaration(current.function, form, clock, outer));
    }
    if (clash) {
      throw Mistake.REDECLARED.at(name.start, name.name);
    }
  }

  /** Types have names of their own; only interfaces merge. */
  void declareType(Identifier name, boolean isInterface) {
    if (current.types == null) {
      current.types = new HashMap<>();
    }
    allTypes.add(name.name);
    Boolean earlier = current.types.put(name.name, isInterface);
    if (earlier != null && !isInterface && !lexer.mending) {
      throw Mistake.REDECLARED.at(name.start, name.name);
    }
  }

  boolean isDeclared(String name) {
    return visible(lexical, name) != null || visible(hoisted, name) != null;
  }

  boolean wasEverDeclared(String name) {
    return lexical.containsKey(name) || hoisted.containsKey(name) || allTypes.contains(name);
  }

  boolean isType(String name) {
    return current.types != null && current.types.containsKey(name);
  }

  private static @Nullable Declaration visible(Map<String, Declaration> table, String name) {
    Declaration declaration = table.get(name);
    while (declaration != null && declaration.region.closed) {
      declaration = declaration.outer;
    }
    return declaration;
  }
}
