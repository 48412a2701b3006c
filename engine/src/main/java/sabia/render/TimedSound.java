package sabia.render;

import sabia.midi.Score;
import sabia.perform.Instrument;
import sabia.synth.Synthesizer;
import sabia.synth.calls.CallTimeline;
import sabia.synth.calls.TimedCall;

/** Sound that is driven by timed events. */
public interface TimedSound {
  /** Plays the events that are due by a frame, and returns the frame of the next, if any. */
  long playTo(long frame);

  void render(float[] left, float[] right, int offset, int frames);

  boolean isSilent();

  /** Overwrites both buffers with what starts at a frame. */
  default void fill(long frame, float[] left, float[] right) {
    for (int done = 0; done < left.length; ) {
      int frames = (int) Math.min(left.length - done, playTo(frame + done) - (frame + done));
      render(left, right, done, frames);
      done += frames;
    }
  }

  /** What the keyboard would have played. */
  final class Live implements TimedSound {
    private final Instrument instrument;
    private final Score score;
    private int next;

    public Live(Instrument instrument, Score score) {
      this.instrument = instrument;
      this.score = score;
    }

    @Override
    public long playTo(long frame) {
      for (; next < score.events().size(); next++) {
        Score.Event event = score.events().get(next);
        if (TimedCall.frameAt(event.seconds()) > frame) {
          return TimedCall.frameAt(event.seconds());
        }
        instrument.midi(event.message());
      }
      return Long.MAX_VALUE;
    }

    @Override
    public void render(float[] left, float[] right, int offset, int frames) {
      instrument.render(left, right, offset, frames);
    }

    @Override
    public boolean isSilent() {
      return instrument.isSilent();
    }
  }

  /** A performance that was planned ahead. */
  record Planned(Synthesizer synthesizer, CallTimeline.Playhead playhead) implements TimedSound {
    @Override
    public long playTo(long frame) {
      return playhead.playTo(frame);
    }

    @Override
    public void render(float[] left, float[] right, int offset, int frames) {
      synthesizer.render(left, right, offset, frames);
    }

    @Override
    public boolean isSilent() {
      return synthesizer.isSilent();
    }
  }
}
