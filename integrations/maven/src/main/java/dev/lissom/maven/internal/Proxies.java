package dev.lissom.maven.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.packages.Network;
import java.net.URLEncoder;
import java.util.Objects;
import java.util.StringJoiner;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.settings.Proxy;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.jspecify.annotations.Nullable;

/** Says Maven's network settings in the installer's terms. */
final class Proxies {
  private Proxies() {}

  static Network networkOf(MavenSession session, SettingsDecrypter decrypter) {
    Proxy http = null;
    Proxy https = null;
    for (Proxy proxy : session.getSettings().getProxies()) {
      if (proxy.isActive() && "https".equalsIgnoreCase(proxy.getProtocol())) {
        https = https != null ? https : decrypt(proxy, decrypter);
      } else if (proxy.isActive() && "http".equalsIgnoreCase(proxy.getProtocol())) {
        http = http != null ? http : decrypt(proxy, decrypter);
      }
    }
    // As in Maven, a protocol is that of the traffic, and HTTPS falls back on the proxy for HTTP.
    https = https != null ? https : http;
    if (https == null) {
      return Network.standard(session.isOffline());
    }
    return new Network(
        session.isOffline(), http == null ? null : url(http), url(https), directHosts(https));
  }

  private static Proxy decrypt(Proxy proxy, SettingsDecrypter decrypter) {
    return decrypter.decrypt(new DefaultSettingsDecryptionRequest(proxy)).getProxy();
  }

  private static String url(Proxy proxy) {
    String user = Objects.toString(proxy.getUsername(), "");
    String password = Objects.toString(proxy.getPassword(), "");
    String credentials = user.isEmpty() ? "" : encode(user) + ":" + encode(password) + "@";
    return "http://" + credentials + proxy.getHost() + ":" + proxy.getPort();
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  /** The installer takes a host to stand for its subdomains, and knows no other wildcard. */
  private static @Nullable String directHosts(Proxy proxy) {
    StringJoiner hosts = new StringJoiner(",");
    for (String pattern : Objects.toString(proxy.getNonProxyHosts(), "").split("[|,]", -1)) {
      String host = pattern.strip().replaceFirst("^\\*\\.?(?=.)", "");
      if (!host.isEmpty()) {
        hosts.add(host);
      }
    }
    return hosts.length() == 0 ? null : hosts.toString();
  }
}
