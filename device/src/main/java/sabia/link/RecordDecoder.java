package sabia.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sabia.style.StyleFile;
import sabia.style.StyleModel;

/**
 * Reads what {@link RecordEncoder} wrote. The declared types alone decide what is made, and each
 * record's own constructor checks its values. For one thread.
 */
public final class RecordDecoder {
  private static final Map<Class<?>, RecordComponent[]> COMPONENTS = new ConcurrentHashMap<>();

  private final Map<Class<?>, Constructor<?>> constructors = new HashMap<>();

  /** By their digests, which are all that comes of them a second time. */
  private final Map<Long, StyleModel> models = new HashMap<>();

  static RecordComponent[] componentsOf(Class<?> type) {
    if (!type.isRecord()) {
      throw new IllegalArgumentException(type + " is not a record");
    }
    RecordComponent[] known = COMPONENTS.get(type);
    if (known == null) {
      known = type.getRecordComponents();
      COMPONENTS.put(type, known);
    }
    return known;
  }

  /** Throws an {@link IOException} unless all the bytes are one valid value. */
  public <T> T decode(Class<T> type, ByteBuffer in) throws IOException {
    try {
      Object value = get(type, in.order(ByteOrder.BIG_ENDIAN));
      if (value == null || in.hasRemaining()) {
        throw new IOException("it is not one whole " + type.getSimpleName());
      }
      return type.cast(value);
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw new IOException(String.valueOf(e.getCause() == null ? e : e.getCause()), e);
    }
  }

  private @Nullable Object get(Type declared, ByteBuffer in) throws ReflectiveOperationException {
    if (in.get() == 0) {
      return null;
    }
    if (declared instanceof ParameterizedType list) {
      List<@Nullable Object> items = new ArrayList<>();
      for (int left = in.getInt(); left > 0; left--) {
        items.add(get(list.getActualTypeArguments()[0], in));
      }
      return List.copyOf(items);
    }
    Class<?> type = (Class<?>) declared;
    if (type.isEnum()) {
      return type.getEnumConstants()[in.getInt()];
    } else if (type == StyleModel.class) {
      return model(in.getLong(), content(in));
    } else if (type.isRecord()) {
      return record(type, in);
    }
    return type.isSealed() ? get(type.getPermittedSubclasses()[in.get()], in) : plain(type, in);
  }

  private Object record(Class<?> type, ByteBuffer in) throws ReflectiveOperationException {
    RecordComponent[] parts = componentsOf(type);
    Class<?>[] types = new Class<?>[parts.length];
    @Nullable Object[] values = new Object[parts.length];
    for (int i = 0; i < parts.length; i++) {
      types[i] = parts[i].getType();
      values[i] = get(types[i] == List.class ? parts[i].getGenericType() : types[i], in);
    }
    Constructor<?> constructor = constructors.get(type);
    if (constructor == null) {
      constructor = type.getConstructor(types);
      constructors.put(type, constructor);
    }
    return constructor.newInstance(values);
  }

  private static Object plain(Class<?> type, ByteBuffer in) {
    if (type == boolean.class) {
      return in.get() != 0;
    } else if (type == int.class || type == Integer.class) {
      return Math.toIntExact(in.getLong());
    } else if (type == long.class) {
      return in.getLong();
    } else if (type == double.class) {
      return in.getDouble();
    } else if (type == float.class) {
      return (float) in.getDouble();
    }
    ByteBuffer content = content(in);
    if (type == long[].class) {
      long[] array = new long[content.remaining() / Long.BYTES];
      content.asLongBuffer().get(array);
      return array;
    } else if (type == float[].class) {
      float[] array = new float[content.remaining() / Float.BYTES];
      content.asFloatBuffer().get(array);
      return array;
    }
    byte[] bytes = bytes(content);
    if (type == byte[].class) {
      return bytes;
    }
    return type == Path.class ? Path.of(new String(bytes, UTF_8)) : new String(bytes, UTF_8);
  }

  private StyleModel model(long digest, ByteBuffer text) {
    StyleModel model = models.get(digest);
    if (model == null) {
      model = StyleFile.parse("The style", new String(bytes(text), UTF_8));
      models.put(digest, model);
    }
    return model;
  }

  private static ByteBuffer content(ByteBuffer in) {
    int length = in.getInt();
    ByteBuffer content = in.slice(in.position(), length);
    in.position(in.position() + length);
    return content;
  }

  private static byte[] bytes(ByteBuffer content) {
    byte[] bytes = new byte[content.remaining()];
    content.get(bytes);
    return bytes;
  }
}
