package dev.lissom.pages.internal.props;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Watches Jackson 2 through its generator, which hears of just those values that are written. */
final class Jackson2Writer extends AppWriter {
  private final ObjectMapper mapper;

  Jackson2Writer(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  @Override
  String write(Object value) throws IOException {
    return mapper.writeValueAsString(value);
  }

  @Override
  String write(Object props, Watch watch) throws IOException {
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
    public void writeStartObject() throws IOException {
      super.writeStartObject();
      open.opened(null, depth());
    }

    @Override
    public void writeStartArray() throws IOException {
      super.writeStartArray();
      open.opened(null, depth());
    }

    @Override
    public void writeStartObject(@Nullable Object value) throws IOException {
      super.writeStartObject(value);
      open.opened(value, depth());
    }

    @Override
    public void writeStartObject(@Nullable Object value, int size) throws IOException {
      super.writeStartObject(value, size);
      open.opened(value, depth());
    }

    @Override
    public void writeStartArray(@Nullable Object value) throws IOException {
      super.writeStartArray(value);
      open.opened(value, depth());
    }

    @Override
    public void writeStartArray(@Nullable Object value, int size) throws IOException {
      super.writeStartArray(value, size);
      open.opened(value, depth());
    }

    @Override
    public void writeFieldName(String name) throws IOException {
      beforeName(name);
      super.writeFieldName(name);
    }

    @Override
    public void writeFieldName(SerializableString name) throws IOException {
      beforeName(name.getValue());
      super.writeFieldName(name);
    }

    @Override
    public void assignCurrentValue(@Nullable Object value) {
      open.assigned(value, depth(), getOutputContext().getEntryCount());
      super.assignCurrentValue(value);
    }

    private void beforeName(String name) {
      open.naming(name, depth(), getOutputContext().getEntryCount());
    }

    private int depth() {
      return getOutputContext().getNestingDepth();
    }

    Trail trail() {
      List<Trail.Level> levels = new ArrayList<>();
      for (JsonStreamContext at = getOutputContext(); !at.inRoot(); at = at.getParent()) {
        Object key = at.inArray() ? at.getCurrentIndex() : at.getCurrentName();
        levels.add(new Trail.Level(open.at(at.getNestingDepth()), key));
      }
      Collections.reverse(levels);
      return new Trail(levels);
    }
  }
}
