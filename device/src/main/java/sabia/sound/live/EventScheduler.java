package sabia.sound.live;

import java.util.function.IntConsumer;
import sabia.sound.audio.AudioSource;
import sabia.synth.Synthesizer;

/**
 * Plays what arrived during one period of the clock at the same offsets in one period of sound. So
 * every event is heard exactly one buffer after it arrived, wherever in the period that was.
 */
public final class EventScheduler implements AudioSource {
  /** Far above any playing, and few enough that a flood cannot make a period late. */
  static final int MOST_EVENTS_PER_PERIOD = 64;

  private final EventInlets inlets;
  private final IntConsumer midi;
  private final AudioSource sound;
  private long startNanos;
  private long endNanos;

  public EventScheduler(EventInlets inlets, IntConsumer midi, AudioSource sound) {
    this.inlets = inlets;
    this.midi = midi;
    this.sound = sound;
  }

  /** Sets the stretch of the clock that the next {@link #render} plays. */
  public void cover(long startNanos, long endNanos) {
    this.startNanos = startNanos;
    this.endNanos = endNanos;
  }

  @Override
  public void render(float[] left, float[] right, int offset, int frames) {
    int done = 0;
    for (int events = 0; events < MOST_EVENTS_PER_PERIOD; events++) {
      EventRing ring = inlets.oldest();
      if (ring == null || ring.firstStampNanos() - endNanos >= 0) {
        break;
      }
      long intoPeriodNanos = Math.max(0, ring.firstStampNanos() - startNanos);
      int frame = (int) Math.min(frames, intoPeriodNanos * Synthesizer.SAMPLE_RATE / 1_000_000_000);
      if (frame > done) {
        sound.render(left, right, offset + done, frame - done);
        done = frame;
      }
      midi.accept(ring.take());
    }
    if (done < frames) {
      sound.render(left, right, offset + done, frames - done);
    }
  }
}
