package dev.lissom.render.internal.engine;

/** A script whose value is a function, and its name in stack traces. */
public record Script(String name, String code) {}
