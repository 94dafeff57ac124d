package dev.lissom.browser.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.Diagnostic;
import dev.lissom.language.Eject;
import dev.lissom.language.EjectException;
import dev.lissom.language.Ejected;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Runs each test whose {@link App} uses an extension a second time: ejected, and compiled by the
 * official compiler. The twin must pass too, or be refused and named in {@link #MAY_BE_REFUSED}.
 */
public final class Twins implements InvocationInterceptor {
  /** What ejected files import their helpers from. */
  static final Path HELPERS = Workspace.ROOT.resolve("lissom-helpers.svelte.js");

  private static final Set<String> MAY_BE_REFUSED = Set.of();

  private static final Set<String> same = new TreeSet<>();
  private static final Map<String, String> refused = new TreeMap<>();
  private static final Map<String, String> warned = new TreeMap<>();
  private static final Map<String, String> ejected = new LinkedHashMap<>();
  private static final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private static boolean isEjecting;
  private static boolean sawExtension;
  private static String refusal;
  private static String warning;

  static {
    Workspace.write(HELPERS, Eject.allHelpers());
    Runtime.getRuntime().addShutdownHook(new Thread(Twins::report));
  }

  static boolean isEjecting() {
    return isEjecting;
  }

  /**
   * The warnings with a code that ejecting has given, which are none before the twin runs. A twin
   * that has any does not count as the same.
   */
  public static List<Diagnostic> warnings(String code) {
    List<Diagnostic> found = warnings.stream().filter(each -> each.code().equals(code)).toList();
    warning = found.isEmpty() ? null : code;
    return found;
  }

  /** For a test that JUnit does not run itself, such as a property: runs it, and then its twin. */
  public static void both(String name, Runnable test) {
    sawExtension = false;
    test.run();
    runTwin(name, name, test);
  }

  @Override
  public void interceptTestMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws Throwable {
    sawExtension = false;
    test.proceed();
    String name = call.getTargetClass().getSimpleName() + "." + call.getExecutable().getName();
    runTwin(
        name,
        name + call.getArguments(),
        () ->
            ReflectionSupport.invokeMethod(
                call.getExecutable(),
                call.getTarget().orElseThrow(),
                call.getArguments().toArray()));
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws Throwable {
    interceptTestMethod(test, call, context);
  }

  private static void runTwin(String method, String run, Runnable test) {
    if (!sawExtension) {
      return;
    }
    isEjecting = true;
    refusal = null;
    warning = null;
    ejected.clear();
    try {
      test.run();
      if (warning == null) {
        same.add(run);
      } else {
        warned.put(run, warning);
      }
    } catch (AssertionError | RuntimeException failure) {
      if (refusal == null || !MAY_BE_REFUSED.contains(method)) {
        throw new AssertionError(
            "Ejected: " + failure.getMessage() + "\n" + String.join("\n", ejected.values()),
            failure);
      }
      refused.put(run, refusal);
    } finally {
      isEjecting = false;
      sawExtension = false;
      warnings.clear();
    }
  }

  /** Is told of each file that Lissom has compiled. */
  static void note(String source, CompileOptions options) {
    try {
      sawExtension = sawExtension || Eject.source(source, options, "helpers").map() != null;
    } catch (EjectException e) {
      sawExtension = true;
    }
  }

  static Ejected eject(String file, String source, CompileOptions options) {
    try {
      Ejected result = Eject.source(source, options, HELPERS.toString());
      warnings.addAll(result.warnings());
      if (result.map() != null) {
        ejected.put(file, "--- " + Path.of(file).getFileName() + "\n" + result.code());
        assertThat(Eject.source(result.code(), options, "helpers").map()).as("again").isNull();
      }
      return result;
    } catch (EjectException e) {
      refusal = e.diagnostic().code().equals("eject_refused") ? e.diagnostic().message() : null;
      throw e;
    }
  }

  private static void report() {
    StringBuilder text = new StringBuilder();
    text.append(
        "%d the same, %d refused, %d different with a warning%n"
            .formatted(same.size(), refused.size(), warned.size()));
    warned.forEach((run, code) -> text.append("warned   %s: %s%n".formatted(run, code)));
    refused.forEach((run, why) -> text.append("refused  %s: %s%n".formatted(run, why)));
    same.forEach(run -> text.append("same     %s%n".formatted(run)));
    Workspace.write(Workspace.ROOT.resolveSibling("ejected.txt"), text.toString());
  }
}
