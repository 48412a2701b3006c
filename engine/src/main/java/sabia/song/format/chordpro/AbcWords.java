package sabia.song.format.chordpro;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The {@code w:} lines of a tune in ABC notation, where a song sheet often has its first verse. */
final class AbcWords {
  private record Row(int number, String text) {}

  /** Lines that follow one another under one staff belong to different verses. */
  private final List<List<Row>> verses = new ArrayList<>();

  private int verse;

  void take(int number, String line) {
    if (!line.startsWith("w:")) {
      verse = 0;
      return;
    }
    if (verse == verses.size()) {
      verses.add(new ArrayList<>());
    }
    // These marks place syllables under notes, and the notes are not read.
    String text = line.substring(2).replaceAll("[*_|\\\\]", "").replace('~', ' ');
    verses.get(verse++).add(new Row(number, text.replaceAll("-[\\s-]++", "-").strip()));
  }

  /** Hands over each line with its number, keeping words whole, and forgets them. */
  void drain(BiConsumer<Integer, String> line, Runnable endVerse) {
    for (List<Row> rows : verses) {
      String carried = "";
      for (int i = 0; i < rows.size(); i++) {
        String text = carried + rows.get(i).text();
        int space = text.lastIndexOf(' ');
        boolean open = text.endsWith("-") && space > 0 && i + 1 < rows.size();
        carried = open ? text.substring(space + 1) : "";
        line.accept(rows.get(i).number(), open ? text.substring(0, space) : text);
      }
      endVerse.run();
    }
    verses.clear();
    verse = 0;
  }
}
