package sabia.song;

import java.util.List;
import java.util.function.Function;

/** A song as text: a string for each line, with words apart by spaces and {@code _} for a hold. */
public final class SongText {
  private SongText() {}

  /** In IPA, with syllables apart by dots. */
  public static List<String> sounds(Song song) {
    return lines(song, '.', step -> step.hold() ? "_" : step.sounds().ipa());
  }

  /** As spelled, with syllables apart by hyphens. */
  public static List<String> written(Song song) {
    return lines(song, '-', Step::text);
  }

  private static List<String> lines(Song song, char insideWord, Function<Step, String> show) {
    return song.lines().stream()
        .map(line -> join(song.steps().subList(line.firstStep(), line.endStep()), insideWord, show))
        .toList();
  }

  private static String join(List<Step> steps, char insideWord, Function<Step, String> show) {
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      if (!text.isEmpty()) {
        text.append(step.startsWord() ? ' ' : insideWord);
      }
      text.append(show.apply(step));
    }
    return text.toString();
  }
}
