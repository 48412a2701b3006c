package sabia.style;

/**
 * A manner of singing that comes with Sabiá: how much of a learned style it takes, and its tone.
 */
public enum StylePreset {
  /** No movement, vibrato, breath or effects. */
  PLAIN(0, new Vibrato(0, 0, 0), 0, 50, 0, 0, 1, 0),
  /** The default. It is dry, because a stage has a room of its own and words are clearest so. */
  NATURAL(1, new Vibrato(0.8f, 0, 240), 1, NotePath.GLIDE_MILLIS, 0.15f, 0, 1, 0),
  /** Soft, close and breathy, with almost no vibrato. */
  BOSSA(0.8f, new Vibrato(0.2f, 0, 500), 1.2f, 90, 0.45f, -0.3f, 1, 0.08f),
  /** A trained voice in a hall, which scoops little. */
  LYRIC(0.5f, new Vibrato(0.8f, 0.55f, 250), 0.8f, 110, 0.04f, 0.25f, 1, 0.3f),
  /** Three voices on every key. */
  CHOIR(0.5f, new Vibrato(0.4f, 0, 300), 1.6f, 100, 0.15f, -0.1f, 3, 0.4f);

  /**
   * What becomes of the learned vibrato.
   *
   * @param share of its depth
   * @param leastSemitones each way from the note
   * @param latestMillis from the vowel's start to where it grows in any note
   */
  public record Vibrato(float share, float leastSemitones, float latestMillis) {}

  /** The share of the learned paths of pitch and level. */
  public final float expression;

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
  public final Vibrato vibrato;

  /** Drift, jitter and shimmer, where 1 is a steady human voice. */
  public final float unsteadiness;

  public final float glideMillis;
  public final float breath;

  /** Added to the brightness that velocity gives. */
  public final float effort;

  public final int voicesPerKey;
  public final float reverb;

  StylePreset(
      float expression,
      Vibrato vibrato,
      float unsteadiness,
      float glideMillis,
      float breath,
      float effort,
      int voicesPerKey,
      float reverb) {
    this.expression = expression;
    this.vibrato = vibrato;
    this.unsteadiness = unsteadiness;
    this.glideMillis = glideMillis;
    this.breath = breath;
    this.effort = effort;
    this.voicesPerKey = voicesPerKey;
    this.reverb = reverb;
  }
}
