package dev.lissom.pages.internal.serve;

import org.jspecify.annotations.Nullable;

/** What a web framework knows of one request, apart from the model. */
public interface Visit {
  /** The URL path of the app, with its closing slash. It must need no escaping in HTML. */
  String base();

  String language();

  /** Of the Content Security Policy. */
  @Nullable String nonce();

  /** It is asked for only when a page is assembled, since reading it may start a session. */
  @Nullable Csrf csrf();

  Caller caller();

  /** The token that a form must send back, and the two names under which it may. */
  record Csrf(String parameterName, String headerName, String token) {}

  /** The origin under which a browser has opened the app, and that browser's IP address. */
  record Caller(String scheme, String host, int port, String address) {}
}
