package dev.lissom.build.internal.bundle.runtime;

import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.ExportSpecifier;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.If;
import dev.lissom.compiler.internal.js.tree.ImportSpecifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Return;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Unary;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.syntax.EditBuffer;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.syntax.Syntax;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites one module of the runtime so that esbuild sees what is dead. It means the same whenever
 * the constants are true to the bundle, and no line moves.
 */
final class RuntimeRewriter {
  /** Null unless a custom renderer is at work. */
  private static final String RENDERER = "current_renderer";

  /**
   * The head of what wraps a component for hot updates. It would carry out {@code new App(…)}
   * inside an effect that has no root, where nothing ever updates and the instance loses its
   * methods.
   */
  private static final String HOT_WRAPPER = "function wrapper(initial_anchor, props) {";

  private final EditBuffer edits;

  /** The names that stand where no expression may. */
  private final Set<Node> notReads = new HashSet<>();

  private RuntimeRewriter(String code) {
    edits = new EditBuffer(code);
  }

  static String rewrite(String code) {
    String result = mayRead(code) ? guardReads(Syntax.ofModule(code, false)) : code;
    for (RuntimeFeature feature : RuntimeFeature.values()) {
      String alarm = " " + feature.constant() + " || " + feature.marker() + "();";
      result = result.replace(feature.enabler, feature.enabler + alarm);
    }
    return result.replace(
        HOT_WRAPPER, HOT_WRAPPER + " if (new.target) return new fn(initial_anchor);");
  }

  private static boolean mayRead(String code) {
    boolean found = code.contains("DEV") || code.contains(RENDERER);
    for (RuntimeFeature feature : RuntimeFeature.values()) {
      found = found || code.contains(feature.flag);
    }
    return found;
  }

  /** The imports stay, so a read that is missed here is still right. */
  private static String guardReads(Syntax syntax) {
    RuntimeRewriter rewriter = new RuntimeRewriter(syntax.text());
    Nodes.in(syntax.module()).forEach(rewriter::visit);
    return rewriter.edits.text();
  }

  private void visit(Node node) {
    switch (node.kind()) {
      case IMPORT_SPECIFIER -> notReads.add(((ImportSpecifier) node).local);
      case EXPORT_SPECIFIER -> notReads.add(((ExportSpecifier) node).local);
      case DECLARATOR -> notReads.addAll(Patterns.names(((Declarator) node).target));
      case ASSIGNMENT -> notReads.addAll(Patterns.names(((Assignment) node).target));
      case PROPERTY -> {
        if (((Property) node).shorthand) {
          notReads.add(((Property) node).value);
        }
      }
      case BLOCK -> addElses((Block) node);
      case IDENTIFIER -> {
        String read = guarded(((Identifier) node).name);
        if (read != null && !notReads.contains(node)) {
          edits.replace(node.start, node.end, read);
        }
      }
      default -> {}
    }
  }

  private static @Nullable String guarded(String name) {
    if (name.equals("DEV")) {
      return PreparedRuntime.DEV;
    }
    if (name.equals(RENDERER)) {
      return "(" + RuntimeFeature.RENDERERS.constant() + " ? " + name + " : null)";
    }
    for (RuntimeFeature feature : RuntimeFeature.values()) {
      if (feature.flag.equals(name)) {
        return "(" + feature.constant() + " && " + name + ")";
      }
    }
    return null;
  }

  /** esbuild drops a dead {@code else}, but keeps what follows {@code if (!flag) return}. */
  private void addElses(Block block) {
    for (int i = 0; i < block.body.size(); i++) {
      if (block.body.get(i) instanceof If guard
          && returnsUnlessFlag(guard)
          && canEnclose(block, i + 1)) {
        edits.insert(guard.end, " else {");
        edits.insert(block.end - 1, "}");
      }
    }
  }

  private static boolean returnsUnlessFlag(If guard) {
    List<Statement> branch =
        guard.consequent instanceof Block block ? block.body : List.of(guard.consequent);
    return guard.alternate == null
        && guard.test instanceof Unary not
        && not.operator == Operator.NOT
        && not.argument instanceof Identifier flag
        && guarded(flag.name) != null
        && branch.stream().anyMatch(Return.class::isInstance);
  }

  /** Whether the rest of a block declares nothing that the part before it may use. */
  private static boolean canEnclose(Block block, int first) {
    Set<String> declared = new HashSet<>();
    for (Statement statement : block.body.subList(first, block.body.size())) {
      if (!(statement instanceof VariableDeclaration variables
          && variables.keyword == VariableKeyword.VAR)) {
        Patterns.declaredBy(statement).forEach(name -> declared.add(name.name));
      }
    }
    return block.body.subList(0, first).stream()
        .flatMap(statement -> Nodes.in(statement).stream())
        .noneMatch(node -> node instanceof Identifier name && declared.contains(name.name));
  }
}
