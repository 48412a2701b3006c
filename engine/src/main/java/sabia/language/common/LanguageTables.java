package sabia.language.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the facts that languages keep as text. */
public final class LanguageTables {
  private LanguageTables() {}

  /** Reads {@code key=value} cells, apart by white space, and keeps their order. */
  public static Map<String, String> pairs(String cells) {
    Map<String, String> table = new LinkedHashMap<>();
    for (String cell : cells.strip().split("\\s+", -1)) {
      int sign = cell.lastIndexOf('=');
      table.put(cell.substring(0, sign), cell.substring(sign + 1));
    }
    return table;
  }

  /** Reads words that are apart by white space. */
  public static Set<String> words(String text) {
    return Set.copyOf(List.of(text.strip().split("\\s+", -1)));
  }

  /** A table that lies beside a class, without its lines of comment. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the build left out " + name);
      }
      return new String(in.readAllBytes(), UTF_8).replaceAll("(?m)^#.*", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
