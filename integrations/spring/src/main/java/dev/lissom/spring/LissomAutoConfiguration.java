package dev.lissom.spring;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.pages.internal.props.PropsWriter;
import dev.lissom.pages.internal.serve.Engines;
import dev.lissom.pages.internal.serve.Pages;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.ServletContext;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.ViewResolver;

/** Makes the pages that the Maven plugin has built into views. It is public to be excluded. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(ViewResolver.class)
@EnableConfigurationProperties(LissomProperties.class)
public final class LissomAutoConfiguration {
  LissomAutoConfiguration() {}

  @Bean
  Base lissomBase(LissomProperties settings, ServletContext servlets, Environment environment) {
    String servletPath = environment.getProperty("spring.mvc.servlet.path", "");
    return new Base(settings.base(), servlets.getContextPath(), servletPath);
  }

  @Bean
  Engines lissomEngines(LissomProperties settings, ApplicationContext context) {
    System.Logger log = System.getLogger("dev.lissom.props");
    PropsWriter props =
        new PropsWriter(AppJson.of(context), SpringKinds::of, settings.strictProps(), log);
    return new Engines(props, settings::applyTo);
  }

  @Bean
  Pages lissomPages(
      LissomProperties settings, Engines engines, Base base, ApplicationContext context) {
    return PageSources.open(classesOf(context), engines, base, settings.dev());
  }

  @Bean
  PageViewResolver lissomViewResolver(Pages pages, Base base, LissomProperties settings) {
    return new PageViewResolver(pages, request -> new RequestFacts(request, base, settings));
  }

  @Bean
  FileMapping lissomFileMapping(
      Pages pages, Base base, ServletContext servlets, ApplicationContext context)
      throws Exception {
    return new FileMapping(pages, classesOf(context), base, servlets);
  }

  @Bean
  DevPolicyFilter lissomDevPolicyFilter(ObjectProvider<Pages> pages) {
    // Filters are made while the web server starts, which is too early for the app's own beans.
    return new DevPolicyFilter(SingletonSupplier.of(() -> pages.getObject()));
  }

  private static ClassLoader classesOf(ApplicationContext context) {
    return requireNonNullElse(
        context.getClassLoader(), LissomAutoConfiguration.class.getClassLoader());
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(MeterRegistry.class)
  static class WithMicrometer {
    @Bean
    SmartInitializingSingleton lissomMeters(
        Engines engines, ObjectProvider<MeterRegistry> registries) {
      return () -> registries.ifUnique(registry -> Meters.bind(engines, registry));
    }
  }
}
