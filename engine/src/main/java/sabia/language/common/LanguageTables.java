package sabia.language.common;

import java.util.LinkedHashMap;
import java.util.Map;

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
}
