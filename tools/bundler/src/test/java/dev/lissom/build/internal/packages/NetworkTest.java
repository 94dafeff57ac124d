package dev.lissom.build.internal.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tokens, proxies, a private authority, and no network at all. */
@Tag("slow")
class NetworkTest extends ProjectFixture {
  private static Authority authority;

  @BeforeAll
  static void createAuthority(@TempDir Path folder) throws Exception {
    authority = Authority.create(folder);
  }

  @Test
  void sendsTheUsersToken() throws Exception {
    registry.token = "s3cret";
    assertFails("ui", "401", "_authToken");

    Files.writeString(
        home.resolve(".npmrc"), registry.key() + ":_authToken=s3cret", StandardOpenOption.APPEND);
    installFor("ui");
    assertInstalled("ui", "1.1.0");
  }

  @Test
  void takesAScopeFromItsOwnRegistryWithATokenInAVariable() throws Exception {
    try (Registry company = Registry.plain()) {
      company.token = "s3$cret";
      company.publish("@acme/forms", "1.0.0");
      list("'@acme/forms': '1', 'dates': '1'");
      write(
          ".npmrc",
          "@acme:registry="
              + company.url()
              + "\r\n"
              + company.key()
              + ":_authToken=${NPM_TOKEN}\r\n");
      environment.put("NPM_TOKEN", "s3$cret");

      installFor("@acme/forms/field.js");

      assertInstalled("@acme/forms", "1.0.0");
      assertThat(company.requests).allMatch(path -> path.startsWith("@acme"));
      assertThat(registry.requests).allMatch(path -> path.startsWith("dates"));
    }
  }

  @Test
  void readsNpmsVariableForTheRegistry() throws Exception {
    try (Registry mirror = Registry.plain()) {
      mirror.publish("ui", "1.7.0");
      environment.put("npm_config_registry", mirror.url());

      installFor("ui");

      assertInstalled("ui", "1.7.0");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"caller", ".npmrc", "HTTP_PROXY", "npm_config_proxy"})
  void goesThroughAProxyNamedBy(String source) throws Exception {
    try (Proxy proxy = new Proxy(registry)) {
      switch (source) {
        case "caller" -> network = new Network(false, proxy.url(), null, null);
        case ".npmrc" -> write(".npmrc", "proxy=" + proxy.url());
        default -> environment.put(source, proxy.url());
      }

      installFor("ui");

      assertInstalled("ui", "1.1.0");
      assertThat(proxy.requests).contains("GET " + registry.url() + "ui HTTP/1.1");
    }
  }

  @Test
  void tunnelsThroughTheCallersProxyAndNeverShowsItsPassword() throws Exception {
    use(Registry.secure(authority.server()));
    write(".npmrc", "cafile=" + authority.pem());
    try (Proxy proxy = new Proxy(registry)) {
      network = new Network(false, null, proxy.url("mistaken"), null);
      assertThatThrownBy(() -> installFor("ui"))
          .isInstanceOfSatisfying(
              PackageException.class,
              failure ->
                  assertThat(failure.diagnostic().render(null, false))
                      .contains("proxy's address")
                      .doesNotContain("mistaken"));

      network = new Network(false, null, proxy.url(), null);
      installFor("ui");

      assertInstalled("ui", "1.1.0");
      assertThat(proxy.requests).containsOnly("CONNECT 127.0.0.1:" + registry.port() + " HTTP/1.1");
    }
  }

  @Test
  void goesRoundTheProxyForExemptHosts() throws Exception {
    try (Proxy proxy = new Proxy(registry)) {
      network = new Network(false, proxy.url(), proxy.url(), "localhost,127.0.0.1");

      installFor("ui");

      assertInstalled("ui", "1.1.0");
      assertThat(proxy.requests).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".npmrc", "NODE_EXTRA_CA_CERTS", "npm_config_cafile"})
  void trustsAPrivateAuthorityOnlyWhenNamedBy(String source) throws Exception {
    use(Registry.secure(authority.server()));
    assertFails("ui", "cafile=");

    if (source.equals(".npmrc")) {
      write(".npmrc", "cafile=" + authority.pem());
    } else {
      environment.put(source, authority.pem().toString());
    }
    installFor("ui");
    assertInstalled("ui", "1.1.0");
  }

  @Test
  void offlineUsesTheStoreAndAsksNobody() throws Exception {
    installFor("ui");
    delete("node_modules");
    registry.requests.clear();
    network = Network.standard(true);

    installFor("ui");
    assertInstalled("icons", "1.1.0");

    list("'ui': '^1.0.0', 'dates': '1'");
    assertFails("dates", "dates", "without --offline");
    assertThat(registry.requests).isEmpty();
    assertUpToDate("ui");
  }

  @Test
  void aDownloadThatIsCutOffLeavesWhatWasThere() throws Exception {
    json("node_modules/ui/package.json", "{'name': 'ui', 'version': '1.0.0'}");
    list("'ui': '^1.0.0', 'dates': '1'");
    registry.cutsOff = true;

    assertFails("dates", "try again");
    assertUpToDate("ui");
    assertThat(app.resolve("node_modules/dates")).doesNotExist();

    registry.cutsOff = false;
    installFor("dates");
    assertInstalled("dates", "1.0.0");
  }
}
