package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.program;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.parse.JsParser;
import dev.lissom.compiler.internal.js.print.Printer;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.FunctionDeclaration;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parsed source of a {@link Helper}. The analysis never sees it, so it never changes. */
record HelperCode(Helper helper, String text, FunctionNode function, List<Helper> imports) {
  static Map<Helper, HelperCode> loadAll(boolean server) {
    Map<Helper, HelperCode> all = new EnumMap<>(Helper.class);
    for (Helper helper : Helper.values()) {
      String text = server ? read(helper.function + ".server.js") : null;
      all.put(
          helper,
          parse(helper, text != null ? text : requireNonNull(read(helper.function + ".js"))));
    }
    return Collections.unmodifiableMap(all);
  }

  /** The declaration, with the prefix before the name of each helper. */
  String print(String prefix) {
    FunctionNode linked = (FunctionNode) new Linker(prefix).rewrite(function);
    FunctionNode named =
        new FunctionNode(
            linked.start,
            linked.end,
            id(prefix + helper.function),
            linked.params,
            linked.body,
            false,
            linked.async,
            linked.generator);
    Program program = program(List.of(new FunctionDeclaration(named.start, named.end, named)));
    return Printer.print(program, new Source(text), List.of()).code();
  }

  private static @Nullable String read(String name) {
    try (InputStream in = HelperCode.class.getResourceAsStream(name)) {
      return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static HelperCode parse(Helper helper, String text) {
    FunctionNode function = null;
    List<Helper> imports = new ArrayList<>();
    for (Statement statement :
        JsParser.parseModule(new Unit(text, true), false, new ArrayList<>()).body) {
      if (statement instanceof Import declaration) {
        for (Helper other : Helper.values()) {
          if (declaration.source.value.equals("./" + other.function + ".js")) {
            imports.add(other);
          }
        }
      } else {
        function = ((FunctionDeclaration) ((ExportDeclaration) statement).declaration).function;
      }
    }
    return new HelperCode(helper, text, requireNonNull(function), List.copyOf(imports));
  }

  /** Keeps the names that a helper uses apart from those of the module around it. */
  private final class Linker extends Rewriter {
    private final String prefix;

    Linker(String prefix) {
      this.prefix = prefix;
    }

    @Override
    public Node rewrite(Node node) {
      if (!(node instanceof Identifier variable)) {
        return rewriteChildren(node);
      }
      String name = variable.name;
      boolean isHelper = name.equals(helper.function);
      for (Helper imported : imports) {
        isHelper |= name.equals(imported.function);
      }
      if (isHelper) {
        return id(prefix + name);
      }
      // The component itself may be called Error or Object.
      boolean isGlobal = (name.charAt(0) >= 'A' && name.charAt(0) <= 'Z') || name.equals("console");
      return isGlobal ? member(id("globalThis"), name) : node;
    }
  }
}
