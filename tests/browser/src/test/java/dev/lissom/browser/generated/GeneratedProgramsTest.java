package dev.lissom.browser.generated;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.generated.Program.Kind;
import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Rendered;
import dev.lissom.browser.harness.Tab;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds generated programs to their ejected twins: the same HTML from the server, and the same DOM
 * and logs after each change. Bundling parses every output. {@code -Dprograms=N} sets how many
 * there are, and {@code -Dprograms.first=SEED} where they start.
 */
class GeneratedProgramsTest {
  private static final int COUNT = Integer.getInteger("programs", 32);
  private static final int FIRST = Integer.getInteger("programs.first", 0);
  private static final int PAGE = 30;

  private static final String VALUES =
      """
      export const nothing = null;
      export const same = (value) => value;
      export const second = (_, __, value) => value;
      export const later = async (value) => value;
      export const fails = (value) => {
        const rejected = Promise.reject(value);
        rejected.catch(() => {});
        return rejected;
      };
      export const list = (n) => [[], [n], [2, 0], [0, 1]][n % 4];
      export const record = (n) => [null, { a: n }, { bb: 1, a: 2 }][n % 3];
      export async function* stream(n) { yield* list(n); }
      export class Box {
        constructor(value) { this.value = value; }
        plus(other) { return this.value + other; }
      }
      """;

  private static final String PROBE =
      """
      <script>
        import { onMount } from 'svelte';
        let { name, value } = $props();
        onMount(() => (console.log(`${name} made`), () => console.log(`${name} gone`)));
      </script>
      <s>{value}</s>
      """;

  private static final String COUNTER =
      "<script>let { count = $bindable() } = $props();</script><button onclick={() => count++}>{count}</button>";

  private static final String FRAME =
      "<script>let { value, children } = $props();</script><q>{value}{@render children()}</q>";

  /** What each program did when Lissom compiled it. */
  private Map<Program, List<String>> expected;

  /** Absent until the twins have run. */
  private List<String> differences;

  static Stream<Arguments> pages() {
    List<Arguments> pages = new ArrayList<>();
    for (Set<Kind> kinds :
        List.of(
            Set.of(Kind.LEGACY, Kind.RUNES), Set.of(Kind.SUSPENDING), Set.of(Kind.AWAIT_BLOCKS))) {
      boolean async = !kinds.contains(Kind.LEGACY);
      List<Integer> seeds =
          IntStream.range(FIRST, FIRST + COUNT)
              .filter(seed -> kinds.contains(Program.kindOf(seed)))
              .boxed()
              .toList();
      for (int at = 0; at < seeds.size(); at += PAGE) {
        for (Mode mode : Mode.values()) {
          pages.add(
              Arguments.of(seeds.subList(at, Math.min(at + PAGE, seeds.size())), async, mode));
        }
      }
    }
    return pages.stream();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void behaveAsTheirTwins(List<Integer> seeds, boolean async, Mode mode) {
    Map<Program, List<String>> traces = run(seeds.stream().map(Program::of).toList(), async, mode);
    // The harness calls this a second time, for the twins.
    if (expected == null) {
      expected = traces;
      return;
    }
    // A mark shows an error, or a promise that is still pending, as all are on the server.
    differences = new ArrayList<>();
    traces.forEach(
        (program, twin) -> {
          List<String> own = expected.get(program);
          IntStream.range(0, own.size())
              .filter(
                  step ->
                      !own.get(step).equals(twin.get(step))
                          || (step > 0 && own.get(step).contains("<mark>")))
              .limit(1)
              .mapToObj(
                  step ->
                      "Seed %d%nLissom: %s%nTwin:   %s%n%s"
                          .formatted(
                              program.seed(), own.get(step), twin.get(step), program.source()))
              .forEach(differences::add);
        });
  }

  @AfterEach
  void noneDiffers() {
    assertThat(differences).as("differences from the twins").isEmpty();
  }

  private static Map<Program, List<String>> run(List<Program> programs, boolean async, Mode mode) {
    App app = page(programs).options(options -> options.experimentalAsync(async));
    Map<Program, List<String>> traces = new LinkedHashMap<>();
    programs.forEach(program -> traces.put(program, new ArrayList<>()));
    Rendered rendered = app.render(mode);
    note(traces, "server", rendered.html(), rendered.logs());
    try (Tab tab = app.hydrate(mode)) {
      note(traces, "start", tab);
      for (Map<String, Integer> change :
          List.of(Map.of("n", 2), Map.of("m", 3), Map.of("n", 0, "m", 1))) {
        tab.setProps(change);
        note(traces, "props " + change.values().stream().sorted().toList(), tab);
        tab.evaluate(
            "document.querySelectorAll('section button:first-of-type').forEach((button) => button.click())");
        note(traces, "clicks", tab);
      }
      tab.destroy();
      note(traces, "end", tab);
      // Development warns of awaits that could start together, which here is no fault.
      assertThat(tab.takeProblems()).allMatch(problem -> problem.contains("await_waterfall"));
    }
    return traces;
  }

  private static App page(List<Program> programs) {
    String imports =
        programs.stream()
            .map(program -> "import %1$s from './%1$s.svelte';".formatted(program.name()))
            .collect(joining());
    String sections =
        programs.stream()
            .map(
                program ->
                    "<section><svelte:boundary {failed}><%s {n} {m} /></svelte:boundary></section>"
                        .formatted(program.name()))
            .collect(joining());
    App app =
        App.of(
                "<script>%s let { n, m } = $props();</script>".formatted(imports)
                    + "{#snippet failed(error)}<mark>{error}</mark>{/snippet}"
                    + sections)
            .with("values.js", VALUES)
            .with("Counter.svelte", COUNTER)
            .with("Frame.svelte", FRAME)
            .with("Probe.svelte", PROBE)
            .props(Map.of("n", 1, "m", 2));
    programs.forEach(program -> app.with(program.name() + ".svelte", program.source()));
    return app;
  }

  private static void note(Map<Program, List<String>> traces, String step, Tab tab) {
    List<String> logs = tab.takeLogs();
    note(traces, step, tab.html(), logs);
  }

  /** The logs are sorted, since nothing orders the awaits of two separate blocks. */
  private static void note(
      Map<Program, List<String>> traces, String step, String html, List<String> logs) {
    String[] sections = html.split("</section>", -1);
    int at = 0;
    for (Map.Entry<Program, List<String>> trace : traces.entrySet()) {
      String mark = trace.getKey().seed() + " ";
      List<String> own = logs.stream().filter(log -> log.startsWith(mark)).sorted().toList();
      String section = at < sections.length ? sections[at++] : "";
      trace.getValue().add(step + ": " + section + ' ' + own);
    }
  }
}
