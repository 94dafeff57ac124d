package dev.lissom.compiler.internal.source;

/**
 * Generated text, and where its pieces came from.
 *
 * @param mappings the {@code mappings} field of a version 3 source map with one source
 */
public record Printed(String code, String mappings) {}
