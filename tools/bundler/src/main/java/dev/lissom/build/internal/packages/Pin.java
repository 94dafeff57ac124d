package dev.lissom.build.internal.packages;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A package as a lockfile has it.
 *
 * @param version empty if the lockfile has only its address
 * @param source a Git address with its commit, or a tarball's; empty for a registry's package
 * @param integrity the hashes of its tarball, or empty
 */
record Pin(String name, String version, String source, String integrity) {
  private static final Pattern GIT =
      Pattern.compile("(?:git[+:@]|github:|gitlab:|bitbucket:|ssh:).*");
  private static final Pattern GITHUB =
      Pattern.compile("(?:git\\+)?ssh://git@github\\.com[/:](.+?)(?:\\.git)?(#.+)");

  /**
   * Tells a package from elsewhere by what was asked for, since a registry's has an address too.
   *
   * @param address where the lockfile says it came from
   */
  static Pin of(String name, String version, String asked, String address, String integrity) {
    if (GIT.matcher(address).matches()) {
      // npm writes GitHub's SSH address whatever was asked for, and then tries without a key.
      Matcher github = GITHUB.matcher(address);
      return new Pin(
          name, version, github.matches() ? github.replaceFirst("github:$1$2") : address, "");
    }
    boolean isElsewhere = !asked.startsWith("npm:") && asked.matches(".*[:/].*");
    return new Pin(
        name, version, isElsewhere ? address.isEmpty() ? asked : address : "", integrity);
  }

  /** Its key in a lockfile of pnpm. */
  String id() {
    return name + "@" + (source.isEmpty() ? version : source);
  }

  /** A path is the project's own to change. */
  boolean isLocal() {
    return source.matches("(?:file|link|portal|workspace):.*|\\.\\.?/.*");
  }

  /** What gets exactly this package under that name. */
  String request(String alias) {
    return !source.isEmpty() ? source : alias.equals(name) ? version : "npm:" + id();
  }
}
