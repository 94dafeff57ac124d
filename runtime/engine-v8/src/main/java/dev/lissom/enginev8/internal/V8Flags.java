package dev.lissom.enginev8.internal;

import dev.lissom.engine.internal.ScriptException;

/** V8's settings, which hold for the whole process. */
final class V8Flags {
  private static final int HEAP_MEGABYTES = 512;
  private static final int LEAST_HEAP_MEGABYTES = 32;

  /** Left alone, the young generation of a busy isolate keeps doubling for minutes. */
  private static final int SEMI_SPACE_MEGABYTES = 16;

  private V8Flags() {}

  static String text() throws ScriptException {
    return String.join(
        " ",
        // Only threads that descend from the one that started V8 hold its keys. Any other would
        // end the process, on a processor that has them.
        "--no-memory-protection-keys",
        "--stack-size=" + IsolateThread.SCRIPT_STACK_KILOBYTES,
        // Otherwise V8 aborts once buffers have reserved 32 GB, used or not.
        "--external-memory-max-reasonable-size=0",
        "--max-semi-space-size=" + SEMI_SPACE_MEGABYTES,
        // V8 drops all that follows a flag it does not know, and the tests can see this one.
        "--max-old-space-size=" + heapMegabytes());
  }

  private static int heapMegabytes() throws ScriptException {
    String value = System.getProperty("lissom.v8.heap", System.getenv("LISSOM_V8_HEAP"));
    if (value == null || value.isEmpty()) {
      return HEAP_MEGABYTES;
    }
    if (!value.matches("[0-9]{1,6}") || Integer.parseInt(value) < LEAST_HEAP_MEGABYTES) {
      throw ScriptException.ofEngine(
          "Its heap is '"
              + value
              + "'. Set LISSOM_V8_HEAP or lissom.v8.heap to a number of megabytes, at least "
              + LEAST_HEAP_MEGABYTES
              + ".",
          null);
    }
    return Integer.parseInt(value);
  }
}
