package sabia.sound.audio;

import java.nio.ByteBuffer;

/** The little-endian formats that a card may want, best first. */
enum SampleFormat {
  S32(10, 4, 32),
  S24_PACKED(32, 3, 24),
  S24_IN_32(6, 4, 24),
  FLOAT(14, 4, 32),
  S16(2, 2, 16);

  /** Its {@code snd_pcm_format_t}. */
  final int alsaCode;

  final int bytes;
  private final double fullScale;

  SampleFormat(int alsaCode, int bytes, int bits) {
    this.alsaCode = alsaCode;
    this.bytes = bytes;
    fullScale = (1L << (bits - 1)) - 1;
  }

  /** Interleaves from the buffer's start. One channel gets the mix; any past two get silence. */
  void encode(float[] left, float[] right, int frames, int channels, ByteBuffer into) {
    into.clear();
    for (int i = 0; i < frames; i++) {
      if (channels == 1) {
        put((left[i] + right[i]) / 2, into);
      } else {
        put(left[i], into);
        put(right[i], into);
        for (int channel = 2; channel < channels; channel++) {
          put(0, into);
        }
      }
    }
  }

  private void put(float sample, ByteBuffer into) {
    float clipped = Float.isNaN(sample) ? 0 : Math.max(-1, Math.min(1, sample));
    int bits =
        this == FLOAT ? Float.floatToRawIntBits(clipped) : (int) Math.round(clipped * fullScale);
    for (int i = 0; i < bytes; i++) {
      into.put((byte) (bits >> (8 * i)));
    }
  }
}
