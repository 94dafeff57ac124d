package dev.lissom.enginev8.internal;

import org.jspecify.annotations.Nullable;

/**
 * Keeps a class loader where the classes of any other can find it: as the context of a sleeping
 * thread. Unlike a system property, that is in nobody's way.
 */
final class Anchor {
  private Anchor() {}

  static @Nullable ClassLoader find(String name) {
    ThreadGroup root = rootGroup();
    Thread[] threads = new Thread[root.activeCount() * 2 + 16];
    for (int i = root.enumerate(threads) - 1; i >= 0; i--) {
      if (threads[i].getName().equals(name)) {
        return threads[i].getContextClassLoader();
      }
    }
    return null;
  }

  /** Starts the thread. Its task is a class of that loader, so that it keeps no other alive. */
  static void drop(String name, ClassLoader loader, Runnable sleepForever) {
    Thread thread = new Thread(rootGroup(), sleepForever, name, 0, false);
    thread.setContextClassLoader(loader);
    thread.setDaemon(true);
    thread.start();
  }

  private static ThreadGroup rootGroup() {
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    while (group.getParent() != null) {
      group = group.getParent();
    }
    return group;
  }
}
