package sabia.synth;

import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.style.NotePath;
import sabia.style.Style;
import sabia.voice.Voicebank;

/** The ensemble that makes sound: the choir, a room and a limiter. One thread calls everything. */
public final class Synthesizer implements Ensemble {
  public static final int SAMPLE_RATE = 48_000;

  private static final int FADE_FRAMES = SAMPLE_RATE * 5 / 1000;

  private final @Nullable Voicebank[] slots = new Voicebank[VOICE_SLOTS];
  private final SmoothedControls controls = new SmoothedControls();
  private final DryVoice dry = new DryVoice(controls);
  private final Reverb reverb = new Reverb();
  private final Limiter limiter = new Limiter();
  private final SegmentQueue trial = new SegmentQueue();
  private final float[] fadeLeft = new float[FADE_FRAMES];
  private final float[] fadeRight = new float[FADE_FRAMES];
  private final float[] nextLeft = new float[FADE_FRAMES];
  private final float[] nextRight = new float[FADE_FRAMES];
  private int faded = FADE_FRAMES;

  /** Puts a voice in a slot, from the next syllable on. An empty slot is silent. */
  public void assign(int voiceSlot, @Nullable Voicebank voice) {
    slots[voiceSlot] = voice;
  }

  /** Overwrites a stretch of both buffers. Any split into blocks gives the same samples. */
  public void render(float[] left, float[] right, int offset, int frames) {
    mix(left, right, offset, frames);
    limiter.apply(left, right, offset, frames);
  }

  /** Whether all has died away, reverb included. */
  public boolean isSilent() {
    return dry.isSilent() && reverb.isSilent() && faded == FADE_FRAMES;
  }

  /**
   * Frames from {@link #begin} to the vowel; they grow with the pace.
   *
   * @param held the syllable that is being held, or null after a rest
   */
  public int framesToVowel(int voiceSlot, @Nullable Syllable held, Syllable next, float pace) {
    Voicebank voice = slots[voiceSlot];
    if (voice == null) {
      return 0;
    }
    startTrial(voice, held);
    trial.begin(voice, next, bounded(pace), bounded(pace));
    return trial.framesAhead();
  }

  /** The pace, from 0 to 1, at which a consonant between two vowels is nearest to a length. */
  public static float paceFor(Phoneme consonant, float millis) {
    return PhonemeLengths.paceFor(consonant, millis);
  }

  /** Frames from {@link #close} to the end of the coda. */
  public int framesToClose(int voiceSlot, Syllable held, float pace) {
    Voicebank voice = slots[voiceSlot];
    if (voice == null) {
      return 0;
    }
    startTrial(voice, held);
    trial.close(bounded(pace), false);
    return trial.framesAhead();
  }

  @Override
  public void begin(int voiceSlot, Syllable syllable, float pace, float closingPace) {
    Voicebank voice = slots[voiceSlot];
    if (voice == null) {
      silence();
    } else {
      dry.begin(voice, syllable, bounded(pace), bounded(closingPace));
    }
  }

  /** How many sounds come before the one that a prepared syllable waits in; -1 if none can wait. */
  public static int soundsBeforeWait(Syllable syllable) {
    return SegmentQueue.waitingSound(syllable);
  }

  @Override
  public void prepare(int voiceSlot, Syllable syllable, float pace, float closingPace) {
    Voicebank voice = slots[voiceSlot];
    if (voice != null) {
      dry.prepare(voice, syllable, bounded(pace), bounded(closingPace));
    }
  }

  @Override
  public void cancel() {
    dry.cancel();
  }

  @Override
  public void foresee(long plan) {
    dry.foresee(plan);
  }

  @Override
  public void inhale(int voiceSlot, int frames) {
    Voicebank voice = slots[voiceSlot];
    if (voice != null) {
      dry.inhale(voice, frames);
    }
  }

  @Override
  public void prolong(Syllable ending) {
    dry.prolong(ending);
  }

  @Override
  public void vocalise(int voiceSlot) {
    Voicebank voice = slots[voiceSlot];
    if (voice == null) {
      silence();
    } else {
      dry.vocalise(voice);
    }
  }

  @Override
  public void sing(int singer, int key, int velocity) {
    dry.sing(singer, key, velocity);
  }

  @Override
  public void drop(int singer) {
    dry.drop(singer);
  }

  @Override
  public void close(float pace) {
    dry.close(bounded(pace));
  }

  /** Renders the fade-out ahead, so that everything is free at once for the next note. */
  @Override
  public void silence() {
    if (isSilent()) {
      return;
    }
    mix(nextLeft, nextRight, 0, FADE_FRAMES);
    for (int i = 0; i < FADE_FRAMES; i++) {
      float share = 1 - NotePath.ease(i / (float) FADE_FRAMES);
      fadeLeft[i] = share * nextLeft[i];
      fadeRight[i] = share * nextRight[i];
    }
    faded = 0;
    dry.clear();
    reverb.clear();
  }

  @Override
  public void set(Control control, float value) {
    controls.set(control, value);
  }

  @Override
  public void setSinger(int singer, Control control, float value) {
    dry.setSinger(singer, control, value);
  }

  @Override
  public void style(Style style) {
    controls.use(style);
  }

  private void mix(float[] left, float[] right, int offset, int frames) {
    dry.render(left, right, offset, frames);
    reverb.addTo(left, right, offset, frames, controls.reverb());
    for (int at = offset; faded < FADE_FRAMES && at < offset + frames; at++) {
      left[at] += fadeLeft[faded];
      right[at] += fadeRight[faded++];
    }
  }

  private void startTrial(Voicebank voice, @Nullable Syllable held) {
    trial.clear();
    if (held != null) {
      trial.begin(voice, held, 0, 0);
      while (trial.size() > 1) {
        trial.dropFirst();
      }
    }
  }

  private static float bounded(float pace) {
    return Math.max(-1, Math.min(1, pace));
  }
}
