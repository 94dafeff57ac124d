package dev.lissom.build.internal.packages;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Holds pnpm to a lockfile that it cannot follow by itself, with an override for each dependency.
 * Left to import the file, it would take the highest of a package's locked versions everywhere.
 */
final class Pins {
  private final Lockfile lock;
  private final Map<String, PackageJson> members;
  private final Map<String, String> stated;
  private final Map<String, String> overrides = new TreeMap<>();
  private final Set<String> unlocked = new TreeSet<>();

  /**
   * Pins what the members still ask for.
   *
   * @param stated the project's own overrides
   * @param added names that are being added, and so are no longer held to their locked versions
   */
  Pins(
      Lockfile lock,
      Map<String, PackageJson> members,
      Map<String, String> stated,
      Set<String> added) {
    this.lock = lock;
    this.members = members;
    this.stated = stated;
    stated.forEach((selector, range) -> overrides.put(selector, narrowed(selector, range)));
    lock.needs().forEach(this::addPackage);
    members.forEach(
        (id, member) -> {
          for (Map.Entry<String, String> need : member.listed().entrySet()) {
            if (!added.contains(need.getKey())) {
              addListed(id, member, need.getKey(), need.getValue());
            }
          }
        });
  }

  Map<String, String> overrides() {
    return overrides;
  }

  /** What the project asks for and the lockfile lacks. */
  Set<String> unlocked() {
    return unlocked;
  }

  private void addPackage(Pin parent, Map<String, Pin> needs) {
    String selector =
        parent.name()
            + (parent.version().isEmpty() || parent.isLocal() ? "" : "@" + parent.version());
    needs.forEach(
        (name, pin) -> {
          if (Packages.isName(parent.name()) && isHeld(parent.name(), name, pin)) {
            overrides.put(selector + ">" + name, pin.request(name));
          }
        });
  }

  private void addListed(String id, PackageJson member, String name, String range) {
    Lockfile.Listing listing = lock.listing(id, name);
    Pin pin = listing == null ? null : listing.pin();
    if (listing == null || !isSame(listing, name, range)) {
      boolean isSibling = members.values().stream().anyMatch(other -> other.name().equals(name));
      if (!isSibling
          && !stated.containsKey(name)
          && !member.ranges("peerDependencies").containsKey(name)) {
        unlocked.add(name);
      }
    } else if (pin != null && isHeld(member.name(), name, pin)) {
      // A member that has no name can only be told by the range that it asks for.
      String unnamed = Ranges.isRange(range) ? name + "@" + range : name;
      overrides.put(
          Packages.isName(member.name()) ? member.name() + ">" + name : unnamed, pin.request(name));
    }
  }

  /** A range that has changed keeps its locked version if it still allows it. */
  private static boolean isSame(Lockfile.Listing listing, String name, String range) {
    Pin pin = listing.pin();
    String plain = Ranges.withoutAlias(range);
    if (range.equals(listing.range())) {
      return true;
    }
    if (pin == null || !Ranges.isRange(plain)) {
      return listing.range() == null;
    }
    return pin.name().equals(Ranges.target(name, range)) && Ranges.satisfies(pin.version(), plain);
  }

  /** An override that was written after the lockfile wins over it. */
  private boolean isHeld(String parent, String name, Pin pin) {
    String range = stated.getOrDefault(parent + ">" + name, stated.get(name));
    if (range != null && Ranges.isRange(Ranges.withoutAlias(range))) {
      boolean fits =
          pin.name().equals(Ranges.target(name, range))
              && Ranges.satisfies(pin.version(), Ranges.withoutAlias(range));
      if (!fits && !hasNarrowerRule(parent, name)) {
        unlocked.add(name);
        return false;
      }
    } else if (range != null && (range.equals("-") || Ranges.copiedPath(range) != null)) {
      return false;
    }
    return !pin.isLocal() && !pin.request(name).isEmpty() && Packages.isName(name);
  }

  /** Whether a rule that names a version may be why the lockfile differs from the general one. */
  private boolean hasNarrowerRule(String parent, String name) {
    return stated.keySet().stream()
        .anyMatch(
            selector ->
                Overrides.subject(selector).equals(name)
                    && (selector.startsWith(parent + "@") || selector.startsWith(name + "@")));
  }

  private String narrowed(String selector, String range) {
    if (Ranges.isRange(range)) {
      for (String version : lock.versionsOf(Overrides.subject(selector))) {
        if (!version.isEmpty() && Ranges.satisfies(version, range)) {
          return version;
        }
      }
    }
    return range;
  }
}
