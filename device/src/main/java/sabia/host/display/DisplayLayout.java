package sabia.host.display;

import static sabia.host.display.DisplayFrame.HEIGHT;
import static sabia.host.display.DisplayFrame.WIDTH;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sabia.perform.position.Position;
import sabia.song.Song;

/** Draws the song and voice, the words under them, and at the foot the faults and the address. */
record DisplayLayout(PixelFont font) {
  private static final int FOOT_TOP = HEIGHT - PixelFont.HEIGHT;
  private static final int VOICE_WIDTH = 48;
  private static final int GAP = 4;
  private static final int MOST_FAULTS = 4;
  private static final int MOST_WORDS = 60;

  /**
   * The foot holds one row: each {@code turn} shows the next of the faults, and then the address.
   */
  DisplayFrame draw(Position position, List<String> faults, String address, long turn) {
    DisplayFrame frame = new DisplayFrame();
    Song song = position.song();
    PixelText voice = font.write(position.voice(), VOICE_WIDTH);
    PixelText title =
        font.write(song == null ? "Sabiá" : song.title(), WIDTH - GAP - voice.width());
    int headHeight = Math.max(title.height(), voice.height());
    title.draw(frame, 1, headHeight - title.height());
    voice.draw(frame, WIDTH - voice.width(), headHeight - voice.height());
    for (int x = 0; x < WIDTH; x += 2) {
      frame.flip(x, headHeight);
      frame.flip(x, FOOT_TOP - 1);
    }
    if (song != null) {
      drawWords(frame, LyricRows.around(song, position.step(), font), headHeight + 2);
    }
    drawFoot(frame, faults, address, turn);
    return frame;
  }

  /** The marked row is never the lowest, so that the player can read ahead. */
  private static void drawWords(DisplayFrame frame, List<LyricRows.Row> rows, int top) {
    int height = rows.stream().mapToInt(row -> row.text().height()).max().orElse(PixelFont.HEIGHT);
    int fitting = (FOOT_TOP - 1 - top) / height;
    int marked =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).markWidth() > 0)
            .findFirst()
            .orElse(rows.size() - 1);
    int first = Math.max(0, marked - (fitting - 2));
    for (int i = first; i < Math.min(rows.size(), first + fitting); i++) {
      LyricRows.Row row = rows.get(i);
      int y = top + (i - first) * height;
      row.text().draw(frame, 1, y + height - row.text().height());
      if (row.markWidth() > 0) {
        frame.flip(row.markLeft(), y, row.markWidth() + 1, height);
      }
    }
  }

  private void drawFoot(DisplayFrame frame, List<String> faults, String address, long turn) {
    List<PixelText> rows = new ArrayList<>();
    faults.stream().limit(MOST_FAULTS).forEach(fault -> wrap(fault, rows));
    int faultRows = rows.size();
    if (!address.isEmpty() || rows.isEmpty()) {
      rows.add(font.write(address.replaceFirst("^http://", ""), WIDTH - 1));
    }
    int shown = Math.floorMod(turn, rows.size());
    PixelText row = rows.get(shown);
    row.draw(frame, 1, Math.min(FOOT_TOP, HEIGHT - row.height()));
    if (shown < faultRows) {
      frame.flip(0, FOOT_TOP, WIDTH, PixelFont.HEIGHT);
    }
  }

  private void wrap(String sentence, List<PixelText> rows) {
    PixelText row = PixelText.EMPTY;
    for (String word : sentence.split(" ", MOST_WORDS)) {
      PixelText next = font.write(word, WIDTH - 1);
      if (row.width() > 0 && row.width() + next.width() >= WIDTH) {
        rows.add(row);
        row = PixelText.EMPTY;
      }
      row = row.then(next).then(font.write(" ", WIDTH));
    }
    rows.add(row);
  }
}
