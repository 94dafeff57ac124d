package dev.lissom.build.internal.bundle.runtime;

/**
 * A part of the runtime that lies dormant until one function sets its flag. A bundle that lacks the
 * function can treat the flag as a constant, and so lose all the code behind it. One that has it is
 * built a second time. Legacy mode is left out, since it is often on and guards little.
 */
public enum RuntimeFeature {
  ASYNC("async_mode_flag", "function enable_async_mode_flag() {"),

  TRACING("tracing_mode_flag", "function enable_tracing_mode_flag() {"),
  RENDERERS("custom_renderers_flag", "function enable_custom_renderers_flag() {"),
  HYDRATION("hydrating", "function hydrate(component, options) {");

  final String flag;

  /** The head of the function that turns it on. */
  final String enabler;

  RuntimeFeature(String flag, String enabler) {
    this.flag = flag;
    this.enabler = enabler;
  }

  /** The name that each bundle defines as true or false. */
  public String constant() {
    return "__LISSOM_" + name() + "__";
  }

  /** The name that is left in a bundle which turns the feature on, but was built without it. */
  public String marker() {
    return "__LISSOM_NEEDS_" + name() + "__";
  }
}
