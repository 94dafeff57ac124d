package dev.lissom.compiler.internal.js.scope;

import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Identifiers;
import dev.lissom.compiler.internal.js.tree.Js;
import java.util.HashMap;
import java.util.Map;

/** Hands out names that no other variable of the file has, so that none captures or shadows. */
public final class Names {
  /** Each name in use, with the next suffix to try after it. */
  private final Map<String, Integer> taken;

  /** The names that were in use before these, which are only read. */
  private final Map<String, Integer> earlier;

  public Names() {
    this(new HashMap<>(128), Map.of());
  }

  private Names(Map<String, Integer> taken, Map<String, Integer> earlier) {
    this.taken = taken;
    this.earlier = earlier;
  }

  /** Hands out further names and leaves these as they are, for one run of a generator. */
  public Names continued() {
    return new Names(new HashMap<>(), taken);
  }

  public void reserve(String name) {
    taken.putIfAbsent(name, 1);
  }

  /** The preferred name made legal, with a number after it if need be. */
  public String unique(String preferred) {
    String base = Identifiers.sanitize(preferred);
    Integer next = taken.get(base);
    next = next == null ? earlier.get(base) : next;
    if (next == null && !Identifiers.isReserved(base)) {
      taken.put(base, 1);
      return base;
    }
    int suffix = next == null ? 1 : next;
    String name;
    do {
      name = base + '_' + suffix++;
    } while (earlier.containsKey(name) || taken.putIfAbsent(name, 1) != null);
    taken.put(base, suffix);
    return name;
  }

  public Identifier id(String preferred) {
    return Js.id(unique(preferred));
  }
}
