package dev.lissom.build.internal.types;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Declares a module's records and every class that they reach. Each Java package is a module {@code
 * $java/PACKAGE}, in which a nested class lies in a namespace.
 */
public final class Declarations {
  private final Consumer<String> warnings;
  private final Serialization jackson = new Serialization();
  private final Set<Class<?>> seen = new HashSet<>();
  private final Deque<Class<?>> waiting = new ArrayDeque<>();

  /** By package, and then by class. */
  private final Map<String, Map<String, String>> declared = new TreeMap<>();

  private Declarations(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /**
   * The text of a {@code .d.ts} file. A class that cannot be read costs a warning, never the build.
   *
   * @param chosen classes, and packages of the module whose records to declare; empty for them all
   */
  public static String of(
      Path classes, List<Path> dependencies, List<String> chosen, Consumer<String> warnings)
      throws IOException {
    Declarations declarations = new Declarations(warnings);
    try (ModuleClasses module = new ModuleClasses(classes, dependencies)) {
      declarations.choose(module, chosen);
      return declarations.text();
    }
  }

  private void choose(ModuleClasses module, List<String> chosen) throws IOException {
    List<String> records = module.possibleRecords();
    if (chosen.isEmpty()) {
      records.forEach(name -> add(module, name, Class::isRecord));
    }
    for (String choice : chosen) {
      List<String> inside = records.stream().filter(name -> name.startsWith(choice + ".")).toList();
      inside.forEach(name -> add(module, name, Class::isRecord));
      if (inside.isEmpty() && !add(module, choice, type -> true)) {
        warnings.accept(
            "<types> names "
                + choice
                + ", which is neither a class nor a package of this module with records. Correct the name.");
      }
    }
  }

  /** False if there is no such class. */
  private boolean add(ModuleClasses module, String name, Predicate<Class<?>> isWanted) {
    try {
      Class<?> type = module.find(name);
      // A local class has no name by which a page could ask for it.
      if (type != null
          && type.getCanonicalName() != null
          && isWanted.test(type)
          && seen.add(type)) {
        waiting.add(type);
      }
      return type != null;
    } catch (LinkageError e) {
      warn(name, e);
      return true;
    }
  }

  private String text() {
    while (!waiting.isEmpty()) {
      Class<?> type = waiting.remove();
      declared
          .computeIfAbsent(type.getPackageName(), name -> new TreeMap<>())
          .put(type.getName(), inNamespace(type, declare(type)));
    }
    StringBuilder text =
        new StringBuilder("// Written by Lissom from the Java classes. Edits will be lost.\n");
    declared.forEach(
        (name, types) -> {
          text.append("\ndeclare module ").append(specifier(name)).append(" {\n");
          types.values().forEach(declaration -> text.append(declaration.indent(2)));
          text.append("}\n");
        });
    return text.toString();
  }

  private String declare(Class<?> type) {
    try {
      return new Declaration(type, jackson, used -> reference(type, used)).text();
    } catch (IOException | RuntimeException | LinkageError e) {
      warn(type.getName(), e);
      return Declaration.unknown(type);
    }
  }

  private String reference(Class<?> from, Class<?> to) {
    if (seen.add(to)) {
      waiting.add(to);
    }
    String path = path(to);
    // Inside a namespace, a short name could mean a nested class that hides the one that is meant.
    boolean isNear = to.getPackageName().equals(from.getPackageName()) && !from.isMemberClass();
    return isNear ? path : "import(" + specifier(to.getPackageName()) + ")." + path;
  }

  private void warn(String name, Throwable cause) {
    String reason = String.valueOf(cause).lines().findFirst().orElse("");
    warnings.accept(
        name
            + " has no TypeScript declaration ("
            + reason
            + "). If no page receives it, list those that one does in <types>.");
  }

  private static String inNamespace(Class<?> type, String declaration) {
    Class<?> outer = type.getEnclosingClass();
    return outer == null
        ? declaration
        : "export namespace " + path(outer) + " {\n" + declaration.indent(2) + "}\n";
  }

  private static String path(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return (outer == null ? "" : path(outer) + ".") + type.getSimpleName();
  }

  private static String specifier(String javaPackage) {
    return javaPackage.isEmpty() ? "'$java'" : "'$java/" + javaPackage + "'";
  }
}
