package dev.lissom.build.internal.packages;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.json.JsonText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What a project may tell pnpm: which packages, and from where. pnpm never reads the project's own
 * settings, so one that is not listed here can neither send a secret nor run a program.
 */
final class ProjectConfig {
  private static final Pattern NPMRC_KEY =
      Pattern.compile(
          "(?:@[^\\s:]+:)?registry|(?:https?-)?proxy|no-?proxy|strict-ssl|local-address|maxsockets"
              + "|(?://\\S+:)?(?:_authToken|_auth|_password|username|(?:ca|cert|key)(?:file|\\[])?)");

  private static final Pattern SETTING =
      Pattern.compile(
          String.join(
              "|",
              "catalogs?|overrides|packageExtensions|patchedDependencies|allowUnusedPatches",
              "ignoredOptionalDependencies|supportedArchitectures|allowedDeprecatedVersions",
              "resolutionMode|referenceTime|ignoreCompatibilityDb|autoDedupe|dedupe[A-Z]\\w+",
              "peerDependencyRules|autoInstallPeers|strictPeerDependencies|addMissingPeerTypes",
              "resolvePeersFromWorkspaceRoot|projectScopedOptionalPeers|peersSuffixMaxLength",
              "minimumReleaseAge\\w*|trustPolicy\\w*|trustLockfile|blockExoticSubdeps",
              "(?:link|prefer|inject|hoist)WorkspacePackages|excludeLinksFromLockfile",
              "sharedWorkspaceLockfile|lockfileIncludeTarballUrl|frozenLockfile|storeDir",
              "nodeLinker|hoist|hoistPattern|publicHoistPattern|shamefullyHoist|hoistingLimits",
              "savePrefix|saveExact|saveWorkspaceProtocol|registry|registries|namedRegistries",
              "proxy|https?Proxy|noProxy|strictSsl|offline|preferOffline|networkConcurrency",
              "fetch(?:Retr|Timeout)\\w*"));

  private static final Pattern FROZEN =
      Pattern.compile(
          "(?m)^\\h*(?:\"?--(?:install\\.)?frozen-lockfile\"?|enableImmutableInstalls:|frozenLockfile\\h*=)\\h*\"?true");

  private final Path root;
  private final Secrets secrets;
  private final Map<String, Object> settings = new TreeMap<>();
  private final StringBuilder npmrc = new StringBuilder();
  private boolean isFrozen;

  ProjectConfig(Workspace workspace, UserConfig user, Secrets secrets) throws PackageException {
    root = workspace.root();
    this.secrets = secrets;
    isFrozen = user.isOn("frozen-lockfile");
    List<Npmrc> lines = new ArrayList<>(Npmrc.read(root.resolve(Npmrc.NAME)));
    if (!workspace.app().equals(root)) {
      lines.addAll(0, Npmrc.read(workspace.app().resolve(Npmrc.NAME)));
    }
    // Proxies come last, when it is known what they would carry.
    lines.sort(Comparator.comparing(line -> UserConfig.isProxy(line.key())));
    for (Npmrc line : lines) {
      add(line);
    }
    Map<?, ?> fields = PackageJson.read(root).fields();
    addCatalogs(fields);
    addCatalogs(PackageJson.object(fields.get("workspaces")));
    add(PackageJson.object(fields.get("pnpm")), root.resolve(PackageJson.NAME));
    add(workspace.pnpmSettings(), root.resolve(Workspace.PNPM_FILE));
    isFrozen |= Objects.equals(settings.remove("frozenLockfile"), true);
    for (String name : List.of(".yarnrc", ".yarnrc.yml", "bunfig.toml")) {
      isFrozen |= FROZEN.matcher(Texts.read(root.resolve(name))).find();
    }
  }

  /** For {@code pnpm-workspace.yaml}. */
  Map<String, Object> settings() {
    return settings;
  }

  String npmrc() {
    return npmrc.toString();
  }

  /** Whether an install must find everything in the lockfile. */
  boolean isFrozen() {
    return isFrozen;
  }

  private void add(Npmrc line) throws PackageException {
    String key = line.key();
    if (key.endsWith("tokenHelper")) {
      throw Secrets.refusal(
          line.place() + " names a program to run for a token",
          "If you trust that program, move the line to the .npmrc in your home folder.",
          line.file());
    }
    isFrozen |= key.equals("frozen-lockfile") && line.value().equals("true");
    if (!NPMRC_KEY.matcher(key).matches()) {
      return;
    }
    String value = line.value();
    if (key.endsWith("file") && !value.isEmpty()) {
      value = Texts.path(requireNonNull(line.file().getParent()), secrets.fill(value)).toString();
    }
    if ((key + "=" + value).contains("${")) {
      secrets.accept(line);
    } else if (!UserConfig.isProxy(key) || secrets.allowsProxy(value, line.file())) {
      // A certificate spells its line ends as escapes, which count only in quotes.
      String quote = value.startsWith("-----") ? "\"" : "";
      npmrc.append(key + "=" + quote + value.replaceAll("\\R", "") + quote + "\n");
    }
  }

  /** Bun keeps its catalogs in {@code package.json}. */
  private void addCatalogs(Map<?, ?> fields) throws PackageException {
    Map<?, ?> catalogs = new HashMap<>(fields);
    catalogs.keySet().retainAll(Set.of("catalog", "catalogs"));
    add(catalogs, root.resolve(PackageJson.NAME));
  }

  private void add(Map<?, ?> stated, Path file) throws PackageException {
    for (Map.Entry<?, ?> entry : stated.entrySet()) {
      String name = String.valueOf(entry.getKey());
      Object value = entry.getValue();
      if (value == null || !SETTING.matcher(name).matches()) {
        continue;
      }
      if (name.equals("storeDir")) {
        addStore(value.toString());
      } else if (JsonText.of(value).contains("${")) {
        throw Secrets.refusal(
            "The setting " + name + " has a variable in it, which could be sent to any host",
            "Write the value out, or move the setting to pnpm's own config.yaml.",
            file);
      } else if (!UserConfig.isProxy(name) || secrets.allowsProxy(value.toString(), file)) {
        settings.merge(name, value, ProjectConfig::merged);
      }
    }
  }

  private void addStore(String stated) throws PackageException {
    Path store = Texts.path(root, stated);
    if (store.startsWith(root) && !stated.contains("${") && !stated.startsWith("~")) {
      settings.put("storeDir", store.toString());
    }
  }

  private static Object merged(Object earlier, Object later) {
    if (earlier instanceof Map<?, ?> first && later instanceof Map<?, ?> second) {
      Map<Object, Object> both = new LinkedHashMap<>(first);
      both.putAll(second);
      return both;
    }
    return later;
  }
}
