package dev.lissom.build.internal.types;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import dev.lissom.build.internal.json.JsonText;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the TypeScript declaration of one class. */
final class Declaration {
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_$][\\w$]*");

  private final Class<?> type;
  private final Serialization jackson;
  private final Function<Class<?>, String> names;
  private final TypeUse uses;

  Declaration(Class<?> type, Serialization jackson, Function<Class<?>, String> names) {
    this.type = type;
    this.jackson = jackson;
    this.names = names;
    uses = new TypeUse(type, names);
  }

  /** For a class whose form cannot be told. */
  static String unknown(Class<?> type) {
    return alias(type, TypeUse.UNKNOWN);
  }

  String text() throws IOException {
    String custom = customForm(Annotations.of(type));
    if (custom != null) {
      return alias(type, custom);
    }
    if (type.isEnum()) {
      return alias(type, constants());
    }
    if (JsonSerializable.class.isAssignableFrom(type)
        || type.getName().startsWith("tools.jackson.")
        || jackson.isWrapped(type)) {
      return unknown(type);
    }
    AnnotatedMember value = jackson.value(type);
    if (value != null) {
      return alias(type, uses.of(value.getMember()));
    }
    StringJoiner variants = new StringJoiner(" | ");
    subclasses().forEach(subclass -> variants.add(uses.raw(subclass)));
    return variants.length() > 0 ? alias(type, variants.toString()) : object();
  }

  private String constants() throws IOException {
    Set<String> literals = new LinkedHashSet<>();
    for (Object constant : requireNonNull(type.getEnumConstants())) {
      literals.add(jackson.json(constant));
    }
    return literals.isEmpty() ? "never" : String.join(" | ", literals);
  }

  /** All that a value of an abstract class can be, where that is known. */
  private List<Class<?>> subclasses() {
    if (!Modifier.isAbstract(type.getModifiers())) {
      return List.of();
    }
    if (type.isSealed()) {
      return List.of(type.getPermittedSubclasses());
    }
    JsonSubTypes listed = type.getDeclaredAnnotation(JsonSubTypes.class);
    return listed == null
        ? List.of()
        : Arrays.stream(listed.value()).<Class<?>>map(JsonSubTypes.Type::value).toList();
  }

  private String object() throws IOException {
    List<BeanPropertyWriter> properties = jackson.properties(type);
    if (properties == null) {
      return unknown(type);
    }
    Map<String, String> members = new LinkedHashMap<>();
    jackson.tag(type).forEach((name, id) -> members.put(name, ": " + JsonText.of(id)));
    addProperties(properties, "", "", members);
    StringBuilder text = new StringBuilder("export interface " + heading(type) + " {\n");
    members.forEach(
        (name, rest) -> {
          text.append("  ").append(IDENTIFIER.matcher(name).matches() ? name : JsonText.of(name));
          text.append(rest).append(";\n");
        });
    if (jackson.hasAnyGetter(type)) {
      text.append("  [key: string]: unknown;\n");
    }
    return text.append("}\n").toString();
  }

  private void addProperties(
      List<BeanPropertyWriter> properties,
      String prefix,
      String suffix,
      Map<String, String> members)
      throws IOException {
    for (BeanPropertyWriter property : properties) {
      JsonUnwrapped unwrapped = property.getAnnotation(JsonUnwrapped.class);
      Class<?> inner = property.getType().getRawClass();
      List<BeanPropertyWriter> lifted =
          unwrapped != null && unwrapped.enabled() ? jackson.properties(inner) : null;
      if (unwrapped != null && lifted != null) {
        new Declaration(inner, jackson, names)
            .addProperties(
                lifted, prefix + unwrapped.prefix(), unwrapped.suffix() + suffix, members);
      } else {
        members.putIfAbsent(prefix + property.getName() + suffix, member(property));
      }
    }
  }

  /** What follows a property's name. */
  private String member(BeanPropertyWriter property) {
    List<Annotation> annotations = Annotations.of(property.getMember());
    String form = customForm(annotations);
    form = form != null ? form : formatted(property);
    // The declared type is asked for only when it is needed, since asking declares it too.
    String stated = form != null ? form : uses.of(property.getMember().getMember());
    boolean isOptional =
        property.getType().getRawClass().getName().startsWith("java.util.Optional");
    if (mayBeLeftOut(property)) {
      return "?: " + (isOptional ? stated : TypeUse.withoutNull(stated));
    }
    boolean isNullable =
        isOptional
            || Annotations.allowNull(annotations)
            || (property.getMember().getMember() instanceof Method getter
                && Annotations.allowNull(Annotations.of(getter.getAnnotatedReturnType())));
    return ": " + (isNullable ? TypeUse.orNull(stated) : stated);
  }

  private boolean mayBeLeftOut(BeanPropertyWriter property) {
    if (!property.getType().isPrimitive()) {
      return property.willSuppressNulls();
    }
    JsonInclude include = property.getAnnotation(JsonInclude.class);
    include = include != null ? include : type.getAnnotation(JsonInclude.class);
    return include != null && include.value() == JsonInclude.Include.NON_DEFAULT;
  }

  private static @Nullable String formatted(BeanPropertyWriter property) {
    JsonFormat format = property.getAnnotation(JsonFormat.class);
    if (format == null || property.getType().isContainerType()) {
      return null;
    }
    return switch (format.shape()) {
      case ANY, NATURAL, SCALAR -> null;
      case STRING -> property.getType().isEnumType() ? null : "string";
      default -> TypeUse.UNKNOWN;
    };
  }

  private static @Nullable String customForm(List<Annotation> annotations) {
    for (String element : List.of("using", "contentUsing", "converter", "contentConverter")) {
      Class<?> named = Annotations.classIn(annotations, "JsonSerialize", element);
      if (named != null) {
        boolean isText =
            element.equals("using") && named.getSimpleName().equals("ToStringSerializer");
        return isText ? "string" : TypeUse.UNKNOWN;
      }
    }
    return null;
  }

  private static String alias(Class<?> type, String meaning) {
    return "export type " + heading(type) + " = " + meaning + ";\n";
  }

  private static String heading(Class<?> type) {
    StringJoiner parameters = new StringJoiner(", ", "<", ">").setEmptyValue("");
    for (TypeVariable<?> parameter : type.getTypeParameters()) {
      parameters.add(parameter.getName());
    }
    return type.getSimpleName() + parameters;
  }
}
