package com.example;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.servlet.Filter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

@Configuration
class Setup {
  @Bean
  SecurityFilterChain security(HttpSecurity http) throws Exception {
    return http.headers(
            headers ->
                headers.contentSecurityPolicy(csp -> csp.policyDirectives("default-src 'self'")))
        .csrf(csrf -> csrf.ignoringRequestMatchers("/clinic/**"))
        .httpBasic(Customizer.withDefaults())
        .build();
  }

  @Bean
  Filter nonces() {
    return (request, response, chain) -> {
      request.setAttribute("cspNonce", request.getParameter("nonce"));
      chain.doFilter(request, response);
    };
  }

  @Bean
  MeterRegistry meters() {
    return new SimpleMeterRegistry();
  }
}
