package dev.lissom.compiler.internal.analyze;

import dev.lissom.compiler.internal.js.tree.Identifier;

/** A variable of the instance, and the name under which the parent sees it. */
public record Export(Identifier local, String name) {}
