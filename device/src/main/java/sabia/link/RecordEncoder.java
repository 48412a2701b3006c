package sabia.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sabia.style.StyleFile;
import sabia.style.StyleModel;

/**
 * Turns records into bytes by their components, so that a new setting reaches the sound process
 * with no code of its own. Both processes are of one build, and the bytes are never stored.
 */
public final class RecordEncoder {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final DataOutputStream out = new DataOutputStream(bytes);
  private final Set<Long> sentModels;

  private RecordEncoder(Set<Long> sentModels) {
    this.sentModels = sentModels;
  }

  public static <T> byte[] encode(Class<T> type, T value) {
    return encode(type, value, new HashSet<>());
  }

  /** A learned style is large, so it goes whole only if its digest is not yet in the set. */
  static <T> byte[] encode(Class<T> type, T value, Set<Long> sentModels) {
    RecordEncoder encoder = new RecordEncoder(sentModels);
    try {
      encoder.put(type, value);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot encode a " + type, e);
    }
    return encoder.bytes.toByteArray();
  }

  /** A list's items go as their own class, so they must be declared as that. */
  private void put(Class<?> type, @Nullable Object value)
      throws IOException, ReflectiveOperationException {
    out.writeBoolean(value != null);
    if (value == null || putPlain(value)) {
      return;
    }
    if (value instanceof List<?> list) {
      out.writeInt(list.size());
      for (Object item : list) {
        put(item.getClass(), item);
      }
    } else if (type.isSealed() && !type.isEnum()) {
      Class<?> kind = value instanceof Enum<?> name ? name.getDeclaringClass() : value.getClass();
      out.writeByte(List.of(type.getPermittedSubclasses()).indexOf(kind));
      put(kind, value);
    } else if (value instanceof Enum<?> name) {
      out.writeInt(name.ordinal());
    } else if (value instanceof StyleModel model) {
      byte[] text = StyleFile.text(model).getBytes(UTF_8);
      long digest = Digest.of(text);
      out.writeLong(digest);
      putBytes(sentModels.add(digest) ? text : new byte[0]);
    } else {
      for (RecordComponent part : RecordDecoder.componentsOf(type)) {
        put(part.getType(), part.getAccessor().invoke(value));
      }
    }
  }

  /** False if it is not a number, a text or an array. */
  private boolean putPlain(Object value) throws IOException {
    if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value instanceof Double || value instanceof Float) {
      out.writeDouble(((Number) value).doubleValue());
    } else if (value instanceof Number whole) {
      out.writeLong(whole.longValue());
    } else if (value instanceof String || value instanceof Path) {
      putBytes(value.toString().getBytes(UTF_8));
    } else if (value instanceof byte[] array) {
      putBytes(array);
    } else if (value instanceof long[] array) {
      ByteBuffer content = ByteBuffer.allocate(Long.BYTES * array.length);
      content.asLongBuffer().put(array);
      putBytes(content.array());
    } else if (value instanceof float[] array) {
      ByteBuffer content = ByteBuffer.allocate(Float.BYTES * array.length);
      content.asFloatBuffer().put(array);
      putBytes(content.array());
    } else {
      return false;
    }
    return true;
  }

  private void putBytes(byte[] content) throws IOException {
    out.writeInt(content.length);
    out.write(content);
  }
}
