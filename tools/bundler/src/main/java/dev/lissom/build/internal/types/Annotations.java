package dev.lissom.build.internal.types;

import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads annotations by their simple names. Each library has its own {@code Nullable}, and Jackson 3
 * has moved some of Jackson 2's.
 */
final class Annotations {
  private Annotations() {}

  /** Those of a property's getter, field and constructor parameter together. */
  static List<Annotation> of(AnnotatedMember property) {
    List<Annotation> all = new ArrayList<>();
    if (property.getAllAnnotations() != null) {
      property.getAllAnnotations().annotations().forEach(all::add);
    }
    return all;
  }

  static List<Annotation> of(AnnotatedElement element) {
    return List.of(element.getAnnotations());
  }

  static boolean allowNull(List<Annotation> annotations) {
    return find(annotations, "Nullable") != null || find(annotations, "CheckForNull") != null;
  }

  /** The class that an annotation's element names, unless it has been left at its default. */
  static @Nullable Class<?> classIn(List<Annotation> annotations, String name, String element) {
    Annotation annotation = find(annotations, name);
    if (annotation == null) {
      return null;
    }
    try {
      Method method = annotation.annotationType().getMethod(element);
      return method.invoke(annotation) instanceof Class<?> named
              && named != method.getDefaultValue()
          ? named
          : null;
    } catch (ReflectiveOperationException notJacksons) {
      return null;
    }
  }

  private static @Nullable Annotation find(List<Annotation> annotations, String name) {
    for (Annotation annotation : annotations) {
      if (annotation.annotationType().getSimpleName().equals(name)) {
        return annotation;
      }
    }
    return null;
  }
}
