package dev.lissom.compiler.internal.diagnostic;

import dev.lissom.compiler.internal.source.Span;
import java.util.List;
import java.util.Locale;

/** An entry of the catalogue. Each topic has an enum of its own, named after Svelte's codes. */
public interface Code {
  /** The name of the enum constant. */
  String name();

  Wording wording();

  /** The code as users see it. */
  default String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The error to throw; the details fill the placeholders of the wording. */
  default Fault at(int start, int end, String... details) {
    return new Fault(new Finding(this, start, end, List.of(details)));
  }

  default Fault at(Span span, String... details) {
    return at(span.start, span.end, details);
  }

  /** An error with no place in the source, such as a wrong option. */
  default Fault anywhere(String... details) {
    return at(Span.NOWHERE, Span.NOWHERE, details);
  }
}
