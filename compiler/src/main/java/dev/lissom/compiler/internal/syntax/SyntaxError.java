package dev.lissom.compiler.internal.syntax;

/**
 * A fault in the syntax of a file.
 *
 * @param code as in a diagnostic, such as {@code js_parse_error}
 * @param start -1, as is the end, if it has no place
 */
public record SyntaxError(String code, String message, String fix, int start, int end) {}
