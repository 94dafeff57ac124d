package com.example.shop;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;

@SpringBootApplication
public class ShopApplication {
  private static final String POLICY = "default-src 'self'; script-src 'nonce-{nonce}'";

  public static void main(String[] args) {
    SpringApplication.run(ShopApplication.class, args);
  }

  /** Anyone may browse and add pieces, but a form must carry its CSRF token. */
  @Bean
  SecurityFilterChain security(HttpSecurity http) {
    return http.headers(
            headers -> headers.contentSecurityPolicy(csp -> csp.policyDirectives(POLICY)))
        .build();
  }

  /** The shop has no accounts. */
  @Bean
  UserDetailsService users() {
    return new InMemoryUserDetailsManager();
  }
}
