package dev.lissom.engine.internal;

/** A classic script, and its name in stack traces. */
public record Script(String name, String code) {}
