package dev.lissom.enginev8.internal;

import dev.lissom.engine.internal.ScriptException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URLClassLoader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The process's one V8. It has a class loader of its own, so what the app does with Javet cannot
 * change its flags. Every copy of this class finds the same, so a second web app, a redeployed one
 * and the dev server load no library again.
 */
final class SharedV8 {
  private static final String LIBRARY = V8Files.JAVET_PACKAGE + ".JavetLibrary";
  private static final String ISOLATE = V8Files.JAVET_PACKAGE + ".JavetIsolate";

  private static @Nullable SharedV8 instance;
  private static @Nullable String refusal;

  final String limitsScript = V8Files.text("limits.js");
  private final ClassLoader loader;

  private SharedV8(ClassLoader loader) {
    this.loader = loader;
  }

  /** Starts V8 if nobody has. A failure is final, since a library that half loaded stays. */
  static synchronized SharedV8 get() throws ScriptException {
    if (instance == null && refusal == null) {
      String flags = V8Flags.text();
      // The caller may be interrupted, which would close the files, or have little stack left.
      IsolateThread thread = new IsolateThread();
      try {
        instance = new SharedV8(thread.run(() -> findOrLoad(flags)));
      } catch (IllegalStateException e) {
        refusal = e.getMessage();
      } finally {
        thread.end();
      }
    }
    if (instance == null) {
      throw ScriptException.ofEngine(refusal, null);
    }
    return instance;
  }

  /** A {@code JavetIsolate}. */
  @SuppressWarnings("unchecked") // The class is one of this jar.
  Function<String[], String> newIsolate(Function<String[], String> host) {
    try {
      return (Function<String[], String>)
          loader.loadClass(ISOLATE).getConstructor(Function.class).newInstance(host);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(describe(e), e);
    }
  }

  private static ClassLoader findOrLoad(String flags) {
    V8Files files;
    try {
      files = V8Files.find();
    } catch (IOException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
    // An interned string is the same object in every class loader.
    String key = ("lissom-" + files.name()).intern();
    synchronized (key) {
      ClassLoader found = Anchor.find(key);
      return found != null ? found : load(files, flags, key);
    }
  }

  private static ClassLoader load(V8Files files, String flags, String key) {
    List<String> faults = new ArrayList<>();
    for (V8Folders.Candidate candidate : V8Folders.candidates()) {
      try {
        Path folder = candidate.create().resolve(files.name());
        files.unpack(folder);
        return start(files, folder, flags, key);
      } catch (IOException | InvalidPathException e) {
        faults.add(e.toString());
      }
    }
    throw new IllegalStateException(
        "It cannot be unpacked ("
            + String.join("; ", faults)
            + "). Set LISSOM_CACHE to a folder that can be written to and can hold programs.");
  }

  private static ClassLoader start(V8Files files, Path folder, String flags, String key)
      throws IOException {
    ClassLoader loader =
        new URLClassLoader(key, V8Files.classPath(folder), ClassLoader.getPlatformClassLoader());
    // Javet's threads never end, and must not keep the app's classes.
    Thread.currentThread().setContextClassLoader(loader);
    try {
      Object library =
          loader
              .loadClass(LIBRARY)
              .getMethod("load", String.class, String.class, String.class)
              .invoke(null, folder.toString(), files.icuData(folder), flags);
      Anchor.drop(key, loader, (Runnable) library);
      return loader;
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new IllegalStateException(describe(e), e);
    }
  }

  private static String describe(Throwable e) {
    Throwable cause =
        e instanceof InvocationTargetException && e.getCause() != null ? e.getCause() : e;
    String text = cause instanceof IllegalStateException ? cause.getMessage() : cause.toString();
    return String.valueOf(text).replace('\n', ' ') + ".";
  }
}
