package dev.lissom.browser.harness;

/** Sets the compiler's {@code dev} option and the matching build of the runtime. */
public enum Mode {
  PRODUCTION,
  DEVELOPMENT
}
