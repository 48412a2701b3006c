package sabia.host.display;

import java.util.ArrayList;
import java.util.List;
import sabia.song.LyricLine;
import sabia.song.Song;
import sabia.song.Step;

/** Wraps the line that is being sung, and those after it, into the display's rows. */
final class LyricRows {
  /** A longer line is taken in pieces of this many steps, which bounds the work of a frame. */
  private static final int PIECE_STEPS = 96;

  private static final int ROWS_AHEAD = 3;

  /** A mark reaches one pixel to the left of its syllable. */
  private static final int WIDTH = DisplayFrame.WIDTH - 1;

  /** The next syllable lies from {@code markLeft}, if {@code markWidth} is not 0. */
  record Row(PixelText text, int markLeft, int markWidth) {
    static final Row EMPTY = new Row(PixelText.EMPTY, 0, 0);

    Row then(Row next) {
      return next.markWidth == 0
          ? new Row(text.then(next.text), markLeft, markWidth)
          : new Row(text.then(next.text), text.width() + next.markLeft, next.markWidth);
    }
  }

  private final PixelFont font;
  private final Row space;
  private final List<Row> rows = new ArrayList<>();
  private Row row = Row.EMPTY;

  private LyricRows(PixelFont font) {
    this.font = font;
    space = new Row(font.write(" ", WIDTH), 0, 0);
  }

  /** From the start of the step's line. After the song's last step, that is the last line. */
  static List<Row> around(Song song, int step, PixelFont font) {
    LyricRows wrapped = new LyricRows(font);
    int shown = Math.min(step, song.steps().size() - 1);
    int enough = Integer.MAX_VALUE;
    for (LyricLine line : song.lines()) {
      if (line.endStep() > shown && wrapped.rows.size() < enough) {
        int from =
            line.firstStep() + Math.max(0, shown - line.firstStep()) / PIECE_STEPS * PIECE_STEPS;
        int to = Math.min(line.endStep(), from + 2 * PIECE_STEPS);
        wrapped.addLine(song.steps().subList(from, to), step - from);
        enough = Math.min(enough, wrapped.rows.size() + ROWS_AHEAD);
      }
    }
    return wrapped.rows;
  }

  private void addLine(List<Step> steps, int marked) {
    List<Row> word = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (step.startsWord() && i > 0) {
        addWord(word);
        word.clear();
      }
      PixelText text = font.write(step.text().isEmpty() ? "_" : step.text(), WIDTH - indent());
      word.add(new Row(text, 0, i == marked ? text.width() : 0));
    }
    addWord(word);
    rows.add(row);
    row = Row.EMPTY;
  }

  /** A word is broken, between syllables, only if no row can hold it. */
  private void addWord(List<Row> syllables) {
    int width = syllables.stream().mapToInt(syllable -> syllable.text().width()).sum();
    if (row.text().width() > 0) {
      row = row.then(space);
      if (width <= WIDTH - indent()) {
        makeRoom(width);
      }
    }
    for (Row syllable : syllables) {
      makeRoom(syllable.text().width());
      row = row.then(syllable);
    }
  }

  private void makeRoom(int width) {
    if (row.text().width() + width > WIDTH) {
      rows.add(row);
      row = space.then(space);
    }
  }

  private int indent() {
    return 2 * space.text().width();
  }
}
