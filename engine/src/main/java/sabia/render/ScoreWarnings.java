package sabia.render;

import java.util.List;
import java.util.Locale;
import sabia.midi.Score;
import sabia.perform.control.PlayingRules;
import sabia.song.Song;
import sabia.synth.Synthesizer;
import sabia.synth.calls.EnsembleCall;
import sabia.synth.calls.TimedCall;

/** Says where a score and its lyric do not fit. */
final class ScoreWarnings {
  private ScoreWarnings() {}

  /** Counts as the playing rules do: a chord is one note, and a pedalled melisma none. */
  static List<String> ofCounts(Song song, Score score, PlayingRules rules) {
    PlayingRules wrapping = rules.toBuilder().ending(PlayingRules.Ending.WRAP).build();
    long notes = SilentRun.of(song, score, wrapping).stepsSung();
    int steps = song.steps().size();
    if (rules.mode() == PlayingRules.Mode.VOWEL || notes == steps) {
      return List.of();
    }
    String outcome;
    if (notes < steps) {
      outcome = "the words from " + place(song, (int) notes) + " on are not sung";
    } else if (rules.ending() == PlayingRules.Ending.WRAP) {
      outcome = "the lyric starts again for the last " + count(notes - steps, "note");
    } else {
      outcome = "nothing is sung on the last " + count(notes - steps, "note");
    }
    return List.of(
        "The melody has "
            + count(notes, "note")
            + " and the lyric "
            + count(steps, "syllable")
            + ", so "
            + outcome
            + ".");
  }

  static List<String> ofSqueezing(Song song, List<TimedCall> squeezed) {
    if (squeezed.isEmpty()) {
      return List.of();
    }
    TimedCall first = squeezed.get(0);
    return List.of(
        String.format(
            Locale.ROOT,
            "Consonants are squeezed in %s, first at %.1f s before %s; a slower tempo would be clearer.",
            count(squeezed.size(), "place"),
            (double) first.frame() / Synthesizer.SAMPLE_RATE,
            place(song, ((EnsembleCall.Begin) first.call()).step())));
  }

  private static String place(Song song, int anyStep) {
    int step = Math.min(anyStep, song.steps().size() - 1);
    int line =
        song.lines().stream()
            .filter(l -> step < l.endStep())
            .findFirst()
            .orElseThrow()
            .sourceLine();
    return "\"" + song.steps().get(step).text() + (line > 0 ? "\" in line " + line : "\"");
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
