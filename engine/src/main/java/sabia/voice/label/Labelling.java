package sabia.voice.label;

import java.util.List;
import java.util.function.BiConsumer;
import sabia.song.draft.Underlay;
import sabia.voice.source.LabelledPhoneme;

/**
 * All that was found in a recording. Times are in seconds.
 *
 * @param name its path in its folder or zip
 * @param sounds they cover it from end to end, with its pauses as silence
 * @param syllables none if only its sounds were given
 * @param doubts the stretches that do not sound like their words
 */
public record Labelling(
    String name,
    List<LabelledPhoneme> sounds,
    List<Interval> syllables,
    List<Interval> phrases,
    List<SungNote> notes,
    List<Interval> doubts) {
  /** A stretch of time, and what it is called. */
  public record Interval(double start, double end, String text) {}

  /** Tells the place of each doubt, as a name and times, and then what is wrong there. */
  public void warn(BiConsumer<String, String> warnings) {
    for (Interval doubt : doubts) {
      String times = Underlay.clock(doubt.start()) + "–" + Underlay.clock(Math.ceil(doubt.end()));
      warnings.accept(name + ", " + times, "this stretch does not sound like its words.");
    }
  }

  /** The sounds that lie in no doubtful stretch. */
  List<LabelledPhoneme> sureSounds() {
    return sounds.stream()
        .filter(
            sound ->
                doubts.stream()
                    .noneMatch(doubt -> sound.start() < doubt.end() && sound.end() > doubt.start()))
        .toList();
  }
}
