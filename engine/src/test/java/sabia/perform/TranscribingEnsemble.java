package sabia.perform;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sabia.phonetics.Syllable;
import sabia.style.Style;
import sabia.synth.Control;
import sabia.synth.Ensemble;

/**
 * An ensemble that writes down what it is told, and fails on a call that makes no sense. In "ma 60
 * ~62 -62 ." a syllable begins, a singer enters, glides and drops out, and the syllable closes.
 * "_as" gives the held vowel a coda.
 */
public final class TranscribingEnsemble implements Ensemble {
  final Map<Control, Float> controls = new EnumMap<>(Control.class);
  final Map<Integer, Map<Control, Float>> own = new TreeMap<>();
  final List<Float> paces = new ArrayList<>();
  float lastClosingPace;
  Style style;
  int slot;
  int velocity;

  private final List<String> words = new ArrayList<>();
  private final Map<Integer, Integer> keys = new TreeMap<>();
  private boolean open;

  /** What was sung since the last call. */
  public String take() {
    String text = String.join(" ", words);
    words.clear();
    return text;
  }

  /** Whether no syllable is open and no singer has a key. */
  public boolean isQuiet() {
    return !open && keys.isEmpty();
  }

  List<Integer> pitches() {
    return keys.values().stream().sorted().toList();
  }

  @Override
  public void begin(int voiceSlot, Syllable syllable, float pace, float closingPace) {
    require(pace >= -1 && pace <= 1, "a pace of " + pace);
    require(closingPace >= -1 && closingPace <= pace, "a closing pace of " + closingPace);
    paces.add(pace);
    lastClosingPace = closingPace;
    open(voiceSlot, syllable.ipa());
  }

  /** What comes ahead of a key is no part of the transcript. */
  @Override
  public void prepare(int voiceSlot, Syllable syllable, float pace, float closingPace) {}

  @Override
  public void cancel() {}

  @Override
  public void foresee(long plan) {}

  @Override
  public void inhale(int voiceSlot, int frames) {}

  @Override
  public void prolong(Syllable ending) {
    require(open, "prolong " + ending);
    words.add("_" + ending.ipa());
  }

  @Override
  public void vocalise(int voiceSlot) {
    open(voiceSlot, "vowel");
  }

  @Override
  public void sing(int singer, int key, int newVelocity) {
    require(open && singer >= 0 && singer < SINGERS && key >= 0 && key < 128, "sing " + key);
    velocity = newVelocity;
    words.add((keys.put(singer, key) == null ? "" : "~") + key);
  }

  @Override
  public void drop(int singer) {
    require(keys.containsKey(singer) && keys.size() > 1, "drop " + singer + " of " + keys);
    words.add("-" + keys.remove(singer));
  }

  @Override
  public void close(float pace) {
    require(open && pace >= -1 && pace <= 1, "close at " + pace);
    shut(".");
  }

  @Override
  public void silence() {
    shut("!");
  }

  @Override
  public void set(Control control, float value) {
    controls.put(control, value);
  }

  @Override
  public void setSinger(int singer, Control control, float value) {
    own.computeIfAbsent(singer, first -> new EnumMap<>(Control.class)).put(control, value);
  }

  @Override
  public void style(Style newStyle) {
    style = newStyle;
  }

  private void open(int voiceSlot, String word) {
    open = true;
    slot = voiceSlot;
    words.add(word);
  }

  private void shut(String word) {
    open = false;
    keys.clear();
    words.add(word);
  }

  private void require(boolean sensible, String call) {
    if (!sensible) {
      throw new AssertionError(call + " after " + words);
    }
  }
}
