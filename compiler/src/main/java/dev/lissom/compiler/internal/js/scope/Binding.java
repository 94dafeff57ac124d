package dev.lissom.compiler.internal.js.scope;

/** A declared name. */
public final class Binding {}
