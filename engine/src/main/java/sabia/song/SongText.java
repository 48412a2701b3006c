package sabia.song;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import sabia.phonetics.Syllable;

/** A song as text: a string for each line, with words apart by spaces and {@code _} for a hold. */
public final class SongText {
  private static final double REST_SECONDS = 0.02;

  private SongText() {}

  /** In IPA, with syllables apart by dots, as a line sounds in legato. */
  public static List<String> sounds(Song song) {
    return lines(
        song,
        '.',
        (line, step) -> song.steps().get(step).hold() ? "_" : soundsOf(song, line, step));
  }

  /**
   * A step's sounds, linked to the next syllable unless the line ends or the melody rests first.
   */
  public static String soundsOf(Song song, LyricLine line, int step) {
    int next = step + 1;
    while (next < line.endStep() && song.steps().get(next).hold()) {
      next++;
    }
    List<MelodyNote> melody = song.melody();
    boolean rests =
        next == line.endStep()
            || (next < melody.size()
                && melody.get(next).startSeconds() - melody.get(next - 1).endSeconds()
                    > REST_SECONDS);
    Syllable sounds = song.steps().get(step).sounds();
    return rests ? sounds.ipa() : sounds.linkedIpa();
  }

  /** As spelled, with syllables apart by hyphens. */
  public static List<String> written(Song song) {
    return lines(song, '-', (line, step) -> song.steps().get(step).text());
  }

  private static List<String> lines(
      Song song, char insideWord, BiFunction<LyricLine, Integer, String> show) {
    List<String> lines = new ArrayList<>();
    for (LyricLine line : song.lines()) {
      StringBuilder text = new StringBuilder();
      for (int step = line.firstStep(); step < line.endStep(); step++) {
        if (!text.isEmpty()) {
          text.append(song.steps().get(step).startsWord() ? ' ' : insideWord);
        }
        text.append(show.apply(line, step));
      }
      lines.add(text.toString());
    }
    return lines;
  }
}
