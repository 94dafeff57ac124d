package dev.lissom.spring;

import dev.lissom.pages.internal.serve.Engines;
import dev.lissom.render.Renderer;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.Locale;

/** Reports renders and the pool to Micrometer. It is loaded only if that is present. */
final class Meters {
  private Meters() {}

  static void bind(Engines engines, MeterRegistry registry) {
    engines.listen(
        (page, time, failure) ->
            Timer.builder("lissom.render")
                .description("Renders, with the wait for an engine")
                .tag("page", page)
                .tag(
                    "outcome",
                    failure == null ? "success" : failure.reason().name().toLowerCase(Locale.ROOT))
                .register(registry)
                .record(time));
    Gauge.builder("lissom.engines.max", engines, all -> all.figure(Renderer::engines))
        .description("The size of the pool")
        .register(registry);
    Gauge.builder("lissom.engines.busy", engines, all -> all.figure(Renderer::busyEngines))
        .description("Engines that are rendering")
        .register(registry);
    Gauge.builder("lissom.engines.waiting", engines, all -> all.figure(Renderer::waitingRenders))
        .description("Requests that wait for an engine")
        .register(registry);
    FunctionCounter.builder(
            "lissom.engines.replaced", engines, all -> all.figure(Renderer::replacedEngines))
        .description("Engines that hung or failed")
        .register(registry);
  }
}
