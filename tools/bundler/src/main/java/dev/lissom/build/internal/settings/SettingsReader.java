package dev.lissom.build.internal.settings;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.CompileException;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads a settings file token by token, so that each fault has its place. */
final class SettingsReader {
  static final String COMPILER_OPTIONS = "compilerOptions";

  private static final int VERSION = 1;
  private static final List<String> OWN_KEYS =
      List.of("$schema", "version", COMPILER_OPTIONS, "ignoreWarnings");
  private static final String INVALID = "settings_invalid";

  private final Path directory;
  private final String shownAs;
  private final String text;
  private final JsonParser parser;
  private final CompileOptions.Builder options;
  private final AppSettingsBuilder app;
  private IgnoredWarnings ignored = IgnoredWarnings.NONE;

  private SettingsReader(Path directory, String shownAs, String text, JsonParser parser) {
    this.directory = directory;
    this.shownAs = shownAs;
    this.text = text;
    this.parser = parser;
    options = SharedOptions.in(directory);
    app = new AppSettingsBuilder(directory);
  }

  static SettingsFile read(Path file, String shownAs) throws SettingsException {
    try {
      String text = SourceFiles.read(file, shownAs);
      try (JsonParser parser = Json.parser(text)) {
        parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
        return new SettingsReader(requireNonNull(file.getParent()), shownAs, text, parser).read();
      }
    } catch (CompileException e) {
      throw new SettingsException(e.diagnostic(), null);
    } catch (IOException e) {
      throw new SettingsException(FileErrors.unreadable(shownAs, e), null);
    }
  }

  private SettingsFile read() throws IOException, SettingsException {
    Set<String> keys = new HashSet<>();
    try {
      parser.nextToken();
      expectObject("The settings");
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        keys.add(parser.currentName());
        setting(parser.currentName());
      }
      Json.expectEnd(parser);
    } catch (JsonProcessingException e) {
      JsonLocation location = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      int at = (int) location.getCharOffset();
      throw fault(
          INVALID,
          "This is not valid JSON: " + Json.problem(e),
          "Use double quotes, each key once, no comments and no comma after the last entry.",
          at,
          at);
    }
    keys.removeAll(List.of("$schema", "version"));
    return new SettingsFile(
        new ProjectSettings(options.build(), app.build(), ignored),
        keys.equals(Set.of("ignoreWarnings")));
  }

  private void setting(String key) throws IOException, SettingsException {
    int start = tokenStart();
    int keyEnd = start + key.length() + 2;
    parser.nextToken();
    switch (key) {
      case "$schema" -> parser.skipChildren();
      case "version" -> {
        if (!(Json.value(parser) instanceof Integer version && version == VERSION)) {
          throw fault(
              INVALID,
              "This release of Lissom reads only version " + VERSION + " of the settings",
              "Write `\"version\": " + VERSION + "`, or use a later release.",
              start,
              keyEnd);
        }
      }
      case COMPILER_OPTIONS -> {
        expectObject("`" + COMPILER_OPTIONS + "`");
        compilerOptions("");
      }
      case "ignoreWarnings" -> {
        ignored = new IgnoredWarnings(warningCodes());
        options.warningFilter(ignored);
      }
      default -> {
        if (!AppSettingsBuilder.KEYS.contains(key)) {
          String fix =
              isCompilerOption(key) ? "Move it into `" + COMPILER_OPTIONS + "`." : advice(key);
          throw fault(
              "settings_unrecognised", "There is no setting `" + key + "`", fix, start, keyEnd);
        }
        String fix = app.set(key, Json.value(parser));
        if (fix != null) {
          throw fault(
              INVALID, "The setting `" + key + "` cannot have this value", fix, start, keyEnd);
        }
      }
    }
  }

  private void compilerOptions(String prefix) throws IOException, SettingsException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      int start = tokenStart();
      // A group is tried empty first, and then entry by entry.
      boolean isGroup = parser.nextToken() == JsonToken.START_OBJECT;
      Object value = isGroup ? Map.of() : Json.value(parser);
      Diagnostic wrong = SharedOptions.set(options, prefix + name, value, directory);
      if (wrong != null) {
        throw fault(wrong.code(), wrong.message(), wrong.fix(), start, start + name.length() + 2);
      }
      if (isGroup) {
        compilerOptions(prefix + name + ".");
      }
    }
  }

  private Set<String> warningCodes() throws IOException, SettingsException {
    Set<String> codes = new HashSet<>();
    boolean isList = parser.currentToken() == JsonToken.START_ARRAY;
    while (isList && parser.nextToken() == JsonToken.VALUE_STRING) {
      int start = tokenStart();
      String code = parser.getText();
      String fix = IgnoredWarnings.check(code);
      if (fix != null) {
        throw fault(
            INVALID, "There is no warning `" + code + "`", fix, start, start + code.length() + 2);
      }
      codes.add(code);
    }
    if (parser.currentToken() != JsonToken.END_ARRAY) {
      throw fault(
          INVALID,
          "`ignoreWarnings` must be a list of codes",
          "Write it as in `[\"class_directive_deprecated\"]`.",
          tokenStart(),
          tokenStart());
    }
    return Set.copyOf(codes);
  }

  /** Suggests the key that has the most of the typed one's letter pairs, if it has half of them. */
  private static String advice(String typed) {
    List<String> keys = new ArrayList<>(OWN_KEYS);
    keys.addAll(AppSettingsBuilder.KEYS);
    String letters = typed.toLowerCase(Locale.ROOT);
    String advice = "Remove it, or use one of: " + String.join(", ", keys) + ".";
    int most = Math.max(0, letters.length() / 2 - 1);
    for (String key : keys) {
      int shared = 0;
      for (int i = 1; i < letters.length(); i++) {
        shared += key.toLowerCase(Locale.ROOT).contains(letters.substring(i - 1, i + 1)) ? 1 : 0;
      }
      if (shared > most) {
        most = shared;
        advice = "Did you mean `" + key + "`?";
      }
    }
    return advice;
  }

  private boolean isCompilerOption(String key) {
    Diagnostic wrong = SharedOptions.set(CompileOptions.builder(), key, true, directory);
    return wrong == null || !wrong.code().equals("options_unrecognised");
  }

  private void expectObject(String what) throws SettingsException {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      int at = tokenStart();
      throw fault(INVALID, what + " must be an object", "Write `{ \"key\": value }`.", at, at);
    }
  }

  private int tokenStart() {
    return (int) parser.currentTokenLocation().getCharOffset();
  }

  private SettingsException fault(String code, String message, String fix, int start, int end) {
    Problem problem = Problem.error(code, message, fix).at(shownAs, text, start, end);
    return new SettingsException(problem.diagnostic(), text);
  }
}
