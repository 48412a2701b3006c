package sabia.style;

import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;

/**
 * Follows one singer from note to note, and describes the latest by its {@link NoteFeature}s.
 * Learning and playing share it, so both describe a note alike. It allocates nothing.
 */
public final class NoteContext {
  private static final int FEATURES = NoteFeature.values().length;

  /** How far each note draws the middle of the recent ones. */
  private static final float RECENT_SHARE = 0.12f;

  /** After so long a pause, the earlier notes no longer count. */
  private static final float FORGET_SECONDS = 6;

  private final float[] features = new float[FEATURES];
  private float lastKey = Float.NaN;
  private float recentKey;
  private boolean planned;

  /**
   * Moves to a note.
   *
   * @param onset the sound before the vowel; null if the vowel goes on from the last note
   * @param seconds since the last note started
   * @param plan a {@link NotePlan}, or none
   */
  public void next(
      Phoneme vowel,
      @Nullable Phoneme onset,
      int key,
      boolean afterRest,
      float seconds,
      long plan) {
    if (Float.isNaN(lastKey) || seconds > FORGET_SECONDS) {
      lastKey = key;
      recentKey = key;
    }
    set(NoteFeature.FROM_A, (float) vowel.distanceTo(Phoneme.A));
    set(NoteFeature.FROM_I, (float) vowel.distanceTo(Phoneme.I));
    set(NoteFeature.HUMMED, vowel == Phoneme.HUM);
    set(NoteFeature.ONSET, onset == null ? NotePlan.HELD : onset.manner().ordinal());
    set(NoteFeature.ONSET_VOICED, onset == null || onset.isVoiced());
    set(NoteFeature.AFTER_REST, afterRest);
    set(NoteFeature.INTERVAL_BEFORE, afterRest ? 0 : key - lastKey);
    set(NoteFeature.HEIGHT, key - recentKey);
    set(NoteFeature.SECONDS_BEFORE, afterRest ? 1 : Math.min(1, seconds));
    planned = plan != NotePlan.NONE;
    boolean beforeRest = NotePlan.nextKey(plan) == NotePlan.REST;
    set(NoteFeature.SECONDS, NotePlan.millis(plan) / 1000f);
    set(NoteFeature.INTERVAL_AFTER, beforeRest ? 0 : NotePlan.nextKey(plan) - NotePlan.key(plan));
    set(NoteFeature.BEFORE_REST, beforeRest);
    set(NoteFeature.NEXT, NotePlan.nextOpenness(plan));
    set(NoteFeature.NEXT_VOICED, NotePlan.isNextVoiced(plan));
    set(NoteFeature.STRESSED, NotePlan.isStressed(plan));
    set(NoteFeature.PLACE, NotePlan.place(plan));
    recentKey += RECENT_SHARE * (key - recentKey);
    lastKey = key;
  }

  /** Whether a score told of the note, so that all its features are known. */
  public boolean isPlanned() {
    return planned;
  }

  /** By each feature's ordinal. The array is the context's own. */
  public float[] features() {
    return features;
  }

  private void set(NoteFeature feature, float value) {
    features[feature.ordinal()] = value;
  }

  private void set(NoteFeature feature, boolean value) {
    set(feature, value ? 1 : 0);
  }
}
