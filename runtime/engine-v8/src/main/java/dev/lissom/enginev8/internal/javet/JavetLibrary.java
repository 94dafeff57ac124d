package dev.lissom.enginev8.internal.javet;

import com.caoccao.javet.enums.JSRuntimeType;
import com.caoccao.javet.interop.V8Host;
import com.caoccao.javet.interop.loader.IJavetLibLoadingListener;
import com.caoccao.javet.interop.loader.JavetLibLoader;
import com.caoccao.javet.interop.options.V8RuntimeOptions;
import java.io.File;
import java.util.concurrent.Semaphore;
import java.util.logging.Filter;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Loads V8 from a folder where it lies unpacked. */
public final class JavetLibrary implements IJavetLibLoadingListener, Runnable {
  private static @Nullable V8Host host;

  private final File folder;
  private String fault = "The library did not load";

  private JavetLibrary(File folder) {
    this.folder = folder;
  }

  /**
   * Starts V8.
   *
   * @param icuData the file of locale data, or empty for a build without ICU
   * @throws IllegalStateException that says why it did not load
   */
  public static synchronized JavetLibrary load(String folder, String icuData, String flags) {
    // Sloppy libraries must run as they do on the other engines.
    V8RuntimeOptions.V8_FLAGS.setUseStrict(false).setCustomFlags(flags).setIcuDataFile(icuData);
    JavetLibrary library = new JavetLibrary(new File(folder));
    JavetLibLoader.setLibLoadingListener(library);
    Logger log = Logger.getLogger(JavetLibLoader.class.getName());
    Filter filter = log.getFilter();
    log.setFilter(
        entry -> {
          library.fault = String.valueOf(entry.getMessage());
          return false;
        });
    try {
      V8Host loaded = icuData.isEmpty() ? V8Host.getV8Instance() : V8Host.getV8I18nInstance();
      if (!loaded.isLibraryLoaded()) {
        throw new IllegalStateException(String.valueOf(loaded.getLastException()));
      }
      try {
        // Any native call shows whether it really did.
        loaded.isI18nEnabled();
      } catch (UnsatisfiedLinkError e) {
        throw new IllegalStateException(library.fault, e);
      }
      host = loaded;
      return library;
    } finally {
      log.setFilter(filter);
    }
  }

  static synchronized V8Host host() {
    if (host == null) {
      throw new IllegalStateException("V8 is not loaded.");
    }
    return host;
  }

  /** Sleeps for ever, for the thread by which other class loaders find this one. */
  @Override
  public void run() {
    new Semaphore(0).acquireUninterruptibly();
  }

  @Override
  public File getLibPath(JSRuntimeType type) {
    return folder;
  }

  @Override
  public boolean isDeploy(JSRuntimeType type) {
    return false;
  }

  /** Javet then logs one line, where it would print three stack traces. */
  @Override
  public boolean isSuppressingError(JSRuntimeType type) {
    return true;
  }
}
