package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.source.Span;

/** A warning that only ejecting gives, where plain Svelte will do less than Lissom. */
record Notice(String code, Span place, String message, String fix) {}
