package dev.lissom.render;

import static dev.lissom.render.Bundles.CHECKOUT;
import static dev.lissom.render.Bundles.failureOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lissom.compiler.CompileException;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.Lissom;
import dev.lissom.render.RenderException.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The engine gives what Node gives from the same bundle, or fails where Node fails. */
@Timeout(600)
class NodeParityTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /**
   * A layout that fixes the ids that libraries draw at random. Its fractions end in base 36, where
   * the language leaves the rounding of longer ones to the engine.
   */
  private static final String SEEDED =
      """
      <script>
        let { children } = $props();
        let state = 1;
        Math.random = () => (state = (state * 5 + 1) % 4096) / 4096;
      </script>
      {@render children()}
      """;

  private static final Map<String, String> BITS_UI =
      Map.ofEntries(
          Map.entry(
              "Accordion",
              "<X.Root type='single' value='a'><X.Item value='a'><X.Header><X.Trigger>T</X.Trigger></X.Header><X.Content>C</X.Content></X.Item></X.Root>"),
          Map.entry("Checkbox", "<X.Root checked name='c' />"),
          Map.entry(
              "Collapsible",
              "<X.Root open><X.Trigger>T</X.Trigger><X.Content>C</X.Content></X.Root>"),
          Map.entry(
              "Dialog",
              "<X.Root open><X.Trigger>T</X.Trigger><X.Content><X.Title>C</X.Title></X.Content></X.Root>"),
          Map.entry("Progress", "<X.Root value={3} max={7} />"),
          Map.entry(
              "RadioGroup", "<X.Root value='a'><X.Item value='a' /><X.Item value='b' /></X.Root>"),
          Map.entry(
              "Slider",
              "<X.Root type='single' value={5}><X.Range /><X.Thumb index={0} /></X.Root>"),
          Map.entry("Switch", "<X.Root checked><X.Thumb /></X.Root>"),
          Map.entry(
              "Tabs",
              "<X.Root value='a'><X.List><X.Trigger value='a'>T</X.Trigger></X.List><X.Content value='a'>C</X.Content></X.Root>"),
          Map.entry("Toggle", "<X.Root pressed>T</X.Root>"));

  @TempDir Path folder;

  @Test
  void webApis() throws Exception {
    String source = Files.readString(Path.of("src/test/resources/WebApis.svelte"));

    assertThat(compare(new Bundles(folder).async().component("WebApis", source))).isEqualTo(1);
  }

  @Test
  void ourOwnCases() throws Exception {
    Bundles bundles = new Bundles(folder).async();
    CompileOptions options =
        CompileOptions.builder()
            .generate(CompileOptions.Generate.SERVER)
            .set("experimental", Map.of("async", true))
            .build();
    for (String topic : List.of("client", "css", "edge", "server", "syntax-markup")) {
      for (String line :
          Files.readAllLines(CHECKOUT.resolve("tests/conformance/cases/" + topic + ".jsonl"))) {
        JsonNode entry = JSON.readTree(line);
        String name = entry.get("name").asText();
        String source = entry.get("source").asText();
        if (name.endsWith(".svelte") && standsAlone(source) && compiles(source, options)) {
          bundles.component(name.replaceAll("\\W", "_"), source);
        }
      }
    }

    assertThat(compare(bundles)).isGreaterThanOrEqualTo(80);
  }

  @Test
  void bitsUi() throws Exception {
    Bundles bundles = new Bundles(folder);
    for (Map.Entry<String, String> use : BITS_UI.entrySet()) {
      String script = "<script>import { " + use.getKey() + " as X } from 'bits-ui';</script>";
      bundles.component(use.getKey(), script + use.getValue());
    }

    assertThat(compare(bundles)).isEqualTo(BITS_UI.size());
  }

  @Test
  void sveltestrap() throws Exception {
    assertThat(compare(everyComponentOf("@sveltestrap/sveltestrap", "dist")))
        .isGreaterThanOrEqualTo(60);
  }

  @Test
  void carbon() throws Exception {
    assertThat(compare(everyComponentOf("carbon-components-svelte", "src")))
        .isGreaterThanOrEqualTo(100);
  }

  /** One use of each component that the library exports. */
  private Bundles everyComponentOf(String library, String sources) throws IOException {
    Bundles bundles = new Bundles(folder);
    Path top = CHECKOUT.resolve("node_modules").resolve(library).resolve(sources);
    String index = Files.readString(top.resolve("index.js"));
    try (Stream<Path> files = Files.walk(top, 2)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".svelte")).toList()) {
        String name = file.getFileName().toString().replace(".svelte", "");
        if (index.contains(" " + name + " }")) {
          bundles.component(
              name,
              "<script>import { " + name + " as X } from '" + library + "';</script><X>Text</X>");
        }
      }
    }
    return bundles;
  }

  /** Compares every component, and counts those that gave HTML. */
  private int compare(Bundles bundles) throws Exception {
    String text = bundles.component("Seeded", SEEDED).text();
    ServerBundle bundle = ServerBundle.of(text);
    List<String> names =
        bundle.components().stream().filter(name -> !name.equals("Seeded")).toList();
    int equal = 0;
    try (Renderer renderer =
        Renderer.builder(bundle)
            .engines(1)
            .timeLimit(Duration.ofMinutes(1))
            .console(new Console(line -> {}))
            .build()) {
      JsonNode answers = askNode(text, names, renderer.data(RenderRequest.of("Seeded")));
      for (int i = 0; i < names.size(); i++) {
        equal += matches(renderer, names.get(i), answers.get(i)) ? 1 : 0;
      }
    }
    System.out.println(
        equal + " of " + names.size() + " components gave the HTML that Node gives.");
    return equal;
  }

  private static boolean matches(Renderer renderer, String name, JsonNode answer) {
    RenderRequest request = RenderRequest.of(name).withLayouts(List.of("Seeded"));
    if (answer.has("error")) {
      assertThat(failureOf(() -> renderer.render(request)).reason())
          .as(name)
          .isEqualTo(Reason.SCRIPT_FAILED);
      return false;
    }
    Rendered page = renderer.render(request);
    assertThat(page.body()).as(name).isEqualTo(answer.get("body").asText());
    assertThat(page.head()).as(name).isEqualTo(answer.get("head").asText());
    assertThat(JSON.<JsonNode>valueToTree(page.scriptHashes()))
        .as(name)
        .isEqualTo(answer.get("hashes"));
    return true;
  }

  private JsonNode askNode(String bundle, List<String> names, String data) throws Exception {
    Path script = Files.writeString(folder.resolve("server.cjs"), bundle);
    Path requests = folder.resolve("requests.json");
    Path answers = folder.resolve("answers.json");
    Path log = folder.resolve("node.log");
    JSON.writeValue(
        requests.toFile(),
        names.stream()
            .map(name -> Map.of("names", List.of("Seeded", name), "data", data))
            .toList());
    Process node =
        new ProcessBuilder(
                "node",
                "src/test/node/render-all.cjs",
                script.toString(),
                requests.toString(),
                answers.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(node.waitFor()).as(() -> "Node's status; see " + log).isZero();
    } finally {
      node.destroy();
    }
    return JSON.readTree(answers.toFile());
  }

  /** Cases are single files, so they can import nothing but Svelte. */
  private static boolean standsAlone(String source) {
    return !Pattern.compile("(from|import)\\s*\\(?\\s*['\"](?!svelte)|url\\(|@import|lang=.?s")
        .matcher(source)
        .find();
  }

  private static boolean compiles(String source, CompileOptions options) {
    try {
      return Lissom.compile(source, options).js() != null;
    } catch (CompileException e) {
      return false;
    }
  }
}
