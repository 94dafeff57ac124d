package dev.lissom.pages.internal.props;

/** What a value among the props is, as far as sending it goes. */
public enum Kind {
  PLAIN("", ""),
  ENTITY("an entity", "Pass a record with just the fields that the page shows."),
  LOGIN("a login or its user", "Pass just what the page shows, such as the user's name."),
  EXCEPTION("an exception", "Log it, and pass a message that is meant for visitors."),
  UPLOAD("an upload", "Mark the form's field with @JsonIgnore, or pass just the file's name.");

  final String description;
  final String fix;

  Kind(String description, String fix) {
    this.description = description;
    this.fix = fix;
  }

  /** Whether such a value holds more than its page should show. */
  boolean isConfidential() {
    return this != PLAIN && this != UPLOAD;
  }
}
