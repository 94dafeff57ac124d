package dev.lissom.language.internal.eject;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The module of helpers. Each is the one export of the resource {@code NAME.svelte.js}. */
public final class HelperModule {
  /** By this line a module is known as one that helpers may be added to. */
  private static final String MARK = "// Lissom helpers, version 1.";

  private static final String HEADER =
      MARK
          + " `lissom eject` adds what it needs, and leaves the rest as it is.\n"
          + "import { flushSync, untrack } from 'svelte';\n";

  private static final Pattern SIBLING = Pattern.compile("from '\\./(\\w+)\\.svelte\\.js'");
  private static final Pattern IMPORTS = Pattern.compile("\\A(import [^\n]*\n)*\n*");

  /** Those that ejected code may import. */
  public static final List<String> ALL =
      List.of(
          "asyncCall",
          "asyncDerived",
          "asyncEffect",
          "checkboxGroup",
          "debug",
          "flush",
          "forAwait",
          "keepEqual",
          "localDerived",
          "localState",
          "once",
          "own",
          "ownWrite",
          "passed",
          "range",
          "rangeUntil",
          "serverMemory",
          "setter",
          "settlement",
          "shallowState",
          "subscription",
          "trackedPromise",
          "wait",
          "withPrevious");

  private HelperModule() {}

  public static boolean isOne(String module) {
    return module.contains(MARK);
  }

  /** The module with the helpers that it lacks added, or a new one if the text is empty. */
  public static String with(String module, Collection<String> names) {
    if (!module.isEmpty() && !isOne(module)) {
      throw new IllegalArgumentException("The text is not a module of Lissom's helpers.");
    }
    String present = module.isEmpty() ? HEADER : module;
    StringBuilder added = new StringBuilder();
    for (String name : new TreeSet<>(names)) {
      if (!ALL.contains(name)) {
        throw new IllegalArgumentException("There is no helper named " + name + ".");
      }
      add(name, present, added);
    }
    return present + (present.contains("\r\n") ? added.toString().replace("\n", "\r\n") : added);
  }

  private static void add(String name, String present, StringBuilder added) {
    Pattern declaration = Pattern.compile("(?m)^export [\\w *]*\\b" + name + "\\b");
    if (!declaration.matcher(present).find() && !declaration.matcher(added).find()) {
      String text = read(name);
      added.append('\n').append(IMPORTS.matcher(text).replaceFirst(""));
      SIBLING.matcher(text).results().forEach(needed -> add(needed.group(1), present, added));
    }
  }

  private static String read(String name) {
    try (InputStream in = HelperModule.class.getResourceAsStream(name + ".svelte.js")) {
      return new String(requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
          .replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
