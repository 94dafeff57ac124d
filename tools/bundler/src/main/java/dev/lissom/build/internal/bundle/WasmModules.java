package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.report.Problem;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes the scripts that stand for an imported WebAssembly file. */
final class WasmModules {
  private static final int HEADER_BYTES = 8;
  private static final int IMPORT_SECTION = 2;
  private static final int EXPORT_SECTION = 7;

  private final ByteBuffer bytes;
  private final Set<String> imports = new LinkedHashSet<>();
  private final List<String> exports = new ArrayList<>();

  private WasmModules(byte[] contents) {
    bytes = ByteBuffer.wrap(contents);
  }

  /**
   * A function that takes the imports and promises an instance. It does not stream, since many
   * servers give the file the wrong type.
   *
   * @param url JavaScript for the file's URL
   */
  static String initializer(String url) {
    return "async (imports) => (await WebAssembly.instantiate(await (await fetch("
        + url
        + ")).arrayBuffer(), imports)).instance";
  }

  /** A module that imports what the file does, and has its exports. */
  static String module(String url, byte[] contents) {
    WasmModules wasm = new WasmModules(contents);
    try {
      wasm.readSections();
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw Problem.error(
              "wasm_invalid",
              "This file is not WebAssembly, or is cut short",
              "Build it again. If Git LFS keeps it, fetch its content.")
          .raise();
    }
    StringBuilder code = new StringBuilder();
    StringBuilder given = new StringBuilder();
    int count = 0;
    for (String specifier : wasm.imports) {
      String name = "import" + count++;
      code.append("import * as %s from %s;\n".formatted(name, JsonText.of(specifier)));
      given.append(JsonText.of(specifier)).append(": ").append(name).append(", ");
    }
    code.append("const { exports } = await (%s)({ %s});\n".formatted(initializer(url), given));
    for (String export : wasm.exports) {
      String name = "export" + count++;
      String key = JsonText.of(export);
      code.append("const %s = exports[%s]; export { %s as %s };\n".formatted(name, key, name, key));
    }
    return code.toString();
  }

  private void readSections() {
    if (bytes.getInt() != 0x0061736d) {
      throw new IllegalArgumentException();
    }
    bytes.position(HEADER_BYTES);
    while (bytes.hasRemaining()) {
      int section = bytes.get();
      int size = (int) number();
      int end = bytes.position() + size;
      long count = section == IMPORT_SECTION || section == EXPORT_SECTION ? number() : 0;
      for (long i = 0; i < count; i++) {
        if (section == IMPORT_SECTION) {
          imports.add(name());
          name();
          skipDescription();
        } else {
          exports.add(name());
          bytes.get();
          number();
        }
      }
      bytes.position(Math.max(end, bytes.position()));
    }
  }

  /** Of a function, a table, a memory, a global or a tag, in that order of kinds. */
  private void skipDescription() {
    int kind = bytes.get();
    if (kind == 1 || kind == 3) {
      long type = number();
      // A reference that names the type of what it refers to.
      if (type == 0x63 || type == 0x64) {
        number();
      }
    }
    long flags = number();
    if (kind == 1 || kind == 2 || kind == 4) {
      number();
    }
    if ((kind == 1 || kind == 2) && (flags & 1) != 0) {
      number();
    }
  }

  private String name() {
    int length = (int) number();
    int start = bytes.position();
    if (length < 0 || length > bytes.remaining()) {
      throw new BufferUnderflowException();
    }
    bytes.position(start + length);
    return new String(bytes.array(), start, length, UTF_8);
  }

  /** Unsigned LEB128. */
  private long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte unit = bytes.get();
      value |= (long) (unit & 0x7f) << shift;
      if (unit >= 0) {
        return value;
      }
    }
  }
}
