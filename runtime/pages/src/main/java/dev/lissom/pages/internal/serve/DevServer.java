package dev.lissom.pages.internal.serve;

import dev.lissom.pages.internal.format.DevFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;

/**
 * The dev server, in a class loader of its own: the app's libraries and the tools' never meet, and
 * the app does not depend on the tools. Each method calls its namesake in the bridge.
 */
final class DevServer implements AutoCloseable {
  private static final Logger LOG = System.getLogger("dev.lissom.dev");
  private static final String BRIDGE = "dev.lissom.dev.internal.pages.Bridge";
  private static final int VERSION = 1;

  final Path sources;
  private final URLClassLoader tools;
  private final Object bridge;

  DevServer(DevFile file, int port) throws IOException {
    sources = file.sources();
    URL[] jars = file.classPath().stream().map(DevServer::urlOf).toArray(URL[]::new);
    tools = new URLClassLoader("lissom-dev", jars, ClassLoader.getPlatformClassLoader());
    bridge = inside(() -> open(file, port));
  }

  String origin() {
    return call("origin");
  }

  void allow(String origin) {
    call("allow", origin);
  }

  /** The first release's bridge does not say, and has no setting for it. */
  Path publicFolder() {
    String method = "publicFolder";
    return Arrays.stream(bridge.getClass().getMethods()).anyMatch(m -> m.getName().equals(method))
        ? call(method)
        : sources.resolve("public");
  }

  Set<String> names() {
    return call("names");
  }

  Map<String, Object> page(String name) {
    return call("page", name);
  }

  String failureScript() {
    return call("failureScript");
  }

  /** The loader stays open until it is collected, since threads that are ending may need it. */
  @Override
  public void close() {
    call("close");
  }

  private Object open(DevFile file, int port) throws ReflectiveOperationException, IOException {
    Class<?> type = tools.loadClass(BRIDGE);
    if (type.getField("VERSION").getInt(null) != VERSION) {
      throw new IOException("The build's dev server does not fit this version of Lissom.");
    }
    BiConsumer<Logger.Level, String> log = LOG::log;
    return type.getConstructor(Path.class, List.class, int.class, BiConsumer.class)
        .newInstance(file.sources(), file.packageFolders(), port, log);
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The version vouches for types.
  private <T> T call(String method, String... arguments) {
    Class<?>[] types = new Class<?>[arguments.length];
    Arrays.fill(types, String.class);
    try {
      return (T)
          inside(
              () ->
                  bridge.getClass().getMethod(method, types).invoke(bridge, (Object[]) arguments));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The tools look for services, and start threads, with the context class loader. */
  private Object inside(Callable<Object> work) throws IOException {
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    thread.setContextClassLoader(tools);
    try {
      return work.call();
    } catch (Exception e) {
      Throwable cause =
          e instanceof InvocationTargetException && e.getCause() != null ? e.getCause() : e;
      throw cause instanceof IOException plain ? plain : new IOException(cause);
    } finally {
      thread.setContextClassLoader(outer);
    }
  }

  private static URL urlOf(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
