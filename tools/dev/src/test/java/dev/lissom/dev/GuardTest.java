package dev.lissom.dev;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lissom.dev.internal.http.ListenException;
import dev.lissom.dev.internal.http.WebServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest extends ServerFixture {
  private static final String SECRET = "the-secret";
  private static final String UPDATES = "/@lissom/updates";

  @BeforeEach
  void writeApp() throws IOException {
    write("index.html", "<h1>app</h1>");
    write("dist/index.html", "<h1>app</h1>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"public", "dist"})
  void servesNoSecretAndNothingFromOutside(String served) throws Exception {
    Path outside = write("../outside.txt", SECRET);
    Path env = write(".env", "KEY=" + SECRET);
    write(".git/config", SECRET);
    write("src/unused.js", "export default '" + SECRET + "';");
    Path inner = write(served + "/.env.local", SECRET);
    write(served + "/.git/HEAD", SECRET);
    Path folder = write(served + "/.well-known/open.txt", "open").getParent().getParent();
    Files.createSymbolicLink(folder.resolve("out.txt"), outside);
    Files.createSymbolicLink(folder.resolve("env.txt"), env);
    Files.createSymbolicLink(folder.resolve("inner.txt"), inner);
    Files.createSymbolicLink(folder.resolve("git"), folder.resolve(".git"));
    Files.createSymbolicLink(folder.resolve("up"), folder.getParent());
    if (served.equals("public")) {
      develop();
    } else {
      preview(Map.of());
    }

    assertThat(get("/.well-known/open.txt").body()).isEqualTo("open");
    String targets =
        """
        /.env /.env.local /.ENV.local /%2eenv.local /%252eenv.local /.env.local/ /.env.local;x
        /.env.local%00.txt /.env?v=0 /.env?raw /x/../.env.local /.git/config /.git/HEAD /.git%2fHEAD
        /../.env /..%2f.env /%2e%2e/%2e%2e/outside.txt /..%5c..%5coutside.txt /..\\..\\outside.txt
        /%c0%ae%c0%ae/.env /%u002e%u002e/.env /% /out.txt /env.txt /inner.txt /git/HEAD /up/.env
        /up/src/unused.js /src/unused.js /src/unused.js?v=0 /assets/../../.env
        /@lissom/outside/@up/outside.txt?v=0 /@lissom/raw/.env?v=0 /@lissom/../../.env
        """;
    for (String target : (targets + outside + " /" + outside).split("\\s+", -1)) {
      Answer answer = get(target, "Accept: text/plain");
      assertThat(answer.body()).as(target).doesNotContain(SECRET);
      assertThat(answer.status()).as(target).isIn(400, 404);
    }
  }

  @Test
  void answersOnlyToItsOwnNames() throws Exception {
    develop();
    server.allowHost("Box.test");

    for (String host :
        List.of("localhost", "app.localhost:1", "127.0.0.1:1", "[::1]", "box.test")) {
      assertThat(get("/", "Host: " + host).status()).as(host).isEqualTo(200);
    }
    for (String host : List.of("other.test", "localhost.other.test", "127.0.0.1.other.test")) {
      assertThat(get("/", "Host: " + host).status()).as(host).isEqualTo(403);
      assertThat(upgrade(UPDATES, "Host: " + host, "Origin: http://" + host)).isEqualTo(403);
    }
  }

  @Test
  void letsOnlyAllowedOriginsConnectOrRead() throws Exception {
    develop();
    String guest = "Origin: http://localhost:1";
    assertThat(upgrade(UPDATES, "Origin: http://localhost:" + port())).isEqualTo(101);
    for (String origin : List.of(guest, "Origin: http://other.test", "Origin: null")) {
      assertThat(upgrade(UPDATES, origin)).as(origin).isEqualTo(403);
      assertThat(get("/@lissom/client.js", origin).head())
          .doesNotContain("Access-Control")
          .contains("Cross-Origin-Resource-Policy: same-origin");
    }

    server.allowOrigin("http://localhost:1");

    assertThat(upgrade(UPDATES, guest)).isEqualTo(101);
    assertThat(get("/@lissom/client.js", guest).head()).contains("Access-Control-Allow-" + guest);
    assertThat(upgrade(UPDATES, "Origin: http://localhost:10")).isEqualTo(403);
  }

  @Test
  void namesAPortThatIsInUseAndFreesItsOwn() throws Exception {
    develop();
    int port = port();
    assertThat(server.isOnLoopback()).isTrue();

    assertThatThrownBy(() -> WebServer.listen(null, port))
        .isInstanceOf(ListenException.class)
        .hasMessageContaining("Port " + port + " is in use");

    server.close();
    server = WebServer.listen(null, port);
    assertThat(port()).isEqualTo(port);
  }
}
