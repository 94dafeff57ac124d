package dev.lissom.build.internal.esbuild;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A build that esbuild keeps, so that running it again parses only what has changed. */
public final class BuildContext implements AutoCloseable {
  private static final String NAME = "lissom";

  final int key;
  private final Esbuild esbuild;
  private final List<Plugin> plugins;

  /** What plugins threw in this run. A message carries the index. */
  private final List<Throwable> failures = Collections.synchronizedList(new ArrayList<>());

  private volatile @Nullable Fields lastEnd;

  BuildContext(Esbuild esbuild, int key, List<Plugin> plugins) {
    this.esbuild = esbuild;
    this.key = key;
    this.plugins = List.copyOf(plugins);
  }

  void create(BuildRequest request) throws IOException {
    List<List<String>> entries = new ArrayList<>();
    for (Map.Entry<String, String> entry : request.entries()) {
      entries.add(List.of(entry.getKey(), entry.getValue()));
    }
    List<String> nodePaths = new ArrayList<>();
    for (Path folder : request.nodePaths()) {
      nodePaths.add(folder.toString());
    }
    List<String> flags = new ArrayList<>(request.flags());
    flags.addAll(List.of("--log-level=silent", "--log-limit=0", "--metafile"));
    Fields reply =
        esbuild.request(
            command("build")
                .with("context", true)
                .with("entries", entries)
                .with("flags", flags)
                .with("write", false)
                .with("stdinContents", null)
                .with("stdinResolveDir", null)
                .with("absWorkingDir", request.directory().toString())
                .with("nodePaths", nodePaths)
                .with("plugins", List.of(registration())));
    List<Message> errors = Message.all(reply.list("errors"), List.of());
    if (!errors.isEmpty()) {
      throw new IOException("esbuild refused its options: " + errors.get(0).text());
    }
  }

  /** Runs the build on the files as they are now. */
  public synchronized BuildResult run() throws IOException {
    failures.clear();
    lastEnd = null;
    esbuild.request(command("rebuild"));
    Fields end = lastEnd;
    if (end == null) {
      throw new IOException("esbuild ended a build without a result");
    }
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Object item : end.list("outputFiles")) {
      Fields file = Fields.of(item);
      files.put(file.text("path"), file.bytes("contents"));
    }
    return new BuildResult(
        files,
        end.text("metafile") + new String(end.bytes("metafile"), UTF_8),
        Message.all(end.list("errors"), failures),
        Message.all(end.list("warnings"), failures));
  }

  /** Resolves as the build would, at any time; null if there is no such module. */
  public Plugin.@Nullable Resolved resolve(Plugin.Import request) throws IOException {
    return new After(-1).next(request);
  }

  @Override
  public void close() {
    try {
      esbuild.request(command("dispose"));
    } catch (IOException e) {
      // The process has gone, and the context with it.
    } finally {
      esbuild.forget(this);
    }
  }

  /** To esbuild all the plugins are one, and a callback's id is its plugin's index. */
  private Fields registration() {
    List<Fields> resolves = new ArrayList<>();
    List<Fields> loads = new ArrayList<>();
    for (int id = 0; id < plugins.size(); id++) {
      String filter = plugins.get(id).resolveFilter();
      if (filter != null) {
        resolves.add(callback(id, filter, ""));
      }
      for (Map.Entry<String, String> load : plugins.get(id).loadFilters().entrySet()) {
        loads.add(callback(id, load.getValue(), load.getKey()));
      }
    }
    return new Fields()
        .with("name", NAME)
        .with("onStart", false)
        .with("onEnd", true)
        .with("onResolve", resolves)
        .with("onLoad", loads);
  }

  Fields answer(Fields request) {
    try {
      String command = request.text("command");
      if (command.equals("on-resolve")) {
        return onResolve(request);
      }
      if (command.equals("on-load")) {
        return onLoad(request);
      }
      if (command.equals("on-end")) {
        lastEnd = request;
      }
      return new Fields().with("errors", List.of()).with("warnings", List.of());
    } catch (IOException | RuntimeException e) {
      return new Fields().with("errors", List.of(error(e)));
    }
  }

  private Fields onResolve(Fields request) throws IOException {
    Plugin.Import reference =
        new Plugin.Import(
            request.text("path"),
            request.text("importer"),
            request.text("resolveDir"),
            request.text("kind"));
    int first = request.number("pluginData");
    for (Object item : request.list("ids")) {
      int id = (Integer) item;
      Plugin.Resolved found = id < first ? null : plugins.get(id).resolve(reference, new After(id));
      if (found != null) {
        return new Fields()
            .with("path", found.path())
            .with("namespace", found.namespace())
            .with("suffix", found.suffix())
            .with("external", found.external())
            .with("sideEffects", found.sideEffects());
      }
    }
    return new Fields();
  }

  private Fields onLoad(Fields request) throws IOException {
    Plugin.Resolved module = module(request);
    for (Object id : request.list("ids")) {
      Plugin.Loaded loaded = plugins.get((Integer) id).load(module);
      if (loaded != null) {
        return new Fields()
            .with("contents", loaded.contents().getBytes(UTF_8))
            .with("loader", loaded.loader())
            .with("resolveDir", loaded.directory().toString());
      }
    }
    return new Fields();
  }

  private Fields error(Throwable failure) {
    int index;
    synchronized (failures) {
      index = failures.size();
      failures.add(failure);
    }
    return new Fields()
        .with("id", "")
        .with("pluginName", NAME)
        .with("text", String.valueOf(failure.getMessage()))
        .with("location", null)
        .with("notes", List.of())
        .with("detail", index);
  }

  private Fields command(String name) {
    return Fields.command(name).with("key", key);
  }

  private static Fields callback(int id, String filter, String namespace) {
    return new Fields().with("id", id).with("filter", filter).with("namespace", namespace);
  }

  private static Plugin.Resolved module(Fields fields) {
    return new Plugin.Resolved(
        fields.text("path"),
        fields.text("namespace"),
        fields.text("suffix"),
        fields.flag("external"),
        fields.flag("sideEffects"));
  }

  /** Sends the index of the first plugin that may answer as the request's plugin data. */
  private final class After implements Plugin.Resolver {
    private final int plugin;

    After(int plugin) {
      this.plugin = plugin;
    }

    @Override
    public Plugin.@Nullable Resolved next(Plugin.Import request) throws IOException {
      Fields reply =
          esbuild.request(
              command("resolve")
                  .with("pluginName", NAME)
                  .with("path", request.specifier())
                  .with("importer", request.importer())
                  .with("namespace", Plugin.FILE)
                  .with("resolveDir", request.directory())
                  .with("kind", request.kind())
                  .with("pluginData", plugin + 1));
      List<Message> errors = Message.all(reply.list("errors"), failures);
      for (Message error : errors) {
        if (error.cause() instanceof RuntimeException thrown) {
          throw thrown;
        }
      }
      return errors.isEmpty() ? module(reply) : null;
    }
  }
}
