package dev.lissom.architecture;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaAnnotation;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** All that a user's program can name, one fact to a line. */
final class Surface {
  private static final String MAVEN = "org.apache.maven.plugins.annotations.";
  private static final String SPRING_SETTINGS = "dev.lissom.spring.LissomProperties";
  private static final Pattern MODULE = Pattern.compile("<module>(.+)</module>");
  private static final Pattern ARTIFACT = Pattern.compile("(?m)^  <artifactId>(.+)</artifactId>");

  private final SortedSet<String> lines = new TreeSet<>();

  private Surface() {}

  static SortedSet<String> of(JavaClasses product, Path checkout) throws IOException {
    Surface surface = new Surface();
    for (JavaClass type : product) {
      if (isPublic(type)) {
        surface.addType(type);
      }
      if (type.isAnnotatedWith(CommandLine.Command.class)) {
        surface.addCommand(type.reflect());
      }
      type.tryGetAnnotationOfType(MAVEN + "Mojo").ifPresent(goal -> surface.addGoal(type, goal));
    }
    surface.addSpringSettings("lissom", product.get(SPRING_SETTINGS));
    surface.addSettings(
        "", new ObjectMapper().readTree(checkout.resolve("docs/lissom.schema.json").toFile()));
    surface.addArtifacts(checkout);
    return surface.lines;
  }

  private static boolean isPublic(JavaClass type) {
    return !(type.getPackageName() + ".").contains(".internal.")
        && type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(Surface::isPublic).orElse(true);
  }

  private void addType(JavaClass type) {
    String name = "java " + type.getName() + ": ";
    lines.add(name + words(type.getModifiers()) + (type.isInterface() ? " interface" : " class"));
    type.getSuperclass().ifPresent(parent -> lines.add(name + "extends " + brief(parent)));
    type.getInterfaces().forEach(parent -> lines.add(name + "implements " + brief(parent)));
    for (JavaMember member : type.getMembers()) {
      Set<JavaModifier> modifiers = member.getModifiers();
      if (!modifiers.contains(JavaModifier.SYNTHETIC)
          && (modifiers.contains(JavaModifier.PUBLIC)
              || modifiers.contains(JavaModifier.PROTECTED))) {
        lines.add(name + words(modifiers) + " " + declaration(member));
      }
    }
  }

  private static String declaration(JavaMember member) {
    if (!(member instanceof JavaCodeUnit code)) {
      return brief(((JavaField) member).getType()) + " " + member.getName();
    }
    List<? extends JavaType> thrown = code.getExceptionTypes();
    return (brief(code.getReturnType()) + " " + code.getName())
        + ("(" + brief(code.getParameterTypes()) + ")")
        + (thrown.isEmpty() ? "" : " throws " + brief(thrown));
  }

  private static String brief(List<? extends JavaType> types) {
    return types.stream().map(Surface::brief).collect(Collectors.joining(", "));
  }

  private static String brief(JavaType type) {
    return type.getName().replace("java.lang.", "");
  }

  /** No caller can tell whether a method is synchronized. */
  private static String words(Set<JavaModifier> modifiers) {
    return modifiers.stream()
        .filter(modifier -> modifier != JavaModifier.SYNCHRONIZED)
        .sorted()
        .map(modifier -> modifier.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" "));
  }

  private void addCommand(Class<?> type) {
    CommandLine.Model.CommandSpec command = CommandLine.Model.CommandSpec.forAnnotatedObject(type);
    String name = "command " + command.name();
    lines.add(name);
    command.positionalParameters().forEach(part -> lines.add(name + " " + part.paramLabel()));
    for (CommandLine.Model.OptionSpec option : command.options()) {
      for (String flag : option.names()) {
        lines.add(name + " " + flag + (option.arity().min() > 0 ? " VALUE" : ""));
      }
    }
  }

  private void addGoal(JavaClass type, JavaAnnotation<?> goal) {
    String name = "goal " + goal.get("name").orElseThrow();
    lines.add(name);
    for (JavaField field : type.getAllFields()) {
      field
          .tryGetAnnotationOfType(MAVEN + "Parameter")
          .filter(parameter -> !parameter.hasExplicitlyDeclaredProperty("readonly"))
          .map(parameter -> parameter.tryGetExplicitlyDeclaredProperty("property"))
          .map(property -> property.map(key -> " -D" + key).orElse(""))
          .ifPresent(property -> lines.add(name + " <" + field.getName() + ">" + property));
    }
  }

  private void addSpringSettings(String prefix, JavaClass group) {
    for (JavaField setting : group.getFields()) {
      String name = prefix + "." + setting.getName();
      if (setting.getRawType().isRecord()) {
        addSpringSettings(name, setting.getRawType());
      } else if (!setting.getModifiers().contains(JavaModifier.STATIC)) {
        lines.add("spring " + name);
      }
    }
  }

  private void addSettings(String prefix, JsonNode schema) {
    for (Map.Entry<String, JsonNode> setting : schema.path("properties").properties()) {
      lines.add("lissom.json " + prefix + setting.getKey());
      addSettings(prefix + setting.getKey() + ".", setting.getValue());
    }
  }

  private void addArtifacts(Path checkout) throws IOException {
    Matcher module = MODULE.matcher(Files.readString(checkout.resolve("pom.xml")));
    while (module.find()) {
      String pom = Files.readString(checkout.resolve(module.group(1)).resolve("pom.xml"));
      Matcher artifact = ARTIFACT.matcher(pom);
      if (!pom.contains("<maven.deploy.skip>") && artifact.find()) {
        lines.add("artifact " + artifact.group(1));
      }
    }
  }
}
