package com.example;

import org.springframework.boot.web.embedded.jetty.JettyServletWebServerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;

@Configuration
@Profile("jetty")
class OnJetty {
  @Bean
  JettyServletWebServerFactory jetty() {
    return new JettyServletWebServerFactory();
  }
}
