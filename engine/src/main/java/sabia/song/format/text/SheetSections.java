package sabia.song.format.text;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sabia.song.format.text.SheetRow.Kind;

/** Where the sections of a sheet end, and which names stand for lines that were written before. */
final class SheetSections {
  private static final int MAX_COMPARED = 100;

  private final List<SheetLine> lines;

  /** Where every stanza has a name, a section lasts until the next name. */
  private final boolean allNamed;

  /** Whether the sheet leaves an empty line under the name of its first chorus. */
  private final boolean spacesNames;

  SheetSections(List<SheetLine> lines) {
    this.lines = lines;
    Set<String> verses = new HashSet<>();
    boolean unnamedStart = false;
    Boolean spaced = null;
    SectionName open = null;
    int openAt = -1;
    for (int i = 0; i < lines.size(); i++) {
      SectionName name = lines.get(i).row().section();
      if (name != null) {
        open = name;
        openAt = i;
      } else if (lines.get(i).isSung() && (open == null || open.key().startsWith("intr"))) {
        unnamedStart = true;
      } else if (lines.get(i).isSung() && open != null && open.isChorus()) {
        spaced = spaced == null ? Boolean.valueOf(is(openAt + 1, Kind.BLANK)) : spaced;
      } else if (lines.get(i).isSung()) {
        verses.add(lines.get(openAt).row().text());
      }
    }
    allNamed = !unnamedStart && verses.size() > 1;
    spacesNames = Boolean.TRUE.equals(spaced);
  }

  /** Where a section ends, given the line after its name. */
  int end(int start) {
    boolean hasWords = false;
    int end = start;
    for (; end < lines.size() && !is(end, Kind.SECTION); end++) {
      boolean playedOnly = end > start && is(start, Kind.NAMED_CHORDS);
      if (is(end, Kind.BLANK) && !allNamed && (hasWords || playedOnly)) {
        break;
      }
      hasWords |= lines.get(end).isSung();
    }
    return end;
  }

  int stanzaEnd(int start) {
    int end = start;
    while (end < lines.size() && !is(end, Kind.BLANK) && !is(end, Kind.SECTION)) {
      end++;
    }
    return end;
  }

  /** Where the lines of words end that have a bar down their side, as this one may. */
  int barredEnd(int start, int limit) {
    int end = start + 1;
    while (end < limit && isBarred(end - 1) && isBarred(end)) {
      end++;
    }
    return end;
  }

  /** Whether the name of a chorus, before this line, has no words of its own. */
  boolean isBare(int start, List<SheetLine> chorus) {
    if (firstWords(start).isEmpty()) {
      return true;
    }
    return is(start, Kind.BLANK) && !repeatsWords(start, chorus) && !(spacesNames && allNamed);
  }

  /** Whether the words from here on start as a line of an earlier section does. */
  boolean repeatsWords(int start, List<SheetLine> earlier) {
    return firstWords(start)
        .filter(
            words ->
                earlier.stream()
                    .limit(MAX_COMPARED)
                    .anyMatch(line -> line.isSung() && line.opening().equals(words)))
        .isPresent();
  }

  private Optional<String> firstWords(int start) {
    for (int i = start; i < lines.size() && !is(i, Kind.SECTION); i++) {
      if (lines.get(i).isSung()) {
        return Optional.of(lines.get(i).opening());
      }
    }
    return Optional.empty();
  }

  private boolean isBarred(int i) {
    String text = lines.get(i).row().text().strip();
    return is(i, Kind.WORDS)
        && (text.startsWith("|") || text.matches("[^|]*+\\|\\W*+(?i:bis|\\d ?x)?\\W*+"));
  }

  private boolean is(int i, Kind kind) {
    return i < lines.size() && lines.get(i).is(kind);
  }
}
