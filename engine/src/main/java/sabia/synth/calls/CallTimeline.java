package sabia.synth.calls;

import java.util.Comparator;
import java.util.List;
import sabia.synth.Ensemble;

/** A whole performance as timed calls to an ensemble. It can be played any number of times. */
public final class CallTimeline {
  private final List<TimedCall> calls;

  /** The calls of one frame keep their order. */
  public CallTimeline(List<TimedCall> calls) {
    this.calls = calls.stream().sorted(Comparator.comparingLong(TimedCall::frame)).toList();
  }

  List<TimedCall> calls() {
    return calls;
  }

  public Playhead playOn(Ensemble ensemble) {
    return new Playhead(ensemble);
  }

  /** One playing of the plan. It allocates nothing, so the audio thread may own one. */
  public final class Playhead {
    private final Ensemble ensemble;
    private int next;

    private Playhead(Ensemble ensemble) {
      this.ensemble = ensemble;
    }

    /** Makes the calls that are due by a frame, and returns the frame of the next, if any. */
    public long playTo(long frame) {
      while (next < calls.size() && calls.get(next).frame() <= frame) {
        calls.get(next++).call().makeOn(ensemble);
      }
      return next < calls.size() ? calls.get(next).frame() : Long.MAX_VALUE;
    }
  }
}
