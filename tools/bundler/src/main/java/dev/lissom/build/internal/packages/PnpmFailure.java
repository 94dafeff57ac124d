package dev.lissom.build.internal.packages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Turns what pnpm printed into a diagnostic that says what to do. */
final class PnpmFailure {
  private static final int MAX_LINES = 6;
  private static final Pattern PASSWORD = Pattern.compile("(?<=://)[^/@\\s]+@");

  private record Advice(String symptoms, String fix) {}

  private static final List<Advice> ADVICE =
      List.of(
          new Advice(
              "NO_OFFLINE|in package mirror",
              "Run this once with the network and without --offline; pnpm's store then has what it needs."),
          new Advice(
              "ERR_PNPM_\\w*PATCH",
              "Make the patch again for the version that is installed, or remove it."),
          new Advice(
              "certificate|UnknownIssuer",
              "If your company has its own certificate authority, name its PEM file with cafile= in .npmrc, or with NODE_EXTRA_CA_CERTS."),
          new Advice(
              "(?i)proxy auth|\\b407 |tunnel",
              "Check the proxy's address, user and password: https-proxy= in .npmrc, HTTPS_PROXY, or Maven's settings."),
          new Advice(
              "FETCH_40[13]|Unauthorized|Forbidden",
              "Give the registry a valid token with //HOST/:_authToken= in .npmrc, and set any variable that it names."),
          new Advice(
              "FETCH_404|Not Found|NO_MATCHING_VERSION",
              "Check the package's name and version. A private package needs its registry and a token in .npmrc."),
          new Advice(
              "INTEGRITY",
              "The download is not what the lockfile or the registry promised. Try again, and tell the registry's keepers if it persists."),
          new Advice(
              "(?i)fetch|connect|timed out|dns",
              "Check the network, and the registry and proxy in .npmrc, then try again. --offline uses what was downloaded before."));

  private PnpmFailure() {}

  static PackageException explain(String output, int status, Path root) {
    int error = output.indexOf("Error:");
    List<String> lines =
        PASSWORD
            .matcher(output.substring(Math.max(error, 0)))
            .replaceAll("")
            .lines()
            .map(line -> line.replaceFirst("^(Error:)?[\\s×╰├│─▶]+", "").strip())
            .filter(line -> !line.isEmpty() && !line.startsWith("Progress:"))
            .limit(MAX_LINES)
            .toList();
    String report = lines.isEmpty() ? "It ended with status " + status : String.join("; ", lines);
    String fix =
        ADVICE.stream()
            .filter(advice -> Pattern.compile(advice.symptoms()).matcher(report).find())
            .map(Advice::fix)
            .findFirst()
            .orElse(
                "Correct that and try again. pnpm's whole output is in node_modules/.lissom/pnpm.log.");
    return new PackageException(
        "package_install_failed",
        "pnpm could not install the packages: " + report,
        fix,
        root.resolve(PackageJson.NAME));
  }

  /**
   * A failure to install one of Lissom's own tools, for which a project's settings do not count.
   */
  static PackageException ofTool(PackageException failure, String request, Path cache) {
    return new PackageException(
        failure.diagnostic().code(),
        "Lissom needs " + request + ", but " + failure.diagnostic().message(),
        failure.diagnostic().fix()
            + " Only the .npmrc in your home folder counts for Lissom's own tools.",
        cache);
  }

  static PackageException unavailable(IOException failure, String fix, Path root) {
    return new PackageException(
        "package_installer_unavailable",
        "pnpm cannot be started: " + failure.getMessage(),
        fix,
        root.resolve(PackageJson.NAME));
  }
}
