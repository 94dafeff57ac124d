package dev.lissom.build.internal.node;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.files.Stamps;
import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.engine.internal.Engine;
import dev.lissom.engine.internal.HostFunction;
import dev.lissom.engine.internal.Realm;
import dev.lissom.engine.internal.Script;
import dev.lissom.engine.internal.ScriptException;
import dev.lissom.toolchain.NativeTools;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Calls the exports of modules that were written for Node. They have no network, start no process,
 * write nothing, and read only within {@link Bounds}. Modules stay loaded from call to call, and
 * threads take turns.
 *
 * <pre>{@code
 * try (NodeHost host = NodeHost.in(root, tools).start()) {
 *   Object json = host.call(file, file.toString(), "default", List.of("argument"));
 * }
 * }</pre>
 */
public final class NodeHost implements AutoCloseable {
  private static final String EMBEDDED = "lissom:";

  /** For the user's loops to notice the limit themselves, and so to say where they are. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private final Builder settings;
  private final Bounds bounds;
  private final HostFiles files;
  private final ModuleCode modules;
  private final Failures failures;
  private final Map<String, String> standIns = new HashMap<>();

  /** What Java raised during the present call. The script sees only their messages. */
  private final List<ProblemException> raised = new ArrayList<>();

  private final Engine engine;
  private final Realm realm;

  private NodeHost(Builder settings) throws ScriptException, IOException {
    this.settings = settings;
    bounds = new Bounds(settings.root);
    files = new HostFiles(bounds);
    modules = new ModuleCode(settings.tools);
    failures = new Failures(settings.root, modules.maps, settings.timeLimit);
    engine = Engine.open(settings.notices);
    try {
      realm = startRealm();
    } catch (ScriptException | IOException | RuntimeException e) {
      engine.close();
      throw e;
    }
  }

  /** Sets up a host for the project in a folder. */
  public static Builder in(Path root, NativeTools tools) {
    return new Builder(root, tools);
  }

  /**
   * Calls a function that a module exports, and awaits its result.
   *
   * @param blamed the user's file that an error names, if it has no better place
   * @param specifier a path, a package, a stand-in, or {@code lissom:} and an embedded script
   * @param arguments and the result are JSON, as maps and lists
   * @throws ProblemException if the tool throws, loops or reaches out of bounds
   */
  public synchronized @Nullable Object call(
      Path blamed, String specifier, String export, List<?> arguments) throws IOException {
    Map<String, Object> request = new HashMap<>();
    request.put("specifier", specifier);
    request.put("importer", HostFiles.name(settings.root.resolve("package.json")));
    request.put("name", export);
    request.put("args", arguments);
    request.put("milliseconds", settings.timeLimit.toMillis());
    files.data = new Stamps();
    raised.clear();
    Map<?, ?> reply;
    try {
      reply =
          (Map<?, ?>)
              requireNonNull(Json.parse(realm.call("lissomNode.call", JsonText.of(request))));
    } catch (ScriptException e) {
      throw stopped(e, requireNonNullElse(files.running.peek(), blamed)).raise();
    }
    if (!(reply.get("message") instanceof String message)) {
      return reply.get("value");
    }
    ProblemException own = raisedAs(message);
    if (own != null) {
      throw own;
    }
    String code = String.valueOf(reply.get("code"));
    throw failures.of(code, message, String.valueOf(reply.get("stack")), blamed).raise();
  }

  /** Lets tools read a package that lies elsewhere, and the packages that it needs. */
  public void allowPackage(Path folder) {
    bounds.addPackages(folder);
  }

  /** The user's modules, and the files and folders that they or the last call have looked at. */
  public synchronized Stamps stamps() {
    Stamps all = new Stamps();
    all.addAll(files.code);
    all.addAll(files.data);
    return all;
  }

  /** The paths of {@link #stamps}. */
  public Set<Path> inputs() {
    return stamps().paths();
  }

  /** Whether it can go on, and none of the modules that it has loaded has changed since. */
  public boolean isCurrent() {
    return realm.isSound() && files.code.areCurrent();
  }

  @Override
  public void close() {
    try {
      realm.close();
      engine.close();
    } finally {
      modules.close();
    }
  }

  private Realm startRealm() throws ScriptException, IOException {
    Map<String, HostFunction> functions = new HashMap<>(settings.functions);
    functions.put("facts", args -> facts());
    functions.put("file", files::firstFile);
    functions.put("exists", args -> files.existing(args.get(0)));
    functions.put("real", args -> files.real(args.get(0)));
    functions.put("list", args -> files.list(args.get(0)));
    functions.put("read", args -> files.read(args.get(0), args.indexOf("bytes") == 1));
    functions.put("stat", args -> files.stat(args.get(0), args.indexOf("keep") != 1));
    functions.put("readAsCode", args -> files.readAsCode(args.get(0)));
    functions.put(
        "isOwnFault",
        args -> String.valueOf(raisedAs(args.get(0)) != null || failures.isInOwnCode(args.get(1))));
    functions.put("hash", args -> Hashes.hex(args.get(0), args.subList(1, args.size())));
    functions.put("standIn", args -> standIn(args.get(0), args.get(1)));
    functions.put("load", args -> load(args.get(0)));
    functions.put("enter", args -> String.valueOf(files.running.offerFirst(Path.of(args.get(0)))));
    functions.put("leave", args -> String.valueOf(files.running.poll()));
    Realm.Builder builder =
        engine
            .realm()
            .timeLimit(settings.timeLimit.plus(GRACE))
            .console((level, text) -> settings.notices.accept(text));
    functions.forEach((name, function) -> builder.function(name, args -> run(function, args)));
    Realm started = builder.start();
    try {
      started.evaluate(new Script(EMBEDDED + "host", embedded("host")));
    } catch (ScriptException | IOException e) {
      started.close();
      throw e;
    }
    return started;
  }

  private @Nullable String run(HostFunction function, List<String> arguments) throws Exception {
    try {
      return function.call(arguments);
    } catch (ProblemException e) {
      // One that has no place of its own gets that of the script's call.
      if (e.problem().diagnostic().file() != null) {
        raised.add(e);
        throw e;
      }
      throw new IOException(e.problem().diagnostic().message(), e);
    }
  }

  private @Nullable ProblemException raisedAs(String message) {
    for (ProblemException problem : raised) {
      if (message.contains(String.valueOf(problem.getMessage()))) {
        return problem;
      }
    }
    return null;
  }

  private String facts() {
    String os = NativeTools.platform();
    String platform =
        os.startsWith("windows") ? "win32" : os.startsWith("macos") ? "darwin" : "linux";
    String folder = HostFiles.name(settings.workingDirectory);
    return JsonText.of(Map.of("env", settings.environment, "folder", folder, "platform", platform));
  }

  /** A stand-in imports as a file in the project's root would. */
  private @Nullable String standIn(String specifier, String importer) {
    String source = settings.standIns.apply(specifier, importer);
    if (source == null) {
      return null;
    }
    String id = HostFiles.name(settings.root) + "/(" + specifier.replace('/', '+') + ")";
    standIns.putIfAbsent(id, source);
    return id;
  }

  private String load(String id) throws IOException {
    if (id.startsWith(EMBEDDED)) {
      return ModuleCode.plain(embedded(id.substring(EMBEDDED.length())), /* isOwn= */ false);
    }
    if (standIns.containsKey(id)) {
      return modules.ofPackage(id, standIns.get(id));
    }
    Path file = files.checked(id);
    if (id.endsWith(".node")) {
      throw new IOException("`" + file.getFileName() + "` is native code, which only Node can run");
    }
    boolean isOwn = !Bounds.isInPackage(file);
    if (isOwn) {
      files.code.add(file);
    }
    String text = new String(Files.readAllBytes(file), UTF_8);
    text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    if (!isOwn) {
      return modules.ofPackage(failures.show(file), text);
    }
    return id.endsWith(".json")
        ? ModuleCode.plain(text, /* isOwn= */ true)
        : modules.convert(
            failures.show(file), text.startsWith("#!") ? "//" + text.substring(2) : text, file);
  }

  private Problem stopped(ScriptException failure, Path blamed) throws IOException {
    if (failure.kind() == ScriptException.Kind.INTERRUPTED) {
      throw new InterruptedIOException("The wait for a tool was interrupted");
    }
    String code = failure.kind() == ScriptException.Kind.TIMED_OUT ? Failures.TIME_LIMIT : "";
    return failures.of(code, String.valueOf(failure.getMessage()), failure.scriptStack(), blamed);
  }

  private static String embedded(String name) throws IOException {
    try (InputStream in =
        name.contains(".") ? null : NodeHost.class.getResourceAsStream("scripts/" + name + ".js")) {
      if (in == null) {
        throw new IOException("There is no module `" + EMBEDDED + name + "`");
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** The settings of a host. One builder can start any number. */
  public static final class Builder {
    private final Path root;
    private final NativeTools tools;
    private final Map<String, HostFunction> functions = new HashMap<>();
    private Path workingDirectory;
    private Map<String, String> environment = Map.of();
    private BiFunction<String, String, @Nullable String> standIns = (specifier, importer) -> null;
    private Consumer<String> notices = line -> {};
    private Duration timeLimit = Duration.ofMinutes(1);

    private Builder(Path root, NativeTools tools) {
      this.root = root;
      this.tools = tools;
      workingDirectory = root;
    }

    /** What {@code process.cwd()} gives. The default is the root. */
    public Builder workingDirectory(Path folder) {
      workingDirectory = folder;
      return this;
    }

    /** What {@code process.env} holds. */
    public Builder environment(Map<String, String> environment) {
      this.environment = environment;
      return this;
    }

    /**
     * Is asked with each specifier that names a package, and with the importing file. It gives the
     * source of a module to use instead, or null.
     */
    public Builder standIns(BiFunction<String, String, @Nullable String> standIns) {
      this.standIns = standIns;
      return this;
    }

    /** Lets scripts call {@code java.NAME(…)} of the module {@code lissom:host}. */
    public Builder function(String name, HostFunction function) {
      functions.put(name, function);
      return this;
    }

    /** Takes what tools print, and why the engine is a slow one. */
    public Builder notices(Consumer<String> notices) {
      this.notices = notices;
      return this;
    }

    /** For each call. The default is a minute. */
    public Builder timeLimit(Duration timeLimit) {
      this.timeLimit = timeLimit;
      return this;
    }

    /**
     * Starts the engine.
     *
     * @throws ProblemException if there is none
     */
    public NodeHost start() throws IOException {
      try {
        return new NodeHost(this);
      } catch (ScriptException e) {
        throw Problem.error(
                "engine_unavailable",
                "The JavaScript engine did not start: " + e.getMessage(),
                "Check LISSOM_ENGINE, and that Lissom's jars are whole.")
            .raise();
      }
    }
  }
}
