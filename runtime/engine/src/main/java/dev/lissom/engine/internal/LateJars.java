package dev.lissom.engine.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * An engine's jars, which the launcher keeps off the class path since merely opening them would
 * slow every command. They lie in a folder below the one that the property {@code lissom.lib}
 * names.
 */
final class LateJars extends URLClassLoader {
  private static final String LIB = "lissom.lib";
  private static final ClassLoader OWN = LateJars.class.getClassLoader();
  private static final Map<String, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  private LateJars(URL[] jars) {
    super("lissom-engines", jars, OWN);
  }

  /** Whether the launcher has started this JVM, so that its user has no class path to add to. */
  static boolean isLaunched() {
    return System.getProperty(LIB) != null;
  }

  /** The loader of that folder, or with no such folder the loader of this class. */
  static ClassLoader loaderOf(String folder) {
    return LOADERS.computeIfAbsent(folder, LateJars::open);
  }

  private static ClassLoader open(String folder) {
    String lib = System.getProperty(LIB);
    File[] jars = lib == null ? null : new File(lib, folder).listFiles();
    if (jars == null) {
      return OWN;
    }
    URL[] urls = new URL[jars.length];
    try {
      for (int i = 0; i < jars.length; i++) {
        urls[i] = jars[i].toURI().toURL();
      }
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
    return new LateJars(urls);
  }

  /** GraalJS's backend lies in the parent, but must be defined where it can see GraalJS. */
  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith(Backends.GRAAL)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream in = OWN.getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
