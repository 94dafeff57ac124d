package com.example;

import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** The app on a real server, with one engine, which is shared by the tests that extend this. */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = {"lissom.engines=1", "lissom.time-limit=4s", "lissom.wait-limit=200ms"})
abstract class OverHttp {
  Visitor visitor;

  @BeforeEach
  void arrive(@LocalServerPort int port) {
    visitor = new Visitor(port);
  }
}
