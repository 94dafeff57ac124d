package dev.lissom.build.internal.types;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Classes to declare. */
@SuppressWarnings("ArrayRecordComponent")
final class Samples {
  record Scalars(
      int count,
      long id,
      BigDecimal price,
      Instant at,
      UUID key,
      byte[] image,
      boolean sold,
      Object any) {}

  record Containers(
      List<@Nullable String> notes,
      Map<String, Set<Long>> ids,
      int[][] grid,
      Optional<String> nick,
      @Nullable Integer age,
      List<? extends Size> sizes) {}

  enum Size {
    SMALL,
    @JsonProperty("xl")
    LARGE
  }

  record Slice<T>(List<T> items, @Nullable Slice<T> next) {}

  record Sku(@JsonValue String code) {}

  record Address(String city) {}

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  record Renamed(
      String firstName,
      @JsonProperty("e-mail") String email,
      @JsonIgnore String password,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String note,
      @JsonFormat(shape = JsonFormat.Shape.STRING) long id,
      @JsonSerialize(using = ToStringSerializer.class) @Nullable Address label,
      @JsonUnwrapped(prefix = "home_") Address home,
      Sku sku) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  sealed interface Payment permits Card, Cash {}

  @JsonTypeName("card")
  record Card(String last4) implements Payment {}

  @JsonTypeName("cash")
  record Cash() implements Payment {}

  abstract static class Entity<K> {
    public abstract K getId();

    public List<K> getFormerIds() {
      return List.of();
    }
  }

  static final class Customer extends Entity<String> {
    @Override
    public String getId() {
      return "";
    }
  }

  record Clash(@JsonProperty("a") int first, @JsonProperty("a") int second) {}

  private Samples() {}
}
