package dev.lissom.build.internal.sass;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * A message of Protocol Buffers, with the two kinds of field that Sass is sent here. Loading the
 * library for them takes longer than Sass takes to start and compile.
 */
final class Wire {
  private static final int NUMBER = 0;
  private static final int BYTES = 2;
  private static final byte[] EMPTY = {};

  private static final class Field {
    final int tag;
    final int number;
    final byte[] bytes;

    Field(int tag, int number, byte[] bytes) {
      this.tag = tag;
      this.number = number;
      this.bytes = bytes;
    }
  }

  private final List<Field> fields = new ArrayList<>();

  static Wire decode(InputStream in) throws IOException {
    Wire message = new Wire();
    while (in.available() > 0) {
      int tag = readNumber(in);
      switch (tag & 7) {
        case NUMBER -> message.fields.add(new Field(tag, readNumber(in), EMPTY));
        case BYTES -> message.fields.add(new Field(tag, 0, in.readNBytes(readNumber(in))));
        default -> in.skipNBytes((tag & 7) == 1 ? Long.BYTES : Integer.BYTES);
      }
    }
    return message;
  }

  static int readNumber(InputStream in) throws IOException {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException("it has ended");
      }
      value |= shift < Integer.SIZE ? (next & 127) << shift : 0;
      if (next < 128) {
        return value;
      }
    }
  }

  static void writeNumber(OutputStream out, int value) throws IOException {
    int rest = value;
    for (; (rest & ~127) != 0; rest >>>= 7) {
      out.write((rest & 127) | 128);
    }
    out.write(rest);
  }

  Wire with(int field, int value) {
    fields.add(new Field(field << 3 | NUMBER, value, EMPTY));
    return this;
  }

  Wire with(int field, String value) {
    fields.add(new Field(field << 3 | BYTES, 0, value.getBytes(UTF_8)));
    return this;
  }

  Wire with(int field, Wire value) throws IOException {
    fields.add(new Field(field << 3 | BYTES, 0, value.encode()));
    return this;
  }

  byte[] encode() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Field field : fields) {
      writeNumber(out, field.tag);
      writeNumber(out, (field.tag & 7) == NUMBER ? field.number : field.bytes.length);
      out.write(field.bytes);
    }
    return out.toByteArray();
  }

  boolean has(int field) {
    return first(field).tag != 0;
  }

  int number(int field) {
    return first(field).number;
  }

  String text(int field) {
    return new String(first(field).bytes, UTF_8);
  }

  Wire message(int field) throws IOException {
    return decode(new ByteArrayInputStream(first(field).bytes));
  }

  List<String> texts(int field) {
    List<String> texts = new ArrayList<>();
    for (Field each : fields) {
      if (each.tag >>> 3 == field) {
        texts.add(new String(each.bytes, UTF_8));
      }
    }
    return texts;
  }

  /** A field that is left out has its zero. */
  private Field first(int field) {
    for (Field each : fields) {
      if (each.tag >>> 3 == field) {
        return each;
      }
    }
    return new Field(0, 0, EMPTY);
  }
}
