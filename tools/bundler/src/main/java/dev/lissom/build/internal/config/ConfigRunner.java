package dev.lissom.build.internal.config;

import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.node.NodeHost;
import dev.lissom.build.internal.packages.PackageException;
import dev.lissom.build.internal.packages.Packages;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.settings.CssSettings;
import dev.lissom.toolchain.NativeTools;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Gives the values of config files. It starts an engine for the first that needs one. */
final class ConfigRunner implements AutoCloseable {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(20);

  /** The configs, and the files that they have imported or looked at. */
  final Set<Path> inputs = new TreeSet<>();

  final Invocation invocation;

  private final Path home;
  private final StandIns standIns;
  private @Nullable NodeHost host;

  ConfigRunner(Path home, Invocation invocation, Configs.Variables envFiles) {
    standIns = new StandIns(envFiles);
    this.home = home;
    this.invocation = invocation;
  }

  /**
   * What a file exports by default, or what that returns.
   *
   * @throws ProblemException if it throws, loops, or reaches for what it may not
   */
  Map<String, @Nullable Object> read(ConfigFile file) throws IOException {
    inputs.add(file.path());
    Object value = StatedConfig.read(file, home);
    value = value != null ? value : runOrInstall(file);
    if (!Values.isObject(value)) {
      throw Problem.error(
              "config_invalid",
              "This file does not give an object of settings",
              "Write `export default { … }`, or export a function that returns one.")
          .in(file.name())
          .raise();
    }
    return Values.properties(value);
  }

  /** How whoever runs PostCSS gets the plugins that a file holds. */
  CssSettings.Postcss postcssOf(ConfigFile file) {
    String module =
        "import { postcssOf } from 'lissom:config'; export default postcssOf(..."
            + JsonText.of(question(file))
            + ");";
    return new CssSettings.Postcss(file.path(), module, standIns::forPostcss);
  }

  @Override
  public void close() {
    if (host != null) {
      host.close();
      host = null;
    }
  }

  private @Nullable Object runOrInstall(ConfigFile file) throws IOException {
    try {
      Object value = run(file);
      if (!install(standIns.pluginPackages)) {
        return value;
      }
    } catch (ProblemException e) {
      Set<String> wanted = new TreeSet<>(standIns.realPackages);
      wanted.addAll(standIns.pluginPackages);
      if (!e.problem().diagnostic().code().equals("package_missing") || !install(wanted)) {
        throw e;
      }
    }
    close();
    return run(file);
  }

  private @Nullable Object run(ConfigFile file) throws IOException {
    host = host != null ? host : newHost().start();
    Object value = host.call(file.path(), "lissom:config", "read", question(file));
    inputs.addAll(host.inputs());
    return value;
  }

  /** The file, and what it is asked. */
  List<Object> question(ConfigFile file) {
    return List.of(
        file.path().toString().replace(File.separatorChar, '/'),
        Map.of(
            "command", invocation.isServing() ? "serve" : "build", "mode", invocation.modeName()));
  }

  NodeHost.Builder newHost() {
    Map<String, String> variables = new HashMap<>(invocation.variables());
    variables.putIfAbsent("NODE_ENV", invocation.isServing() ? "development" : "production");
    variables.put("LISSOM", "true");
    return NodeHost.in(home, NativeTools.of(invocation.variables()))
        .environment(variables)
        .standIns(standIns::forConfig)
        .notices(invocation.notices())
        .timeLimit(TIME_LIMIT);
  }

  private boolean install(Set<String> specifiers) throws IOException {
    if (specifiers.isEmpty()) {
      return false;
    }
    Map<String, String> variables = invocation.variables();
    try {
      return new Packages(
              home,
              NativeTools.of(variables),
              variables,
              invocation.network(),
              invocation.notices())
          .installFor(specifiers);
    } catch (PackageException e) {
      throw new Problem(e.diagnostic(), null).raise();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while installing packages");
    }
  }
}
