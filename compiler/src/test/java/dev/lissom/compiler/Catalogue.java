package dev.lissom.compiler;

import dev.lissom.compiler.internal.diagnostic.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Every enum of codes, found among the sources so that a new one needs no registration. */
final class Catalogue {
  /** An enum: the first sentence of its doc comment, and its constants. */
  record Topic(String title, List<Code> codes) {}

  /** Svelte's codes that no input makes Lissom raise, each with the reason. */
  static final Map<String, String> NEVER_RAISED =
      Map.of(
          "a11y_incorrect_aria_attribute_type_id",
          "Svelte reports an empty id as `a11y_incorrect_aria_attribute_type`",
          "incompatible_with_custom_renderer",
          "It needs the option `experimental.customRenderer`, which Lissom refuses",
          "unterminated_string_constant",
          "Svelte reports an open string as a syntax error, such as `js_parse_error`");

  private static final Path SOURCES =
      Path.of("src/main/java", Code.class.getPackageName().split("\\."));
  private static final Pattern FIRST_SENTENCE =
      Pattern.compile("^/\\*\\*[\\s*]*(.*?)\\.\\s", Pattern.DOTALL | Pattern.MULTILINE);

  private Catalogue() {}

  static List<Topic> topics() throws IOException, ClassNotFoundException {
    List<Topic> topics = new ArrayList<>();
    try (Stream<Path> files = Files.list(SOURCES)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString().replace(".java", "");
        if (!name.equals("package-info")
            && Class.forName(Code.class.getPackageName() + "." + name).getEnumConstants()
                instanceof Code[] codes) {
          topics.add(new Topic(title(file), List.of(codes)));
        }
      }
    }
    return topics;
  }

  static List<Code> codes() throws IOException, ClassNotFoundException {
    return topics().stream().flatMap(topic -> topic.codes().stream()).toList();
  }

  private static String title(Path source) throws IOException {
    Matcher sentence = FIRST_SENTENCE.matcher(Files.readString(source));
    if (!sentence.find()) {
      throw new AssertionError(source + " needs a doc comment, which becomes its heading");
    }
    return sentence
        .group(1)
        .replaceAll("\\s*\n\\s*\\* ", " ")
        .replaceAll("\\{@code (.*?)}", "`$1`");
  }
}
