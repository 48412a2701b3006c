package sabia.voice;

/** The fixed numbers of the bank file, which docs/voices.md lays out. */
final class BankFormat {
  /** "SABIAVOZ", read as one little-endian number. */
  static final long MAGIC = 0x5A4F_5641_4942_4153L;

  /** A bank with no instances and no style is written as version 1, which lacks only those. */
  static final int VERSION = 2;

  /** Magic, version, checksum, file length, and where the samples start. */
  static final int HEADER_BYTES = 24;

  /** The checksum covers everything from here on. */
  static final int CHECKED_FROM = 16;

  static final int MAX_BYTES = 1 << 30;
  static final int MAX_TEXT_BYTES = 0xFFFF;
  static final int MAX_PIECE_FRAMES = 10 * 48_000;
  static final int MAX_PITCHES = 128;

  /** Of one unit. The audio thread weighs them all at a key. */
  static final int MAX_INSTANCES = 512;

  /** No level or scale in a bank is larger; the bound keeps infinities out of the mix. */
  static final float MAX_AMOUNT = 1000;

  private BankFormat() {}
}
