package com.example;

import java.util.Optional;

public record Product(long id, String name, Kind kind, Optional<Maker> maker) {
  public enum Kind {
    TEA,
    POT
  }

  public record Maker(String name, Kind speciality) {}
}
