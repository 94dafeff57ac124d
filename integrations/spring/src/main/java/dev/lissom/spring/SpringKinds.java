package dev.lissom.spring;

import dev.lissom.pages.internal.props.Kind;
import jakarta.servlet.http.Part;
import java.lang.reflect.AnnotatedElement;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.web.multipart.MultipartFile;

/** Knows entities, logins and uploads. It goes by names, since an app may lack their libraries. */
final class SpringKinds {
  private static final Set<String> LOGIN_TYPES =
      Set.of(
          "org.springframework.security.core.AuthenticatedPrincipal",
          "org.springframework.security.core.CredentialsContainer",
          "org.springframework.security.core.userdetails.UserDetails",
          "org.springframework.security.oauth2.core.OAuth2Token");

  private static final Set<String> ENTITY_TYPES =
      Set.of("org.hibernate.proxy.HibernateProxy", "org.springframework.data.domain.Persistable");

  /** Spring Data's {@code Document}, {@code Node} and the like are each {@code Persistent}. */
  private static final List<String> ENTITY_MARKS =
      List.of(
          "jakarta.persistence.Entity",
          "org.springframework.data.annotation.Persistent",
          "org.springframework.data.relational.core.mapping.Table");

  /** Spring Data needs no mark on the class. */
  private static final List<String> ID_MARKS = List.of("org.springframework.data.annotation.Id");

  private SpringKinds() {}

  /** A proxy is known by the class that it extends. */
  static Kind of(Class<?> type) {
    if (MultipartFile.class.isAssignableFrom(type) || Part.class.isAssignableFrom(type)) {
      return Kind.UPLOAD;
    }
    if (lineage(type).anyMatch(each -> LOGIN_TYPES.contains(each.getName()))) {
      return Kind.LOGIN;
    }
    return lineage(type).anyMatch(SpringKinds::isEntity) ? Kind.ENTITY : Kind.PLAIN;
  }

  private static Stream<Class<?>> lineage(Class<?> type) {
    Stream<Class<?>> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
    return Stream.concat(Stream.of(type), parents.flatMap(SpringKinds::lineage));
  }

  private static boolean isEntity(Class<?> type) {
    return ENTITY_TYPES.contains(type.getName()) || isMarked(type, ENTITY_MARKS) || hasId(type);
  }

  private static boolean hasId(Class<?> type) {
    try {
      return Stream.<AnnotatedElement>concat(
              Arrays.stream(type.getDeclaredFields()), Arrays.stream(type.getDeclaredMethods()))
          .anyMatch(member -> isMarked(member, ID_MARKS));
    } catch (NoClassDefFoundError e) {
      // A member names a class that the app lacks, so Spring Data could not map this one either.
      return false;
    }
  }

  private static boolean isMarked(AnnotatedElement element, List<String> marks) {
    return marks.stream().anyMatch(MergedAnnotations.from(element)::isPresent);
  }
}
