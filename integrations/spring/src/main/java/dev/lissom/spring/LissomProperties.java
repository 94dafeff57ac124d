package dev.lissom.spring;

import dev.lissom.render.Renderer;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code lissom}.
 *
 * @param engines How many pages may render at once. By default one for each core, up to 8, and 2 in
 *     development mode.
 * @param timeLimit How long one render may take.
 * @param waitLimit How long a request may wait for a free engine before it gets status 503.
 * @param base URL path of the app as browsers see it, if a proxy changes it. By default the context
 *     path and the servlet's path.
 * @param csrf Whether pages get Spring Security's CSRF token. Reading it may start a session.
 * @param strictProps Whether a page fails, rather than logs a warning, if it would send an entity,
 *     a login or an exception to the browser.
 * @param nonceAttribute Request attribute that holds the Content Security Policy nonce, if that is
 *     not Spring Security's own.
 */
@ConfigurationProperties("lissom")
record LissomProperties(
    @Nullable Integer engines,
    @DefaultValue("10s") Duration timeLimit,
    @DefaultValue("10s") Duration waitLimit,
    @Nullable String base,
    @DefaultValue("true") boolean csrf,
    @DefaultValue("false") boolean strictProps,
    @DefaultValue("cspNonce") String nonceAttribute,
    @DefaultValue Dev dev) {

  void applyTo(Renderer.Builder renderer) {
    try {
      if (engines != null) {
        renderer.engines(engines);
      }
      renderer.timeLimit(timeLimit).waitLimit(waitLimit);
    } catch (IllegalArgumentException e) {
      throw new SetupException("lissom." + e.getMessage(), "Correct the setting.", e);
    }
  }

  /**
   * Development mode.
   *
   * @param enabled Whether pages come from their sources, with hot updates. By default they do when
   *     the app runs from its project's folder, except in tests. A packaged app ignores this.
   * @param port Loopback port on which browsers get modules and updates. 0 takes any free one.
   * @param hosts Names of this machine, besides localhost, under which pages are opened.
   */
  record Dev(
      @Nullable Boolean enabled, @DefaultValue("0") int port, @DefaultValue List<String> hosts) {}
}
