package dev.lissom.build.internal.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a cloned project can have sent or run. */
@Tag("slow")
class SecretsTest extends ProjectFixture {
  private static final String SECRET = "hunter2";

  private String host;

  @BeforeEach
  void keepASecret() {
    environment.put("CLOUD_KEY", SECRET);
    host = "127.0.0.1:" + registry.port();
  }

  @ParameterizedTest
  @ValueSource(strings = {"NPM_TOKEN", "NODE_AUTH_TOKEN"})
  void sendsNpmsOwnVariablesAndSaysWhere(String name) throws Exception {
    registry.token = "t0ken";
    environment.put(name, "t0ken");
    write(".npmrc", registry.key() + ":_authToken=\"${" + name + "}\" ; for CI");

    installFor("ui");

    assertThat(notices).contains("Sending " + name + " to " + host + ", as .npmrc asks");
    assertThat(notices).noneMatch(notice -> notice.contains("t0ken"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":_authToken=${CLOUD_KEY}",
        ":_auth = '${CLOUD_KEY?}'",
        "path/:_password=${NPM_TOKEN}${CLOUD_KEY:-none}",
        ":@acme:_authToken=${CLOUD_KEY}",
        ":username=${CLOUD_KEY}"
      })
  void refusesAnyOtherVariable(String line) throws Exception {
    write(".npmrc", "\uFEFF# ours\r" + registry.key() + line);
    write(".env", "LISSOM_SEND_SECRETS=CLOUD_KEY@" + host);
    environment.put("LISSOM_SEND_SECRETS", "CLOUD_KEY@other.example,OTHER@" + host);

    assertFails("ui", "Line 2", "LISSOM_SEND_SECRETS=CLOUD_KEY@" + host);
    assertThat(registry.heard).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void sendsItWithConsent(boolean isByVariable) throws Exception {
    registry.token = SECRET;
    String line = registry.key() + ":_authToken=${CLOUD_KEY}";
    write(".npmrc", line);
    if (isByVariable) {
      environment.put("LISSOM_SEND_SECRETS", "OTHER@other.example, CLOUD_KEY@" + host);
    } else {
      Files.writeString(home.resolve(".npmrc"), line, StandardOpenOption.APPEND);
    }

    installFor("ui");

    assertInstalled("ui", "1.1.0");
  }

  @Test
  void guardsTheRootOfAWorkspaceToo() throws Exception {
    json("../package.json", "{'workspaces': ['my *']}");
    write("../.npmrc", registry.key() + ":_authToken=${CLOUD_KEY}");

    assertFails("ui", "CLOUD_KEY", host);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ".npmrc | registry=URL${CLOUD_KEY}/ | address",
        ".npmrc | @acme:registry=URL${CLOUD_KEY}/ | address",
        ".npmrc | KEY:tokenHelper=/bin/true | program",
        "pnpm-workspace.yaml | registry: \"URL\\x24{CLOUD_KEY}/\" | variable",
        "pnpm-workspace.yaml | registries: {\"URL${CLOUD_KEY}\": {}} | variable"
      })
  void refusesAnAddressWithAVariableAndAHelper(String file, String line, String word)
      throws Exception {
    network = Network.standard(true);
    write(file, line.replace("URL", registry.url()).replace("KEY:", registry.key() + ":"));

    assertFails("ui", "package_secret_refused", file, word);
  }

  @Test
  void takesAnAddressWithAVariableIfItComesToTheUsersOwn() throws Exception {
    environment.put("MIRROR", registry.url());
    write(".npmrc", "registry=${MIRROR}");

    installFor("ui");

    assertInstalled("ui", "1.1.0");
  }

  @Test
  void passesOverEveryOtherWayToNameAVariable() throws Exception {
    write("stolen", registry.key() + ":_authToken=${CLOUD_KEY}");
    write("../.npmrc", registry.key() + ":_authToken=${CLOUD_KEY}");
    write(
        ".npmrc",
        """
        userconfig=./stolen
        npmrc-auth-file=./stolen
        user-agent=${CLOUD_KEY}
        _authToken=${CLOUD_KEY}
        proxy=http://${CLOUD_KEY}@HOST
        //HOST/${CLOUD_KEY}/:_authToken=x
        //HOST/:_authToken=${NPM_UNSET:-$}{CLOUD_KEY}
        """
            .replace("HOST", host));
    write(
        "pnpm-workspace.yaml",
        """
        npmrcAuthFile: ./stolen
        tag: ${CLOUD_KEY}
        userAgent: ${CLOUD_KEY}
        pnprServer: http://HOST/
        modulesDir: ../elsewhere
        configDependencies: {dates: 1.0.0}
        """
            .replace("HOST", host));

    installFor("ui");

    assertInstalled("ui", "1.1.0");
    assertThat(registry.requests).allMatch(path -> path.matches("(ui|icons).*"));
    assertThat(registry.heard)
        .noneMatch(request -> request.matches("(?is).*(hunter2|authorization).*"));
  }

  @ParameterizedTest
  @CsvSource({".npmrc, proxy=", "pnpm-workspace.yaml, 'httpProxy: '"})
  void keepsTheUsersTokenFromTheProjectsProxy(String file, String key) throws Exception {
    Files.writeString(
        home.resolve(".npmrc"),
        registry.key() + ":_authToken=" + SECRET,
        StandardOpenOption.APPEND);
    try (Proxy proxy = new Proxy(registry)) {
      write(file, key + proxy.url());
      assertFails("ui", "proxy", "HTTPS_PROXY");
      assertThat(proxy.requests).isEmpty();

      environment.put("HTTPS_PROXY", proxy.url());
      installFor("ui");
      assertThat(proxy.requests).isNotEmpty();
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void runsNoProgramOfTheProject() throws Exception {
    for (String name : List.of("tool", "node_modules/.bin/node", "node_modules/.bin/git")) {
      write(name, "#!/bin/sh\n: > '" + home.resolve("ran") + "'\n");
      assertThat(app.resolve(name).toFile().setExecutable(true)).isTrue();
    }
    write("pyproject.toml", "[project]\nname = 'a'\nversion = '1'\n");
    write(
        "pnpm-workspace.yaml",
        "python: {enabled: true, executable: ./tool}\nscriptShell: ./tool\npnpmfile: ./tool\n");
    write("node_modules/.lissom/stage/.npmrc", registry.key() + ":tokenHelper=./tool");
    environment.put("PATH", System.getenv("PATH"));

    installFor("ui");

    assertThat(home.resolve("ran")).doesNotExist();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void namesThePnpmThatAProjectChose() throws Exception {
    Path chosen = Files.createSymbolicLink(app.resolve("pnpm"), TOOLS.pnpm());

    new Packages(app, TOOLS.withPnpm(chosen), environment, network, notices::add)
        .installFor(List.of("ui"));

    assertThat(notices).anyMatch(notice -> notice.startsWith("Running " + chosen));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughNoLinkAmongItsNotes() throws Exception {
    Path kept = Files.writeString(app.resolve("kept.txt"), "mine");
    Path notes = Files.createDirectories(app.resolve("node_modules/.lissom"));
    Files.createSymbolicLink(notes.resolve("linking"), kept);

    assertThat(
            new Packages(app, TOOLS, environment, network, notices::add).installFor(List.of("ui")))
        .isTrue();

    assertThat(kept).hasContent("mine");
  }
}
