package sabia.voice.label;

import java.util.List;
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
