package dev.lissom.build.internal.esbuild;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One message of the protocol. On the wire it is a length, an id and a tagged value; all numbers
 * are 32 bits, little-endian.
 */
record Packet(int id, boolean isRequest, Fields body) {
  private static final int NULL = 0;
  private static final int BOOLEAN = 1;
  private static final int NUMBER = 2;
  private static final int STRING = 3;
  private static final int BYTES = 4;
  private static final int LIST = 5;
  private static final int MAP = 6;

  /** The bytes of the next frame, without its length. */
  static byte[] readFrame(InputStream in) throws IOException {
    int length = buffer(readExactly(in, Integer.BYTES)).getInt();
    if (length < 0) {
      throw new IOException("it does not speak esbuild's protocol");
    }
    return readExactly(in, length);
  }

  static Packet decode(byte[] frame) {
    ByteBuffer in = buffer(frame);
    int header = in.getInt();
    return new Packet(header >>> 1, (header & 1) == 0, Fields.of(read(in)));
  }

  byte[] encode() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writeInt(out, 0);
    writeInt(out, (id << 1) | (isRequest ? 0 : 1));
    write(out, body.values());
    byte[] frame = out.toByteArray();
    buffer(frame).putInt(frame.length - Integer.BYTES);
    return frame;
  }

  private static @Nullable Object read(ByteBuffer in) {
    int tag = in.get();
    return switch (tag) {
      case NULL -> null;
      case BOOLEAN -> in.get() != 0;
      case NUMBER -> in.getInt();
      case STRING -> new String(readBytes(in), UTF_8);
      case BYTES -> readBytes(in);
      case LIST -> {
        List<@Nullable Object> list = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
          list.add(read(in));
        }
        yield list;
      }
      case MAP -> {
        Map<String, @Nullable Object> map = new HashMap<>();
        for (int left = in.getInt(); left > 0; left--) {
          map.put(new String(readBytes(in), UTF_8), read(in));
        }
        yield map;
      }
      default -> throw new IllegalArgumentException("unknown tag " + tag);
    };
  }

  private static void write(ByteArrayOutputStream out, @Nullable Object value) {
    if (value == null) {
      out.write(NULL);
    } else if (value instanceof Boolean flag) {
      out.write(BOOLEAN);
      out.write(flag ? 1 : 0);
    } else if (value instanceof Integer number) {
      out.write(NUMBER);
      writeInt(out, number);
    } else if (value instanceof String text) {
      out.write(STRING);
      writeBytes(out, text.getBytes(UTF_8));
    } else if (value instanceof byte[] bytes) {
      out.write(BYTES);
      writeBytes(out, bytes);
    } else if (value instanceof List<?> list) {
      out.write(LIST);
      writeInt(out, list.size());
      for (Object item : list) {
        write(out, item);
      }
    } else {
      Map<?, ?> map = value instanceof Fields fields ? fields.values() : (Map<?, ?>) value;
      out.write(MAP);
      writeInt(out, map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        writeBytes(out, String.valueOf(entry.getKey()).getBytes(UTF_8));
        write(out, entry.getValue());
      }
    }
  }

  private static byte[] readExactly(InputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException("it has ended");
    }
    return bytes;
  }

  private static byte[] readBytes(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return bytes;
  }

  private static void writeBytes(ByteArrayOutputStream out, byte[] bytes) {
    writeInt(out, bytes.length);
    out.writeBytes(bytes);
  }

  private static void writeInt(ByteArrayOutputStream out, int value) {
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      out.write(value >>> shift);
    }
  }

  private static ByteBuffer buffer(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
