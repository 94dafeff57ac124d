package dev.lissom.render.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;

/** Jackson, set up to write what Spring Boot's mapper writes. */
public final class DefaultJson {
  /** Only our own output is read, and a source map is one very long string. */
  private static final StreamReadConstraints UNLIMITED =
      StreamReadConstraints.builder()
          .maxStringLength(Integer.MAX_VALUE)
          .maxNameLength(Integer.MAX_VALUE)
          .maxNumberLength(Integer.MAX_VALUE)
          .maxNestingDepth(Integer.MAX_VALUE)
          .build();

  private static final ObjectMapper MAPPER =
      JsonMapper.builder(JsonFactory.builder().streamReadConstraints(UNLIMITED).build())
          .addModule(new JavaTimeModule())
          .addModule(new Jdk8Module())
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .disable(SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
          .build();

  private DefaultJson() {}

  public static ObjectMapper mapper() {
    return MAPPER;
  }

  public static String write(Object value) throws IOException {
    return MAPPER.writeValueAsString(value);
  }

  public static JsonNode read(String text) throws IOException {
    return MAPPER.readTree(text);
  }

  static JsonParser parser(String text) throws IOException {
    return MAPPER.createParser(text);
  }
}
