package sabia.render;

import java.util.List;
import sabia.midi.Score;
import sabia.perform.Performer;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Repertoire;
import sabia.song.Song;
import sabia.synth.calls.CallRecorder;
import sabia.synth.calls.EnsembleCall;
import sabia.synth.calls.TimedCall;

/**
 * A score, played through the playing rules with no sound.
 *
 * @param calls what the singers were told, in time order
 */
record SilentRun(List<TimedCall> calls, long stepsSung) {
  static SilentRun of(Song song, Score score, PlayingRules rules) {
    CallRecorder recorder = new CallRecorder();
    Performer performer = new Performer(recorder);
    performer.rules(rules);
    performer.repertoire(Repertoire.of(List.of(song)));
    for (Score.Event event : score.events()) {
      waitUntil(TimedCall.frameAt(event.seconds()), performer, recorder);
      performer.midi(event.message());
    }
    waitUntil(TimedCall.frameAt(score.seconds()), performer, recorder);
    performer.releaseKeys();
    // A score's consonants are placed by looking ahead, and need no preparing.
    List<TimedCall> calls =
        recorder.calls().stream()
            .filter(timed -> !(timed.call() instanceof EnsembleCall.Prepare))
            .filter(timed -> !(timed.call() instanceof EnsembleCall.Cancel))
            .toList();
    return new SilentRun(calls, performer.sung());
  }

  private static void waitUntil(long target, Performer performer, CallRecorder recorder) {
    recorder.turnTo(performer.step());
    while (recorder.frame() < target) {
      int stretch = (int) Math.min(target - recorder.frame(), performer.framesToNextEvent());
      recorder.pass(stretch);
      performer.advance(stretch);
      recorder.turnTo(performer.step());
    }
  }
}
