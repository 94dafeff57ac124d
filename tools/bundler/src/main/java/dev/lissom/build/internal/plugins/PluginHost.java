package dev.lissom.build.internal.plugins;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.config.ConfigPlugins;
import dev.lissom.build.internal.esbuild.Esbuild;
import dev.lissom.build.internal.files.Stamps;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.node.NodeHost;
import dev.lissom.build.internal.project.EnvFiles;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.project.TsConfigs;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Calls the exports of {@code plugins.js}, on an engine that starts with the first call. Threads
 * take turns.
 */
public final class PluginHost implements AutoCloseable {
  /**
   * What came of a call.
   *
   * @param inputs the files that the plugins have read or asked to have watched
   */
  public record Reply(@Nullable Object value, List<Problem> warnings, Set<Path> inputs) {}

  private final Project project;
  private final Esbuild esbuild;
  private final Consumer<String> notices;
  private volatile @Nullable NodeHost host;
  private volatile boolean isClosed;

  /** What the plugins read as they started, and may have kept. */
  private Stamps kept = new Stamps();

  /** What the present call may ask for, by path. */
  private Map<String, byte[]> output = Map.of();

  /** Every further module would wait as long. */
  private @Nullable Problem timeout;

  public PluginHost(Project project, Esbuild esbuild, Consumer<String> notices) {
    this.project = project;
    this.esbuild = esbuild;
    this.notices = notices;
  }

  /** Whether any plugin has this hook. */
  public boolean has(String hook) {
    return project.plugins().hooks().contains(hook);
  }

  /** Whether any hook has run, and so may have emitted a file. */
  public boolean hasStarted() {
    return host != null;
  }

  /**
   * A page after {@code transformIndexHtml}.
   *
   * @param isEarly for the hooks that come before its scripts are bundled, or else for the others
   */
  public String transformPage(String html, String name, boolean isEarly) throws IOException {
    if (!has("transformIndexHtml")) {
      return html;
    }
    Reply reply = call("transformPage", html, name, isEarly);
    tell(reply.warnings());
    return String.valueOf(reply.value());
  }

  /**
   * Calls one of the functions that run hooks.
   *
   * @throws ProblemException if a plugin throws, loops or oversteps
   */
  public synchronized Reply call(String function, Object... arguments) throws IOException {
    if (timeout != null) {
      throw timeout.raise();
    }
    try {
      NodeHost running = host;
      Reply reply =
          ask(running != null && kept.areCurrent() ? running : start(), function, arguments);
      reply.inputs().addAll(kept.paths());
      return reply;
    } catch (ProblemException e) {
      Problem problem = e.problem().withAdvice(ConfigPlugins.WAY_OUT);
      timeout = problem.diagnostic().code().equals("tool_timeout") ? problem : null;
      throw problem.raise();
    }
  }

  /** The same for a function that reads a build's files. */
  public synchronized Reply callOn(Map<String, byte[]> files, String function, Object... arguments)
      throws IOException {
    output = files;
    try {
      return call(function, arguments);
    } finally {
      output = Map.of();
    }
  }

  /** It does not wait for a call. */
  @Override
  public void close() {
    isClosed = true;
    stop();
  }

  private void stop() {
    NodeHost running = host;
    host = null;
    if (running != null) {
      running.close();
    }
  }

  private NodeHost start() throws IOException {
    stop();
    ConfigPlugins.Origin origin = origin();
    TsConfigs tsConfigs = new TsConfigs(project);
    NodeHost started =
        origin
            .host()
            .function("transform", args -> transform(args.get(0), args.get(1)))
            .function("output", args -> outputAt(args.get(0), args.get(1).equals("text")))
            .function("eraseTypes", args -> eraseTypes(tsConfigs, args.get(0), args.get(1)))
            .start();
    host = started;
    boolean isReady = false;
    try {
      if (isClosed) {
        throw new IOException("The bundler has been closed");
      }
      Reply reply =
          ask(started, "start", name(origin.viteConfig), name(origin.svelteConfig), facts());
      tell(reply.warnings());
      kept = started.stamps();
      reply.inputs().forEach(kept::add);
      isReady = true;
      return started;
    } finally {
      if (!isReady) {
        stop();
      }
    }
  }

  private Reply ask(NodeHost running, String function, @Nullable Object... arguments)
      throws IOException {
    ConfigPlugins.Origin origin = origin();
    Path config = origin.viteConfig != null ? origin.viteConfig : origin.svelteConfig;
    Object json =
        running.call(requireNonNull(config), "lissom:plugins", function, Arrays.asList(arguments));
    Map<?, ?> answer = (Map<?, ?>) requireNonNull(json);
    List<Problem> warnings = new ArrayList<>();
    for (Object text : (List<?>) requireNonNull(answer.get("warnings"))) {
      warnings.add(
          Problem.warning("plugin_warning", String.valueOf(text), "See the plugin's documentation.")
              .in(project.show(config))
              .advisory());
    }
    Set<Path> inputs = new HashSet<>(running.inputs());
    for (Object file : (List<?>) requireNonNull(answer.get("watched"))) {
      inputs.add(Path.of(String.valueOf(file)));
    }
    return new Reply(answer.get("value"), warnings, inputs);
  }

  /** The part of the resolved config that Lissom decides. */
  private Map<String, @Nullable Object> facts() {
    boolean isServing = origin().isServing();
    String usual = isServing ? "development" : "production";
    Map<String, @Nullable Object> facts = new HashMap<>();
    facts.put("command", isServing ? "serve" : "build");
    facts.put("asked", origin().mode());
    facts.put("mode", project.mode(usual));
    facts.put("base", project.app().base());
    facts.put("root", name(project.root()));
    facts.put("outDir", name(project.outputFolder()));
    facts.put("publicDir", name(project.publicFolder()));
    facts.put("env", EnvFiles.importMetaEnv(project, usual, /* isServer= */ false));
    return facts;
  }

  private String transform(String code, String loader) throws IOException {
    Esbuild.Transformed result =
        esbuild.transform(code, List.of("--loader=" + loader, "--format=esm"));
    if (!result.errors().isEmpty()) {
      throw new IOException(result.errors().get(0).text());
    }
    return result.code();
  }

  private String outputAt(String path, boolean isText) {
    return new String(requireNonNull(output.get(path), path), isText ? UTF_8 : ISO_8859_1);
  }

  /**
   * JSON of the code and its map. Null if it has errors, which the bundle will meet, and report.
   */
  private @Nullable String eraseTypes(TsConfigs tsConfigs, String code, String id)
      throws IOException {
    String other = new File(id).isFile() ? tsConfigs.otherFor(Path.of(id)) : null;
    String tsConfig = other != null ? other : tsConfigs.forEsbuild();
    Esbuild.Transformed result =
        esbuild.transform(
            code, List.of("--loader=ts", "--sourcemap=external", "--tsconfig-raw=" + tsConfig));
    return result.errors().isEmpty()
        ? JsonText.of(Map.of("code", result.code(), "map", result.map()))
        : null;
  }

  private void tell(List<Problem> warnings) {
    for (Problem warning : project.settings().ignored().removeFrom(warnings)) {
      notices.accept(warning.diagnostic().message());
    }
  }

  private ConfigPlugins.Origin origin() {
    return requireNonNull(project.plugins().origin());
  }

  private static @Nullable String name(@Nullable Path path) {
    return path == null ? null : path.toString().replace(File.separatorChar, '/');
  }
}
