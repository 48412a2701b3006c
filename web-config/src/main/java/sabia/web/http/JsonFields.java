package sabia.web.http;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object from a client. A field of the wrong kind is refused by name. */
public record JsonFields(Map<String, @Nullable Object> values) {
  private static final int MAX_BYTES = 128 << 10;

  public static JsonFields of(@Nullable Object value) {
    if (!(value instanceof Map<?, ?> map)) {
      throw RequestRefusal.bad("The request must hold JSON objects, in braces.");
    }
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    map.forEach((name, field) -> values.put(String.valueOf(name), field));
    return new JsonFields(values);
  }

  public static JsonFields read(Context context) throws IOException {
    return read(context, MAX_BYTES);
  }

  public static JsonFields read(Context context, int maxBytes) throws IOException {
    if (context.req().getContentLengthLong() > maxBytes) {
      throw RequestRefusal.tooLarge(maxBytes);
    }
    byte[] bytes = context.req().getInputStream().readNBytes(maxBytes + 1);
    if (bytes.length > maxBytes) {
      throw RequestRefusal.tooLarge(maxBytes);
    }
    return Json.parse(bytes);
  }

  public boolean has(String name) {
    return values.get(name) != null;
  }

  public String text(String name) {
    return get(name, String.class, "text");
  }

  public @Nullable String optionalText(String name) {
    return has(name) ? text(name) : null;
  }

  public boolean flag(String name) {
    return get(name, Boolean.class, "true or false");
  }

  public int whole(String name, int lowest, int highest) {
    String kind = "a whole number from " + lowest + " to " + highest;
    int number = get(name, Integer.class, kind);
    if (number < lowest || number > highest) {
      throw mustBe(name, kind);
    }
    return number;
  }

  public List<?> list(String name) {
    return get(name, List.class, "a list");
  }

  private <T> T get(String name, Class<T> type, String kind) {
    Object value = values.get(name);
    if (value == null || !type.isInstance(value)) {
      throw mustBe(name, kind);
    }
    return type.cast(value);
  }

  private static RequestRefusal mustBe(String name, String kind) {
    return RequestRefusal.bad("The field \"" + name + "\" must be " + kind + ".");
  }
}
