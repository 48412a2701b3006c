package sabia.sound.server;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import sabia.synth.Synthesizer;

/** Mixes prepared speech into the sound, on the audio thread. A key or newer speech fades it. */
final class AnnouncementMixer {
  /** Below the singing, and with room for a dying note beneath it. */
  private static final float LEVEL = 0.3f;

  private static final int FADE_FRAMES = Synthesizer.SAMPLE_RATE * 5 / 1000;
  private static final Clip NONE = new Clip(new float[0], 0, 0);

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Clip(float[] samples, float gain, int keys) {}

  private final AtomicReference<@Nullable Clip> next = new AtomicReference<>();
  private Clip clip = NONE;
  private int played;
  private int fadeLeft;

  /** For any thread. It is heard for as long as the count of keys stays at {@code keys}. */
  void say(float[] samples, float volume, int keys) {
    next.set(new Clip(samples, LEVEL * volume, keys));
  }

  boolean isSilent() {
    return played == clip.samples().length || fadeLeft == 0;
  }

  void addTo(float[] left, float[] right, int offset, int frames, int keys) {
    boolean superseded = next.get() != null;
    if (superseded && isSilent()) {
      Clip taken = next.getAndSet(null);
      clip = taken != null && taken.keys() == keys ? taken : NONE;
      played = 0;
      fadeLeft = FADE_FRAMES;
      superseded = false;
    }
    int fadeStep = superseded || clip.keys() != keys ? 1 : 0;
    for (int at = offset; at < offset + frames && !isSilent(); at++) {
      float sample = clip.samples()[played++] * clip.gain() * fadeLeft / FADE_FRAMES;
      fadeLeft -= fadeStep;
      left[at] += sample;
      right[at] += sample;
    }
  }
}
