package sabia.synth.calls;

import sabia.synth.Ensemble;
import sabia.synth.Synthesizer;

/** A call, and the frame that it is made on. */
public record TimedCall(long frame, EnsembleCall call) {
  public static long frameAt(double seconds) {
    return Math.round(seconds * Synthesizer.SAMPLE_RATE);
  }

  /** The same, with the singers counted from another. */
  public TimedCall forSingersFrom(int first) {
    if (call instanceof EnsembleCall.Sing sing) {
      int singer = (sing.singer() + first) % Ensemble.SINGERS;
      return new TimedCall(frame, new EnsembleCall.Sing(singer, sing.key(), sing.velocity()));
    } else if (call instanceof EnsembleCall.Drop drop) {
      return new TimedCall(
          frame, new EnsembleCall.Drop((drop.singer() + first) % Ensemble.SINGERS));
    } else if (call instanceof EnsembleCall.MoveSinger move) {
      int singer = (move.singer() + first) % Ensemble.SINGERS;
      return new TimedCall(
          frame, new EnsembleCall.MoveSinger(singer, move.control(), move.value()));
    }
    return this;
  }

  public TimedCall at(long otherFrame) {
    return new TimedCall(otherFrame, call);
  }
}
