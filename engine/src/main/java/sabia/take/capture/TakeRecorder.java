package sabia.take.capture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sabia.phonetics.Syllable;
import sabia.song.Step;
import sabia.style.Style;
import sabia.synth.Control;
import sabia.synth.Ensemble;
import sabia.synth.Synthesizer;
import sabia.take.capture.TakeRing.Kind;
import sabia.voice.Voicebank;

/**
 * Stands before the synthesizer, and copies its calls to a ring during a take. It keeps the state
 * that they leave, so that a take may start at any moment.
 */
public final class TakeRecorder implements Ensemble {
  private static final Control[] CONTROLS = Control.values();

  private final Synthesizer synthesizer;
  private final String[] voices = new String[VOICE_SLOTS];
  private final float[] controls = new float[CONTROLS.length];
  private final float[][] singerControls = new float[SINGERS][CONTROLS.length];
  private final int[] keys = new int[SINGERS];
  private final int[] velocities = new int[SINGERS];
  private Style style = Style.NATURAL;
  private @Nullable Syllable syllable;
  private boolean open;
  private int slot;

  /** Null between takes. */
  private @Nullable TakeRing ring;

  public TakeRecorder(Synthesizer synthesizer) {
    this.synthesizer = synthesizer;
    Arrays.fill(voices, "");
    Arrays.fill(controls, Float.NaN);
    for (float[] own : singerControls) {
      Arrays.fill(own, Float.NaN);
    }
    // Makes the class here, and not on the audio thread.
    note(Kind.STOP, 0, 0, 0, null);
  }

  public boolean isRecording() {
    return ring != null;
  }

  public void start(TakeRing onto) {
    ring = onto.note(Kind.START, 0, 0, 0, null) ? onto : null;
    note(Kind.STYLE, 0, 0, 0, style);
    for (int i = 0; i < VOICE_SLOTS; i++) {
      note(Kind.VOICE, i, 0, 0, voices[i]);
    }
    for (int i = 0; i < CONTROLS.length; i++) {
      if (!Float.isNaN(controls[i])) {
        note(Kind.SET, 0, 0, controls[i], CONTROLS[i]);
      }
      for (int singer = 0; singer < SINGERS; singer++) {
        if (!Float.isNaN(singerControls[singer][i])) {
          note(Kind.SET_SINGER, singer, 0, singerControls[singer][i], CONTROLS[i]);
        }
      }
    }
    if (open) {
      if (syllable == null) {
        note(Kind.VOCALISE, slot, 0, 0, null);
      } else {
        noteBegin(slot, syllable, -1, -1);
      }
      for (int singer = 0; singer < SINGERS; singer++) {
        if (velocities[singer] > 0) {
          note(Kind.SING, singer, keys[singer], velocities[singer], null);
        }
      }
    }
  }

  public void stop(boolean overran) {
    if (ring != null) {
      ring.note(Kind.STOP, overran ? 1 : 0, 0, 0, null);
      ring = null;
    }
  }

  public void sound(float[] left, float[] right, int offset, int frames) {
    if (ring != null && !ring.sound(left, right, offset, frames)) {
      stop(true);
    }
  }

  public void word(int index, Step step) {
    note(Kind.WORD, index, 0, 0, step);
  }

  public void backing(int frame, int semitones, float level) {
    note(Kind.BACKING, frame, semitones, level, null);
  }

  public void assign(int voiceSlot, @Nullable Voicebank voice) {
    synthesizer.assign(voiceSlot, voice);
    voices[voiceSlot] = voice == null ? "" : voice.info().name();
    note(Kind.VOICE, voiceSlot, 0, 0, voices[voiceSlot]);
  }

  @Override
  public void begin(int voiceSlot, Syllable next, float pace, float closingPace) {
    synthesizer.begin(voiceSlot, next, pace, closingPace);
    opened(voiceSlot, next);
    noteBegin(voiceSlot, next, pace, closingPace);
  }

  @Override
  public void prepare(int voiceSlot, Syllable next, float pace, float closingPace) {
    synthesizer.prepare(voiceSlot, next, pace, closingPace);
    note(Kind.PREPARE, voiceSlot, Float.floatToRawIntBits(closingPace), pace, next);
  }

  @Override
  public void cancel() {
    synthesizer.cancel();
    note(Kind.CANCEL, 0, 0, 0, null);
  }

  @Override
  public void foresee(long plan) {
    synthesizer.foresee(plan);
    note(Kind.FORESEE, (int) (plan >> 32), (int) plan, 0, null);
  }

  @Override
  public void inhale(int voiceSlot, int frames) {
    synthesizer.inhale(voiceSlot, frames);
    note(Kind.INHALE, voiceSlot, frames, 0, null);
  }

  @Override
  public void prolong(Syllable ending) {
    synthesizer.prolong(ending);
    syllable = ending;
    note(Kind.PROLONG, 0, 0, 0, ending);
  }

  @Override
  public void vocalise(int voiceSlot) {
    synthesizer.vocalise(voiceSlot);
    opened(voiceSlot, null);
    note(Kind.VOCALISE, voiceSlot, 0, 0, null);
  }

  @Override
  public void sing(int singer, int key, int velocity) {
    synthesizer.sing(singer, key, velocity);
    keys[singer] = key;
    velocities[singer] = velocity;
    note(Kind.SING, singer, key, velocity, null);
  }

  @Override
  public void drop(int singer) {
    synthesizer.drop(singer);
    velocities[singer] = 0;
    note(Kind.DROP, singer, 0, 0, null);
  }

  @Override
  public void close(float pace) {
    synthesizer.close(pace);
    closed();
    note(Kind.CLOSE, 0, 0, pace, null);
  }

  @Override
  public void silence() {
    synthesizer.silence();
    closed();
    note(Kind.SILENCE, 0, 0, 0, null);
  }

  @Override
  public void set(Control control, float value) {
    synthesizer.set(control, value);
    controls[control.ordinal()] = value;
    note(Kind.SET, 0, 0, value, control);
  }

  @Override
  public void setSinger(int singer, Control control, float value) {
    synthesizer.setSinger(singer, control, value);
    singerControls[singer][control.ordinal()] = value;
    note(Kind.SET_SINGER, singer, 0, value, control);
  }

  @Override
  public void style(Style next) {
    synthesizer.style(next);
    style = next;
    note(Kind.STYLE, 0, 0, 0, next);
  }

  private void opened(int voiceSlot, @Nullable Syllable next) {
    open = true;
    slot = voiceSlot;
    syllable = next;
  }

  private void closed() {
    open = false;
    Arrays.fill(velocities, 0);
  }

  /** An entry has room for one float, so the other goes as its bits. */
  private void noteBegin(int voiceSlot, Syllable next, float pace, float closingPace) {
    note(Kind.BEGIN, voiceSlot, Float.floatToRawIntBits(closingPace), pace, next);
  }

  private void note(Kind kind, int first, int second, float value, @Nullable Object thing) {
    if (ring != null && !ring.note(kind, first, second, value, thing)) {
      stop(true);
    }
  }
}
