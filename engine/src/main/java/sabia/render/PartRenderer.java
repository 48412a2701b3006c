package sabia.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import sabia.SabiaException;
import sabia.midi.Midi;
import sabia.midi.Score;
import sabia.perform.Instrument;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Repertoire;
import sabia.perform.timing.SoundDurations;
import sabia.perform.voices.VoiceLineup;
import sabia.song.Song;
import sabia.synth.Ensemble;
import sabia.synth.Synthesizer;
import sabia.synth.calls.CallTimeline;
import sabia.synth.calls.TimedCall;
import sabia.voice.Voicebank;

/** Sings a song to a score with one voice, into a sound file on the score's own timeline. */
public final class PartRenderer {
  static final int DRUM_CHANNEL = 9;

  /** A singer's consonants can be too short to be clear in another language, or another voice. */
  private static final double LEARNED_PACE_SHARE = 0.85;

  private static final int SUSTAIN = 64;
  private static final int ALL_NOTES_OFF = 123;

  /**
   * How to sing.
   *
   * @param live whether to sing as the keyboard would, with no looking ahead
   * @param rules they hold the style and the transposition too
   */
  public record Options(boolean live, PlayingRules rules) {}

  private PartRenderer() {}

  /** Writes the file, the same for the same input, and returns warnings, a sentence each. */
  public static List<String> render(
      Song song, Score score, Voicebank voice, Options options, Path wav) {
    List<String> warnings = new ArrayList<>();
    Mixdown mixdown = new Mixdown();
    TimedSound sound = sing(song, score, voice, options, 0, warnings::add);
    mixdown.add("Voice", sound, TimedCall.frameAt(score.seconds()), 0, 1);
    mixdown.write(List.of(wav));
    return List.copyOf(warnings);
  }

  /** Each part of a choir has other singers, whose vibrato and drift are their own. */
  static TimedSound sing(
      Song song, Score score, Voicebank voice, Options options, int part, Consumer<String> told) {
    Score sung = releasedAtEnd(sungPart(score));
    PlayingRules rules = options.rules().toBuilder().programChange(false).build();
    ScoreWarnings.ofCounts(song, sung, rules).forEach(told);
    if (options.live()) {
      return new TimedSound.Live(
          new Instrument(rules, Repertoire.of(List.of(song)), VoiceLineup.of(voice)), sung);
    }
    Synthesizer synthesizer = new Synthesizer();
    for (int slot = 0; slot < Ensemble.VOICE_SLOTS; slot++) {
      synthesizer.assign(slot, voice);
    }
    List<TimedCall> calls =
        SilentRun.of(song, sung, rules).calls().stream()
            .map(timed -> timed.forSingersFrom(part))
            .toList();
    SoundDurations durations = SoundDurations.of(synthesizer);
    LookAheadPlanner.Result result = LookAheadPlanner.plan(song, calls, durations, step -> 1);
    List<TimedCall> planned = result.calls();
    double expression = Math.min(1, rules.style().expressionShare());
    if (expression > 0) {
      // The style needs the notes to choose their consonants, which then move the notes' ends.
      Map<Integer, Float> paces =
          new ScorePhrasing(song, planned, durations)
              .consonantPaces(rules.style().modelFor(voice.style()));
      IntToDoubleFunction pace =
          step -> 1 - expression * LEARNED_PACE_SHARE * (1 - paces.getOrDefault(step, 1f));
      planned = LookAheadPlanner.plan(song, calls, durations, pace).calls();
      planned = new ScorePhrasing(song, planned, durations).phrased();
    }
    ScoreWarnings.ofSqueezing(song, result.squeezed()).forEach(told);
    return new TimedSound.Planned(synthesizer, new CallTimeline(planned).playOn(synthesizer));
  }

  /** Everything but General MIDI's drums. */
  static Score sungPart(Score score) {
    Score sung = score.only(message -> Midi.channel(message) != DRUM_CHANNEL);
    if (sung.events().stream().noneMatch(event -> Midi.kind(event.message()) == Midi.NOTE_ON)) {
      throw new SabiaException(
          "The MIDI file has no notes to sing; put a melody on any channel but 10, which is for drums.");
    }
    return sung;
  }

  /** A file may end with keys or the pedal down. */
  private static Score releasedAtEnd(Score score) {
    List<Score.Event> events = new ArrayList<>(score.events());
    events.add(new Score.Event(score.seconds(), Midi.pack(Midi.CONTROL_CHANGE, SUSTAIN, 0)));
    for (int channel = 0; channel < Ensemble.VOICE_SLOTS; channel++) {
      events.add(
          new Score.Event(
              score.seconds(), Midi.pack(Midi.CONTROL_CHANGE | channel, ALL_NOTES_OFF, 0)));
    }
    return new Score(events, score.seconds());
  }
}
