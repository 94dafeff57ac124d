package dev.lissom.pages.internal.props;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.SerializableString;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.databind.ObjectMapper;

/** As {@link Jackson2Writer}, for Jackson 3, which shares no type with it. */
final class Jackson3Writer extends AppWriter {
  private final ObjectMapper mapper;

  private Jackson3Writer(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  static AppWriter of(Object mapper) {
    return new Jackson3Writer((ObjectMapper) mapper);
  }

  @Override
  String write(Object value) {
    return mapper.writeValueAsString(value);
  }

  @Override
  String write(Object props, Watch watch) {
    StringWriter json = new StringWriter();
    Generator generator = new Generator(mapper.createGenerator(json), watch);
    watch.follow(generator::trail);
    mapper.writeValue(generator, props);
    // Not after a failure, since closing would end the open objects, and so erase the trail.
    generator.close();
    return json.toString();
  }

  private static final class Generator extends JsonGeneratorDelegate {
    private final OpenValues open;

    Generator(JsonGenerator output, Watch watch) {
      super(output, /* delegateCopyMethods= */ false);
      open = new OpenValues(watch);
    }

    @Override
    public JsonGenerator writeStartObject() {
      super.writeStartObject();
      open.opened(null, depth());
      return this;
    }

    @Override
    public JsonGenerator writeStartArray() {
      super.writeStartArray();
      open.opened(null, depth());
      return this;
    }

    @Override
    public JsonGenerator writeStartObject(@Nullable Object value) {
      super.writeStartObject(value);
      open.opened(value, depth());
      return this;
    }

    @Override
    public JsonGenerator writeStartObject(@Nullable Object value, int size) {
      super.writeStartObject(value, size);
      open.opened(value, depth());
      return this;
    }

    @Override
    public JsonGenerator writeStartArray(@Nullable Object value) {
      super.writeStartArray(value);
      open.opened(value, depth());
      return this;
    }

    @Override
    public JsonGenerator writeStartArray(@Nullable Object value, int size) {
      super.writeStartArray(value, size);
      open.opened(value, depth());
      return this;
    }

    @Override
    public JsonGenerator writeName(String name) {
      beforeName(name);
      return super.writeName(name);
    }

    @Override
    public JsonGenerator writeName(SerializableString name) {
      beforeName(name.getValue());
      return super.writeName(name);
    }

    @Override
    public void assignCurrentValue(@Nullable Object value) {
      open.assigned(value, depth(), streamWriteContext().getEntryCount());
      super.assignCurrentValue(value);
    }

    private void beforeName(String name) {
      open.naming(name, depth(), streamWriteContext().getEntryCount());
    }

    private int depth() {
      return streamWriteContext().getNestingDepth();
    }

    Trail trail() {
      List<Trail.Level> levels = new ArrayList<>();
      for (TokenStreamContext at = streamWriteContext(); !at.inRoot(); at = at.getParent()) {
        Object key = at.inArray() ? at.getCurrentIndex() : at.currentName();
        levels.add(new Trail.Level(open.at(at.getNestingDepth()), key));
      }
      Collections.reverse(levels);
      return new Trail(levels);
    }
  }
}
