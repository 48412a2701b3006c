package sabia.synth;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;
import sabia.style.NotePath;
import sabia.voice.Instance;
import sabia.voice.Piece;
import sabia.voice.Voicebank;

/** The breath before a phrase: one of the singer's own, or else the noise of an open mouth. */
final class Inhalation {
  /** The noise of a vowel's steady piece is as loud as the vowel; this is 30 dB under it. */
  private static final float MADE_UP_GAIN = 0.03f;

  private final NoiseReader noise = new NoiseReader(3);
  private @Nullable Piece piece;
  private boolean recorded;
  private int count;
  private int frames;
  private int done;

  void start(Voicebank voice, int wantedFrames) {
    List<Instance> breaths = voice.breaths();
    recorded = !breaths.isEmpty();
    Piece chosen =
        recorded
            ? breaths.get(count++ % breaths.size()).piece
            : voice.steady(Phoneme.SCHWA).nearest(0);
    count %= Math.max(1, breaths.size());
    piece = chosen;
    frames = wantedFrames;
    done = 0;
  }

  void clear() {
    frames = 0;
    noise.clear();
  }

  boolean isSounding() {
    return done < frames;
  }

  /** Adds a tick. The breath swells slowly, and stops more quickly. */
  void addTo(float[] out, float gain) {
    Piece breath = piece;
    if (breath == null || !isSounding()) {
      return;
    }
    done += Tick.FRAMES;
    float along = Math.min(1, done / (float) frames);
    float swell = NotePath.ease(along / 0.45f) * NotePath.ease((1 - along) / 0.25f);
    int frame = recorded ? (int) (along * breath.lengthFrames()) : NoiseReader.ANYWHERE;
    noise.addTo(out, breath, frame, gain * swell * (recorded ? 1 : MADE_UP_GAIN));
  }
}
