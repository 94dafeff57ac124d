package dev.lissom.build.internal.packages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides which of the user's secrets a project may have sent, and where. */
final class Secrets {
  private static final String CONSENT = "LISSOM_SEND_SECRETS";
  private static final Pattern CREDENTIAL =
      Pattern.compile(
          "//([\\w.:\\[\\]-]+)(?:/[^\\s$]*|:@[\\w.-]+)?:(?:_authToken|_auth|_password|username)");
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)(?:\\?|:?-([^}]*))?}");

  private final Map<String, String> environment;
  private final UserConfig user;
  private final Map<String, String> credentials = new TreeMap<>();
  private final Set<String> notices = new LinkedHashSet<>();
  private boolean usesConsent;

  Secrets(Map<String, String> environment, UserConfig user) {
    this.environment = environment;
    this.user = user;
  }

  /** The credentials that were filled in, by key. */
  Map<String, String> credentials() {
    return credentials;
  }

  Set<String> notices() {
    return notices;
  }

  /** Takes a line that names a variable, and so never reaches pnpm as it is. */
  void accept(Npmrc line) throws PackageException {
    Matcher credential = CREDENTIAL.matcher(line.key());
    if (credential.matches()) {
      addCredential(line, credential.group(1));
    } else if (isStatedByUser(line)) {
      return;
    } else if (line.key().endsWith("registry")) {
      // The default registry may have a stranger's package by the same name.
      throw refusal(
          line.place() + " has a variable in a registry's address",
          "Write the address out, or put that line in the .npmrc in your home folder.",
          line.file());
    } else {
      notices.add(line.place() + " is left out, since only a host's credentials take a variable");
    }
  }

  /**
   * Whether to use a proxy that the project names. It could read any credential, since a project
   * can also ask for a registry over plain HTTP, or name an authority to trust.
   */
  boolean allowsProxy(String proxy, Path file) throws PackageException {
    String host = UserConfig.hostOf(proxy);
    if (host.matches("|false|null") || user.proxies().contains(host)) {
      return true;
    }
    if (!usesConsent && !user.hasCredentials()) {
      notices.add("Installing through " + host + ", the proxy in " + file.getFileName());
      return true;
    }
    if (user.proxies().isEmpty()) {
      throw refusal(
          "This file names the proxy " + host + ", which could read your registries' credentials",
          "If you trust it, name it yourself: in HTTPS_PROXY, or with https-proxy= in the .npmrc in your home folder.",
          file);
    }
    notices.add("Using your own proxy, and not the one in " + file.getFileName());
    return false;
  }

  /** Fills in every variable, for a value that stays on this machine. */
  String fill(String text) {
    return VARIABLE
        .matcher(text)
        .replaceAll(
            use -> {
              String value = environment.getOrDefault(use.group(1), "");
              return Matcher.quoteReplacement(
                  value.isEmpty() ? Objects.toString(use.group(2), "") : value);
            });
  }

  static PackageException refusal(String message, String fix, Path file) {
    return new PackageException("package_secret_refused", message, fix, file);
  }

  /** The user's default registry is often a mirror of the public one, and so no stand-in. */
  private boolean isStatedByUser(Npmrc line) {
    return line.key().equals("registry")
        ? user.states(line.key(), line.value()) || user.states(line.key(), fill(line.value()))
        : user.states(line.key());
  }

  private void addCredential(Npmrc line, String host) throws PackageException {
    List<String> sent = new ArrayList<>();
    for (Matcher use = VARIABLE.matcher(line.value()); use.find(); ) {
      String name = use.group(1);
      if (environment.getOrDefault(name, "").isEmpty()) {
        continue;
      }
      if (hasConsent(name, host)) {
        usesConsent = true;
      } else if (!name.startsWith("NPM_") && !name.equals("NODE_AUTH_TOKEN")) {
        if (user.states(line.key())) {
          return;
        }
        throw refusal(
            "%s would send the variable %s to %s".formatted(line.place(), name, host),
            "If you trust that host with it, set %s=%s@%s in the environment, or put that line in the .npmrc in your home folder."
                .formatted(CONSENT, name, host),
            line.file());
      }
      sent.add(name);
    }
    String value = fill(line.value());
    // What is left of a variable is no credential, and pnpm must not get to fill it in.
    if (!value.isEmpty() && !value.contains("${") && value.indexOf('\0') < 0) {
      credentials.put(line.key(), value);
      sent.forEach(name -> notices.add("Sending " + name + " to " + host + ", as .npmrc asks"));
    }
  }

  private boolean hasConsent(String name, String host) {
    return List.of(environment.getOrDefault(CONSENT, "").split("[,\\s]+", -1))
        .contains(name + "@" + host);
  }
}
