package dev.lissom.build.internal.modules;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.bundle.Compiled;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.internal.js.tree.ExportAll;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.ImportCall;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.MetaProperty;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.syntax.EditBuffer;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.syntax.Syntax;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a component's module straight from the compiler's output. In most of them esbuild would
 * change only the imports, and a run of it takes several times as long as compiling.
 */
final class Shortcut {
  /** Gives the address of what a specifier names, or null if an address will not do. */
  interface Addresses {
    @Nullable String of(String specifier) throws IOException;
  }

  /**
   * A component as the compiler left it.
   *
   * @param resources null if its styles need esbuild
   */
  record Direct(Script script, Transformed.@Nullable Resources resources, List<Problem> warnings) {}

  private static final Pattern NAMES_FILES = Pattern.compile("(?i)url\\(|image-set\\(|@import");

  private final Bundler bundler;
  private final BundleOptions options;
  private final boolean hasHooks;

  /** The globals that esbuild replaces, or whose calls it follows. */
  private final Set<String> globals =
      new HashSet<>(Set.of("process", "require", "global", "globalThis"));

  Shortcut(Bundler bundler, BundleOptions options) {
    this.bundler = bundler;
    this.options = options;
    hasHooks =
        !bundler.project().plugins().errors().isEmpty()
            || Stream.of("resolveId", "load", "transform").anyMatch(bundler.plugins()::has);
    for (String name : bundler.project().app().defines().keySet()) {
      globals.add(name.split("[.\\[]", -1)[0]);
    }
  }

  /** Null if the script needs esbuild, which also reports any error. */
  @Nullable Direct take(Source source, Imports imports, Addresses addresses) throws IOException {
    Path file = source.file();
    if (hasHooks || file == null || !source.id().endsWith(".svelte")) {
      return null;
    }
    try {
      Compiled compiled = bundler.compile(file, options);
      Script script = script(source, compiled.js(), imports, addresses);
      return script == null
          ? null
          : new Direct(
              script,
              resources(file, compiled),
              bundler.project().settings().ignored().removeFrom(compiled.warnings()));
    } catch (ProblemException | FileSystemException e) {
      return null;
    }
  }

  private @Nullable Script script(
      Source source, CompileResult.Output js, Imports imports, Addresses addresses)
      throws IOException {
    Program module = Syntax.ofModule(js.code(), /* typescript= */ false).module();
    List<Node> nodes = Nodes.in(module);
    if (needsRewriting(nodes)) {
      return null;
    }
    // A specifier ends its line, so the map still holds.
    EditBuffer code = new EditBuffer(js.code());
    Set<String> eager = new LinkedHashSet<>();
    for (Statement statement : module.body) {
      if (statement instanceof Import declaration) {
        String address = addresses.of(declaration.source.value);
        if (address == null) {
          return null;
        }
        eager.add(address);
        if (!address.startsWith(Imports.PLACEHOLDER)) {
          imports.hasOwnAddress = true;
        }
        code.replace(declaration.source.start, declaration.source.end, JsonText.of(address));
      }
    }
    return new Script(
        code.text() + "\n",
        mapOf(js),
        imports,
        List.copyOf(eager),
        Acceptance.of(source, module, nodes, imports),
        /* listsFolders= */ false);
  }

  private boolean needsRewriting(List<Node> nodes) {
    int otherMetas = 0;
    for (Node node : nodes) {
      if (node instanceof ImportCall
          || node instanceof ExportAll
          || (node instanceof ExportList list && list.source != null)
          || (node instanceof Import declaration && !declaration.attributes.isEmpty())
          || (node instanceof Identifier name && globals.contains(name.name))) {
        return true;
      }
      if (node instanceof MetaProperty meta && meta.meta.equals("import")) {
        otherMetas++;
      } else if (node instanceof Member member
          && member.object instanceof MetaProperty
          && "import.meta.hot".equals(Nodes.dottedName(member))) {
        otherMetas--;
      }
    }
    return otherMetas > 0;
  }

  private Transformed.@Nullable Resources resources(Path file, Compiled compiled)
      throws IOException {
    Set<Path> inputs = new TreeSet<>(compiled.inputs().paths());
    inputs.add(file);
    CompileResult.Output css = compiled.css();
    if (css == null) {
      return new Transformed.Resources("", () -> null, Map.of(), inputs);
    }
    return NAMES_FILES.matcher(css.code()).find() || bundler.mayRestyle(compiled, options)
        ? null
        : new Transformed.Resources(css.code() + "\n", mapOf(css), Map.of(), inputs);
  }

  /** Few maps are ever asked for. */
  private static Supplier<byte @Nullable []> mapOf(CompileResult.Output output) {
    return () -> output.map().toJson().getBytes(UTF_8);
  }
}
