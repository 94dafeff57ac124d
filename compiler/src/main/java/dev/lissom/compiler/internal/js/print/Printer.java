package dev.lissom.compiler.internal.js.print;

import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.ClassDeclaration;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.DoWhile;
import dev.lissom.compiler.internal.js.tree.ExportAll;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExportDefault;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.For;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.FunctionDeclaration;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.If;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.Js;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.js.tree.Jump;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Return;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Switch;
import dev.lissom.compiler.internal.js.tree.SwitchCase;
import dev.lissom.compiler.internal.js.tree.Throw;
import dev.lissom.compiler.internal.js.tree.Try;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.While;
import dev.lissom.compiler.internal.source.Printed;
import dev.lissom.compiler.internal.source.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a program as readable text, and its source map in the same pass. */
public final class Printer {
  private final Output out;
  private final KeptComments comments;
  private final DefinitionPrinter definitions;
  private final ExpressionPrinter expressions;
  private final ModulePrinter modules;

  private Printer(Source source, List<JsComment> sourceComments) {
    out = new Output(source);
    comments = new KeptComments(source, sourceComments, out);
    definitions = new DefinitionPrinter(out, comments, this);
    expressions = definitions.expressions;
    modules = new ModulePrinter(out, expressions);
  }

  /** Of the source's comments, only licences and those that bundlers act on are kept. */
  public static Printed print(Program program, Source source, List<JsComment> comments) {
    Printer printer = new Printer(source, comments);
    if (printer.statements(program.body)) {
      printer.out.lineFeed();
    }
    printer.comments.writeRemainingLicences();
    return printer.out.finish();
  }

  void block(List<Statement> body) {
    out.write('{');
    out.indent();
    boolean any = statements(body);
    out.dedent();
    if (any) {
      out.newLine();
    }
    out.write('}');
  }

  /** Writes each on a new line, with blank lines between groups; false if there were none. */
  private boolean statements(List<Statement> body) {
    Kind previous = null;
    boolean previousWasTall = false;
    for (int i = 0, size = body.size(); i < size; i++) {
      Statement node = body.get(i);
      Kind kind = node.kind();
      if (kind == Kind.EMPTY) {
        continue;
      }
      if (previous != null && (previousWasTall || kind != previous)) {
        out.lineFeed();
      }
      if (out.size() > 0) {
        out.newLine();
      }
      comments.writeAbove(node);
      int line = out.line();
      statement(node);
      previous = kind;
      previousWasTall = out.line() > line;
    }
    return previous != null;
  }

  private void statement(Statement node) {
    if (node instanceof ExpressionStatement statement) {
      expressions.statement(statement.expression);
      out.write(';');
      return;
    }
    out.map(node.start);
    switch (node.kind()) {
      case VARIABLE_DECLARATION -> {
        variables((VariableDeclaration) node);
        out.write(';');
      }
      case BLOCK -> block(((Block) node).body);
      case FUNCTION_DECLARATION -> definitions.function(((FunctionDeclaration) node).function);
      case RETURN -> exit("return", ((Return) node).argument);
      case IF -> ifStatement((If) node);
      case IMPORT -> modules.importDeclaration((Import) node);
      case EXPORT_DEFAULT -> exportDefault((ExportDefault) node);
      default -> rare(node);
    }
  }

  private void rare(Statement node) {
    switch (node.kind()) {
      case EMPTY -> out.write(';');
      case DEBUGGER -> out.write("debugger;");
      case CLASS_DECLARATION -> definitions.classDefinition(((ClassDeclaration) node).definition);
      case THROW -> exit("throw", ((Throw) node).argument);
      case FOR -> forStatement((For) node);
      case FOR_EACH -> forEach((ForEach) node);
      case WHILE -> {
        head("while (", ((While) node).test);
        statement(((While) node).body);
      }
      case DO_WHILE -> {
        out.write("do ");
        statement(((DoWhile) node).body);
        out.write(" while (");
        expressions.any(((DoWhile) node).test);
        out.write(");");
      }
      case JUMP -> {
        Jump jump = (Jump) node;
        exit(jump.isBreak ? "break" : "continue", jump.label == null ? null : Js.id(jump.label));
      }
      case LABELED -> {
        out.write(((Labeled) node).label);
        out.write(": ");
        statement(((Labeled) node).body);
      }
      case SWITCH -> switchStatement((Switch) node);
      case TRY -> tryStatement((Try) node);
      case EXPORT_DECLARATION -> {
        out.write("export ");
        statement(((ExportDeclaration) node).declaration);
      }
      case EXPORT_LIST -> modules.exportList((ExportList) node);
      case EXPORT_ALL -> modules.exportAll((ExportAll) node);
      default -> throw new IllegalArgumentException(node.kind() + " is no statement");
    }
  }

  private void variables(VariableDeclaration node) {
    out.write(node.keyword.text, node);
    for (int i = 0, size = node.declarators.size(); i < size; i++) {
      Declarator declarator = node.declarators.get(i);
      out.write(i == 0 ? " " : ", ");
      expressions.item(declarator.target);
      if (declarator.init != null) {
        out.write(" = ");
        expressions.item(declarator.init);
      }
    }
  }

  private void exit(String keyword, @Nullable Expression argument) {
    out.write(keyword);
    if (argument != null) {
      out.write(' ');
      expressions.any(argument);
    }
    out.write(';');
  }

  private void head(String opening, Expression subject) {
    out.write(opening);
    expressions.any(subject);
    out.write(") ");
  }

  private void ifStatement(If node) {
    head("if (", node.test);
    if (node.alternate == null) {
      statement(node.consequent);
      return;
    }
    statement(wouldTakeElse(node.consequent) ? Js.block(node.consequent) : node.consequent);
    out.write(" else ");
    statement(node.alternate);
  }

  private static boolean wouldTakeElse(Statement node) {
    return switch (node.kind()) {
      case IF -> {
        Statement alternate = ((If) node).alternate;
        yield alternate == null || wouldTakeElse(alternate);
      }
      case FOR -> wouldTakeElse(((For) node).body);
      case FOR_EACH -> wouldTakeElse(((ForEach) node).body);
      case WHILE -> wouldTakeElse(((While) node).body);
      case LABELED -> wouldTakeElse(((Labeled) node).body);
      default -> false;
    };
  }

  private void forStatement(For node) {
    out.write("for (");
    if (node.init != null) {
      loopStart(node.init);
    }
    loopClause(node.test);
    loopClause(node.update);
    out.write(") ");
    statement(node.body);
  }

  private void loopClause(@Nullable Expression clause) {
    out.write(';');
    if (clause != null) {
      out.write(' ');
      expressions.any(clause);
    }
  }

  private void forEach(ForEach node) {
    out.write(node.await ? "for await (" : "for (");
    if (node.left instanceof Identifier name && name.name.equals("async")) {
      // `async of` would start an arrow function.
      out.write("(async)");
    } else {
      loopStart(node.left);
    }
    out.write(node.of ? " of " : " in ");
    expressions.item(node.right);
    out.write(") ");
    statement(node.body);
  }

  private void loopStart(Node start) {
    boolean outer = expressions.inLoopHead;
    expressions.inLoopHead = true;
    if (start instanceof VariableDeclaration declaration) {
      variables(declaration);
    } else if (start instanceof Expression expression) {
      expressions.any(expression);
    }
    expressions.inLoopHead = outer;
  }

  private void switchStatement(Switch node) {
    head("switch (", node.discriminant);
    out.write('{');
    out.indent();
    for (SwitchCase branch : node.cases) {
      out.newLine();
      if (branch.test == null) {
        out.write("default", branch);
      } else {
        out.write("case ", branch);
        expressions.any(branch.test);
      }
      out.write(':');
      out.indent();
      statements(branch.body);
      out.dedent();
    }
    out.dedent();
    out.newLine();
    out.write('}');
  }

  private void tryStatement(Try node) {
    out.write("try ");
    statement(node.block);
    if (node.handler != null) {
      out.write(" catch ");
      if (node.param != null) {
        head("(", node.param);
      }
      statement(node.handler);
    }
    if (node.finalizer != null) {
      out.write(" finally ");
      statement(node.finalizer);
    }
  }

  private void exportDefault(ExportDefault node) {
    out.write("export default ");
    if (node.value instanceof Statement declaration) {
      statement(declaration);
    } else {
      expressions.defaultExport((Expression) node.value);
      out.write(';');
    }
  }
}
