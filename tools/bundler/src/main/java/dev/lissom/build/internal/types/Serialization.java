package dev.lissom.build.internal.types;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.AnyGetterWriter;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.std.BeanSerializerBase;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks Jackson how it would write a class, so that its rules are stated nowhere else. */
final class Serialization {
  private final ObjectMapper mapper =
      JsonMapper.builder().annotationIntrospector(new Introspector()).build();
  private final SerializerProvider provider = mapper.getSerializerProviderInstance();

  /** Null if the class is not written as an object with properties. */
  @Nullable List<BeanPropertyWriter> properties(Class<?> type) throws IOException {
    JsonSerializer<Object> serializer = provider.findValueSerializer(type, null);
    if (!(serializer instanceof BeanSerializerBase bean)) {
      return null;
    }
    List<BeanPropertyWriter> properties = new ArrayList<>();
    bean.properties()
        .forEachRemaining(
            property -> {
              if (property instanceof BeanPropertyWriter writer
                  && !(writer instanceof AnyGetterWriter)) {
                properties.add(writer);
              }
            });
    return properties;
  }

  /** The member that stands for the whole, by {@code JsonValue}. */
  @Nullable AnnotatedMember value(Class<?> type) {
    return mapper
        .getSerializationConfig()
        .introspect(mapper.constructType(type))
        .findJsonValueAccessor();
  }

  boolean hasAnyGetter(Class<?> type) {
    return mapper.getSerializationConfig().introspect(mapper.constructType(type)).findAnyGetter()
        != null;
  }

  /** The property by which {@code JsonTypeInfo} tells a class from its siblings, with its value. */
  Map<String, String> tag(Class<?> type) throws IOException {
    TypeSerializer typed = provider.findTypeSerializer(mapper.constructType(type));
    if (typed == null
        || typed.getTypeInclusion() != JsonTypeInfo.As.PROPERTY
        || Modifier.isAbstract(type.getModifiers())) {
      return Map.of();
    }
    return Map.of(
        typed.getPropertyName(), typed.getTypeIdResolver().idFromValueAndType(null, type));
  }

  /** Whether {@code JsonTypeInfo} puts an object or an array around the class's own form. */
  boolean isWrapped(Class<?> type) throws IOException {
    TypeSerializer typed = provider.findTypeSerializer(mapper.constructType(type));
    JsonTypeInfo.As inclusion = typed == null ? null : typed.getTypeInclusion();
    return inclusion == JsonTypeInfo.As.WRAPPER_ARRAY
        || inclusion == JsonTypeInfo.As.WRAPPER_OBJECT;
  }

  String json(Object value) throws IOException {
    return mapper.writeValueAsString(value);
  }

  private static final class Introspector extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    /**
     * A module's own serializers may need a running app, and would tell nothing of their output.
     */
    @Override
    public @Nullable Object findSerializer(Annotated annotated) {
      return null;
    }

    @Override
    public @Nullable Object findContentSerializer(Annotated annotated) {
      return null;
    }

    /** Jackson 3's strategies have the names of Jackson 2's. */
    @Override
    public @Nullable Object findNamingStrategy(AnnotatedClass type) {
      for (Class<?> owner = type.getRawType(); owner != null; owner = owner.getSuperclass()) {
        Class<?> named = Annotations.classIn(Annotations.of(owner), "JsonNaming", "value");
        for (Class<?> strategy : PropertyNamingStrategies.class.getClasses()) {
          if (named != null
              && named.getName().endsWith("PropertyNamingStrategies$" + strategy.getSimpleName())) {
            return strategy;
          }
        }
      }
      return super.findNamingStrategy(type);
    }
  }
}
