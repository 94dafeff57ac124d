package dev.lissom.build.internal.types;

import java.io.File;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Currency;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.TimeZone;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Spells, in TypeScript, the Java types that one class uses. */
final class TypeUse {
  static final String UNKNOWN = "unknown";
  private static final String OR_NULL = " | null";

  /** The renderer turns an integer that a number cannot hold into a {@code bigint}. */
  private static final String INTEGER = "number | bigint";

  private static final List<Class<?>> STRINGS =
      List.of(
          CharSequence.class,
          char.class,
          Character.class,
          char[].class,
          byte[].class,
          TemporalAccessor.class,
          TemporalAmount.class,
          ZoneId.class,
          Date.class,
          Calendar.class,
          TimeZone.class,
          UUID.class,
          URI.class,
          URL.class,
          Path.class,
          File.class,
          Locale.class,
          Currency.class,
          Charset.class,
          Pattern.class,
          Class.class);

  private static final Map<Class<?>, String> SCALARS =
      Map.ofEntries(
          Map.entry(boolean.class, "boolean"),
          Map.entry(Boolean.class, "boolean"),
          Map.entry(long.class, INTEGER),
          Map.entry(Long.class, INTEGER),
          Map.entry(BigInteger.class, INTEGER),
          Map.entry(BigDecimal.class, INTEGER + " | string"),
          Map.entry(Number.class, INTEGER + " | string"),
          Map.entry(OptionalInt.class, "number" + OR_NULL),
          Map.entry(OptionalDouble.class, "number" + OR_NULL),
          Map.entry(OptionalLong.class, INTEGER + OR_NULL));

  private final Class<?> owner;
  private final Function<Class<?>, String> names;

  /** What the owner's supertypes are given for their type parameters. */
  private final Map<Type, AnnotatedType> inherited = new HashMap<>();

  /** {@code names} gives the name under which a class is declared. */
  TypeUse(Class<?> owner, Function<Class<?>, String> names) {
    this.owner = owner;
    this.names = names;
    inherit(owner);
  }

  static String orNull(String type) {
    return type.endsWith(OR_NULL) || type.equals(UNKNOWN) ? type : type + OR_NULL;
  }

  static String withoutNull(String type) {
    return type.endsWith(OR_NULL) ? type.substring(0, type.length() - OR_NULL.length()) : type;
  }

  /** The type of a getter or a field. */
  String of(Member member) {
    return of(
        member instanceof Method getter
            ? getter.getAnnotatedReturnType()
            : ((Field) member).getAnnotatedType());
  }

  /** A class whose type arguments are not known. */
  String raw(Class<?> type) {
    return of(type, List.of());
  }

  private String of(AnnotatedType use) {
    String type = ofPresent(use);
    return Annotations.allowNull(Annotations.of(use)) ? orNull(type) : type;
  }

  private String ofPresent(AnnotatedType use) {
    Type type = use.getType();
    if (use instanceof AnnotatedArrayType array && !STRINGS.contains(type)) {
      return arrayOf(of(array.getAnnotatedGenericComponentType()));
    }
    if (use instanceof AnnotatedWildcardType wildcard) {
      AnnotatedType[] bounds = wildcard.getAnnotatedUpperBounds();
      return bounds.length == 0 ? UNKNOWN : of(bounds[0]);
    }
    if (type instanceof TypeVariable<?> variable) {
      AnnotatedType given = inherited.get(variable);
      return given != null
          ? of(given)
          : owner.equals(variable.getGenericDeclaration()) ? variable.getName() : UNKNOWN;
    }
    if (use instanceof AnnotatedParameterizedType generic) {
      return of(classOf(type), List.of(generic.getAnnotatedActualTypeArguments()));
    }
    return raw(classOf(type));
  }

  private String of(Class<?> type, List<AnnotatedType> arguments) {
    String scalar = SCALARS.get(type);
    if (scalar != null) {
      return scalar;
    }
    boolean isJdks = isJdks(type);
    if (isJdks && STRINGS.stream().anyMatch(string -> string.isAssignableFrom(type))) {
      return "string";
    }
    if (type.isPrimitive() || (isJdks && Number.class.isAssignableFrom(type))) {
      return "number";
    }
    if (type == Optional.class) {
      return orNull(argument(arguments, 0));
    }
    // A subclass may give its type parameters other meanings.
    List<AnnotatedType> contents = isJdks ? arguments : List.of();
    if (Map.class.isAssignableFrom(type)) {
      return "{ [key: string]: " + argument(contents, 1) + " }";
    }
    if (Collection.class.isAssignableFrom(type) || type == Iterable.class) {
      return arrayOf(argument(contents, 0));
    }
    if (isJdks && !type.isEnum()) {
      return UNKNOWN;
    }
    StringJoiner given = new StringJoiner(", ", "<", ">").setEmptyValue("");
    for (int i = 0; i < type.getTypeParameters().length; i++) {
      given.add(argument(arguments, i));
    }
    return names.apply(type) + given;
  }

  private String argument(List<AnnotatedType> arguments, int index) {
    return index < arguments.size() ? of(arguments.get(index)) : UNKNOWN;
  }

  private void inherit(Class<?> type) {
    List<AnnotatedType> parents = new ArrayList<>(List.of(type.getAnnotatedInterfaces()));
    if (type.getAnnotatedSuperclass() != null) {
      parents.add(type.getAnnotatedSuperclass());
    }
    for (AnnotatedType parent : parents) {
      Class<?> parentClass = classOf(parent.getType());
      if (parent instanceof AnnotatedParameterizedType generic) {
        AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
        for (int i = 0; i < arguments.length; i++) {
          inherited.putIfAbsent(parentClass.getTypeParameters()[i], arguments[i]);
        }
      }
      inherit(parentClass);
    }
  }

  private static Class<?> classOf(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private static boolean isJdks(Class<?> type) {
    return type.getClassLoader() == null
        || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
  }

  private static String arrayOf(String element) {
    return (element.contains(" | ") ? "(" + element + ")" : element) + "[]";
  }
}
