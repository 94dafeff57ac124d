package dev.lissom.build.internal.packages;

import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code yarn.lock}, whose keys are what was asked for. It is YAML since Yarn 2. */
final class YarnLock {
  private static final Pattern FIELD =
      Pattern.compile("( {2}| {4})\"?([^\\s\"]+?)\"?(?::|:? +\"?(.*?)\"?)");
  private static final Pattern SHA_1 = Pattern.compile("(https?:.*\\.tgz)#(\\p{XDigit}{40})");

  private final Map<String, Pin> byRequest = new HashMap<>();
  private final Map<Pin, PackageJson> entries = new LinkedHashMap<>();

  YarnLock(Path file) throws PackageException {
    String text = Texts.read(file);
    Map<?, ?> all = text.contains("__metadata:") ? Yaml.read(file) : readClassic(text, file);
    all.forEach((key, fields) -> add("" + key, new PackageJson(PackageJson.object(fields))));
  }

  void addTo(Lockfile lock, Map<String, PackageJson> members) {
    entries.forEach(
        (pin, entry) -> {
          Map<String, Pin> needs = lock.add(pin);
          for (Map.Entry<String, String> need : entry.listed().entrySet()) {
            Pin found = resolve(need.getKey(), need.getValue());
            if (found != null) {
              needs.put(need.getKey(), found);
            }
          }
        });
    members.forEach(
        (id, manifest) -> {
          for (Map.Entry<String, String> need : manifest.listed().entrySet()) {
            Pin found = resolve(need.getKey(), need.getValue());
            if (found != null) {
              lock.list(id, need.getKey(), need.getValue(), found);
            }
          }
        });
  }

  private @Nullable Pin resolve(String name, String range) {
    return byRequest.getOrDefault(name + "@" + range, byRequest.get(name + "@npm:" + range));
  }

  private void add(String requests, PackageJson entry) {
    if (requests.equals("__metadata") || entry.text("resolution").contains("@workspace:")) {
      return;
    }
    List<String> all = List.of(requests.replace("\"", "").split(", ", -1));
    Pin pin = entry.text("resolution").isEmpty() ? classicPin(all.get(0), entry) : pin(entry);
    entries.put(pin, entry);
    all.forEach(request -> byRequest.put(request.replaceFirst("::.*", ""), pin));
  }

  /** Its checksum is of Yarn's own archive, which no tarball can be compared with. */
  private static Pin pin(PackageJson entry) {
    String name = Ranges.nameIn(entry.text("resolution"));
    String from = Ranges.rangeIn(entry.text("resolution"));
    if (from.startsWith("npm:") || from.startsWith("patch:")) {
      return new Pin(name, entry.version(), "", "");
    }
    String address =
        from.replaceFirst("::.*", "").replaceFirst("^(?:git\\+)?(\\w+://.*)#commit=", "git+$1#");
    return Pin.of(name, entry.version(), address, address.replace("#commit=", "#"), "");
  }

  private static Pin classicPin(String request, PackageJson entry) {
    String asked = Ranges.rangeIn(request);
    String address = entry.text("resolved");
    String integrity = entry.text("integrity");
    Matcher hashed = SHA_1.matcher(address);
    if (hashed.matches()) {
      address = hashed.group(1);
      byte[] hash = HexFormat.of().parseHex(hashed.group(2));
      integrity =
          integrity.isEmpty() ? "sha1-" + Base64.getEncoder().encodeToString(hash) : integrity;
    }
    String name = Ranges.target(Ranges.nameIn(request), asked);
    return Pin.of(name, entry.version(), asked, address, integrity);
  }

  /** Yarn 1 has a format of its own: a key and its value on each line, indented up to twice. */
  private static Map<?, ?> readClassic(String text, Path file) throws PackageException {
    Map<String, Object> all = new LinkedHashMap<>();
    Map<String, Object> entry = new HashMap<>();
    Map<String, Object> section = new HashMap<>();
    int number = 0;
    for (String padded : text.split("\\R", -1)) {
      number++;
      String line = padded.stripTrailing();
      Matcher field = FIELD.matcher(line);
      if (line.isEmpty() || line.strip().startsWith("#")) {
        continue;
      }
      if (line.matches("\\S.*:")) {
        entry = new HashMap<>();
        all.put(line.substring(0, line.length() - 1), entry);
      } else if (!field.matches()) {
        throw new PackageException(
            "package_file_invalid",
            "Yarn did not write line " + number + " of this lockfile",
            "Correct the file, and look for what a merge has left in it.",
            file);
      } else if (field.group(3) == null) {
        section = new HashMap<>();
        entry.put(field.group(2), section);
      } else {
        (field.group(1).length() == 2 ? entry : section).put(field.group(2), field.group(3));
      }
    }
    return all;
  }
}
