package dev.lissom.build.internal.packages;

import org.jspecify.annotations.Nullable;

/**
 * How a caller wants registries reached. What it leaves null comes from {@code .npmrc} and the
 * environment.
 *
 * @param httpProxy a URL, with any credentials percent-encoded in it
 * @param httpsProxy the same, for registries that use HTTPS
 * @param noProxy hosts to reach directly, separated by commas; each stands for its subdomains too
 */
public record Network(
    boolean offline,
    @Nullable String httpProxy,
    @Nullable String httpsProxy,
    @Nullable String noProxy) {

  /** The user's own proxies. */
  public static Network standard(boolean offline) {
    return new Network(offline, null, null, null);
  }

  /** Leaves out the proxies, which may hold a password. */
  @Override
  public String toString() {
    return offline ? "offline" : "online";
  }
}
