package sabia.synth.calls;

import java.util.ArrayList;
import java.util.List;
import sabia.phonetics.Syllable;
import sabia.style.Style;
import sabia.synth.Control;
import sabia.synth.Ensemble;

/** An ensemble that makes no sound, and notes what it is told and when. */
public final class CallRecorder implements Ensemble {
  private final List<TimedCall> calls = new ArrayList<>();
  private long frame;
  private int step;

  /** In time order. */
  public List<TimedCall> calls() {
    return calls;
  }

  public long frame() {
    return frame;
  }

  public void pass(long frames) {
    frame += frames;
  }

  /** Tells which step of the song would be begun now. */
  public void turnTo(int nextStep) {
    step = nextStep;
  }

  public void note(EnsembleCall call) {
    calls.add(new TimedCall(frame, call));
  }

  @Override
  public void begin(int voiceSlot, Syllable syllable, float pace, float closingPace) {
    note(new EnsembleCall.Begin(voiceSlot, syllable, pace, closingPace, step));
  }

  @Override
  public void prepare(int voiceSlot, Syllable next, float pace, float closingPace) {
    note(new EnsembleCall.Prepare(voiceSlot, next, pace, closingPace));
  }

  @Override
  public void cancel() {
    note(new EnsembleCall.Cancel());
  }

  @Override
  public void foresee(long plan) {
    note(new EnsembleCall.Foresee(plan));
  }

  @Override
  public void inhale(int voiceSlot, int frames) {
    note(new EnsembleCall.Inhale(voiceSlot, frames));
  }

  @Override
  public void prolong(Syllable ending) {
    note(new EnsembleCall.Prolong(ending));
  }

  @Override
  public void vocalise(int voiceSlot) {
    note(new EnsembleCall.Vocalise(voiceSlot));
  }

  @Override
  public void sing(int singer, int key, int velocity) {
    note(new EnsembleCall.Sing(singer, key, velocity));
  }

  @Override
  public void drop(int singer) {
    note(new EnsembleCall.Drop(singer));
  }

  @Override
  public void close(float pace) {
    note(new EnsembleCall.Close(pace));
  }

  @Override
  public void silence() {
    note(new EnsembleCall.Silence());
  }

  @Override
  public void set(Control control, float value) {
    note(new EnsembleCall.Move(control, value));
  }

  @Override
  public void setSinger(int singer, Control control, float value) {
    note(new EnsembleCall.MoveSinger(singer, control, value));
  }

  @Override
  public void style(Style style) {
    note(new EnsembleCall.Restyle(style));
  }
}
