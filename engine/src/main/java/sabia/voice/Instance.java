package sabia.voice;

import org.jspecify.annotations.Nullable;

/** One time that a unit was sung, with its own paths of colour, level and pitch. */
public final class Instance {
  /** A pitch that moves more than this has vibrato. */
  public static final float VIBRATO_RMS_CENTS = 22;

  public final Piece piece;

  /** The MIDI key that it was sung at. */
  public final float key;

  /** What came after it in the recording, and so joins it with no seam. */
  public final @Nullable Instance next;

  /** Its vibrato, each way; 0 if it has none. */
  public final float vibratoCents;

  private final byte[] cents;

  Instance(Piece piece, float key, @Nullable Instance next, byte[] cents) {
    this.piece = piece;
    this.key = key;
    this.next = next;
    this.cents = cents;
    double power = 0;
    for (byte each : cents) {
      power += each * each / (double) cents.length;
    }
    vibratoCents = Math.sqrt(power) > VIBRATO_RMS_CENTS ? (float) Math.sqrt(2 * power) : 0;
  }

  /** The quick movement of its pitch, at one of its piece's grains. */
  public int cents(int grain) {
    return grain < cents.length ? cents[grain] : 0;
  }
}
