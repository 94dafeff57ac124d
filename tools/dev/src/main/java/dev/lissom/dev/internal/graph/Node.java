package dev.lissom.dev.internal.graph;

import dev.lissom.build.internal.modules.Source;
import dev.lissom.build.internal.modules.Transformed;
import dev.lissom.build.internal.report.Problem;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One module of the app. It is never forgotten, since no address may come to mean other code. */
final class Node {
  Source source;

  /** The last script that had no error; null before the first, and once nothing imports it. */
  @Nullable Transformed script;

  /** The script that the open pages have been told of. */
  @Nullable Transformed running;

  List<Problem> problems = List.of();

  /** Whether the script is missing or out of date. */
  boolean isDirty = true;

  /** Part of its address: a browser runs each address once. */
  int version;

  final Set<Node> importers = new LinkedHashSet<>();

  Node(Source source) {
    this.source = source;
  }

  String id() {
    return source.id();
  }

  boolean hasError() {
    return Problem.anyError(problems);
  }

  Collection<Source> imports() {
    return script == null ? List.of() : script.modules();
  }

  /** The files whose changes bear on it. */
  Set<Path> files() {
    if (script != null) {
      return script.inputs();
    }
    Path file = source.file();
    return file == null ? Set.of() : Set.of(file);
  }
}
