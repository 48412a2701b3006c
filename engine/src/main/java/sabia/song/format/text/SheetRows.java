package sabia.song.format.text;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sabia.song.draft.SongDraft;
import sabia.song.format.text.SheetRow.Kind;

/**
 * The rows of a lyric or a chord sheet, with each doubt settled by the rows around it or else
 * reported.
 */
final class SheetRows {
  private static final int MAX_HEADING_LINES = 3;
  private static final int TAB_COLUMNS = 8;
  private static final Pattern BRACKETED_CHORD = Pattern.compile("\\[" + ChordLine.CHORD + "\\]");
  private static final Pattern LOWER_CASE_WORD = Pattern.compile("(?<![\\p{L}'’-])\\p{Ll}{4}");

  final List<SheetRow> rows = new ArrayList<>();
  final boolean hasChords;
  private final SongDraft draft;

  SheetRows(List<String> lines, int start, SongDraft draft) {
    this.draft = draft;
    for (int i = start; i < lines.size(); i++) {
      rows.addAll(RowReader.rows(i + 1, withoutTabs(lines.get(i))));
    }
    hasChords =
        rows.stream()
            .anyMatch(
                row ->
                    (row.is(Kind.CHORDS) && !row.doubtful())
                        || row.is(Kind.NAMED_CHORDS)
                        || (row.is(Kind.WORDS) && BRACKETED_CHORD.matcher(row.text()).find()));
    for (int i = 0; i < rows.size(); i++) {
      rows.set(i, settled(i, lines.get(rows.get(i).number() - 1)));
    }
    if (hasChords) {
      takeHeading();
    }
  }

  /** A blank row outside the sheet. */
  SheetRow at(int index) {
    return index < 0 || index >= rows.size() ? new SheetRow(0, Kind.BLANK, "") : rows.get(index);
  }

  private SheetRow settled(int i, String line) {
    SheetRow row = rows.get(i);
    boolean underChords = at(i - 1).is(Kind.CHORDS);
    if (row.is(Kind.WORDS)) {
      boolean goesOn =
          at(i - 1).is(Kind.DIRECTION)
              && at(i - 1).text().length() > 40
              && at(i - 1).number() < row.number()
              && hasChords;
      if (hasChords && row.text().matches("\\s*+(#.*|[\\d\\s()]++)")) {
        return row.as(Kind.DIRECTION, false);
      }
      if (row.text().matches("#{1,6} .*")) {
        return reported(row.as(Kind.DIRECTION, false), "a heading");
      }
      return goesOn ? reported(row.as(Kind.DIRECTION, true), "a note for the player") : row;
    } else if (row.is(Kind.REPEAT) && row.text().equals("bis") && isInListOfWords(i)) {
      return row.as(Kind.WORDS, false);
    } else if (!row.doubtful()) {
      return row;
    }
    return switch (row.kind()) {
      case CHORDS -> chords(row);
      case SECTION -> section(i, line, underChords);
      case BLANK -> reported(row, "a ruled line");
      default -> reported(row, "the sender of a message");
    };
  }

  private SheetRow chords(SheetRow row) {
    ChordLine line = ChordLine.of(row.text()).orElseThrow();
    if (!line.stray().isEmpty()) {
      draft.report(row.number(), quote(line.stray()) + " stands among chords, and is not sung.");
    }
    return hasChords || line.plain() ? row : row.as(Kind.WORDS, false);
  }

  private SheetRow section(int i, String line, boolean underChords) {
    SheetRow row = rows.get(i);
    SectionName name = Objects.requireNonNull(row.section());
    boolean bare = !line.contains("[");
    boolean lowerCase = Character.isLowerCase(line.strip().charAt(0));
    if (bare
        && ((lowerCase && !name.plain() && (!hasChords || underChords))
            || (isInListOfWords(i) && !name.isChorus()))) {
      return new SheetRow(row.number(), Kind.WORDS, line);
    }
    if (!hasChords || (bare && underChords && !name.plain())) {
      draft.report(
          row.number(), quote(line) + " is taken for the name of a section, and is not sung.");
    }
    return row;
  }

  /** One word is no heading where its neighbours are single words too. */
  private boolean isInListOfWords(int i) {
    return IntStream.of(i - 1, i, i + 1).allMatch(row -> at(row).text().matches("[\\p{Ll}-]+"));
  }

  /** The title and the artist stand at the top of a chord sheet, with no chords over them. */
  private void takeHeading() {
    int first = 0;
    while (at(first).is(Kind.BLANK) && first < rows.size()) {
      first++;
    }
    int end = first;
    boolean named = false;
    boolean titled = at(first).text().matches(".* \\p{Pd} \\P{Ll}.*");
    for (int i = first; i < rows.size() && i < first + 2 * MAX_HEADING_LINES; i++) {
      SheetRow row = rows.get(i);
      if (row.is(Kind.WORDS)
          && looksLikeName(
              row.text(), (!named || titled) && !at(i + 1).is(Kind.WORDS) && !isOverWords(i + 1))) {
        named = true;
      } else if (row.is(Kind.WORDS) || (isOverWords(i) && !titled)) {
        break;
      } else if (row.is(Kind.BLANK) || row.is(Kind.DIRECTION)) {
        end = i;
      } else {
        end = i;
        break;
      }
    }
    boolean wordsFollow = rows.stream().skip(end).anyMatch(row -> row.is(Kind.WORDS));
    for (int i = first; wordsFollow && i < end; i++) {
      if (rows.get(i).is(Kind.WORDS)) {
        draft.name(draft.title.equals("Untitled") ? rows.get(i).text() : "");
        rows.set(i, reported(rows.get(i).as(Kind.DIRECTION, true), "the title or the author"));
      }
    }
  }

  private boolean isOverWords(int i) {
    return at(i).is(Kind.CHORDS) && at(i + 1).is(Kind.WORDS);
  }

  private static boolean looksLikeName(String line, boolean standsApart) {
    String text = line.strip();
    return text.length() <= 120
        && !text.matches("\\p{Ll}.*|.*\\[.*")
        && (text.matches(".* \\p{Pd} \\P{Ll}.*|\\(.*\\)")
            || !LOWER_CASE_WORD.matcher(text).find()
            || standsApart);
  }

  private SheetRow reported(SheetRow row, String what) {
    draft.report(row.number(), quote(row.text()) + " is taken for " + what + ", and is not sung.");
    return row;
  }

  private static String withoutTabs(String line) {
    StringBuilder spaced = new StringBuilder();
    line.chars()
        .forEach(
            letter ->
                spaced.append(
                    letter == '\t'
                        ? " ".repeat(TAB_COLUMNS - spaced.length() % TAB_COLUMNS)
                        : String.valueOf((char) letter)));
    return spaced.toString();
  }
}
