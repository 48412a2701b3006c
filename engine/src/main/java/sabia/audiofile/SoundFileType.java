package sabia.audiofile;

import static sabia.synth.Synthesizer.SAMPLE_RATE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Locale;

/** The kinds of sound file. Each is a header, and then 16-bit stereo at 48 kHz. */
public enum SoundFileType {
  WAV,
  AU,
  AIFF;

  static final int FRAME_BYTES = 4;
  public static final int WAV_HEADER_BYTES = 44;
  static final int LONGEST_HEADER_BYTES = 54;

  /** By the name's ending; any that is unknown gives WAV. */
  public static SoundFileType of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "au", "snd" -> AU;
      case "aif", "aiff" -> AIFF;
      default -> WAV;
    };
  }

  ByteOrder order() {
    return this == WAV ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  /** Fills a buffer of this kind's order, and returns it. It allocates nothing. */
  ByteBuffer header(long frames, ByteBuffer out) {
    out.clear();
    int dataBytes = (int) (frames * FRAME_BYTES);
    switch (this) {
      case WAV -> putWavHeader(out, 2, SAMPLE_RATE, dataBytes);
      // Encoding 3 is 16-bit PCM. The note at the end may be empty, but not absent.
      case AU ->
          tag(out, ".snd")
              .putInt(28)
              .putInt(dataBytes)
              .putInt(3)
              .putInt(SAMPLE_RATE)
              .putInt(2)
              .putInt(0);
      case AIFF -> {
        tag(out, "FORM").putInt(dataBytes + 46);
        tag(out, "AIFFCOMM").putInt(18);
        out.putShort((short) 2).putInt((int) frames).putShort((short) 16);
        // The rate is an 80-bit float: a biased exponent, and a mantissa with its leading 1.
        int zeros = Long.numberOfLeadingZeros(SAMPLE_RATE);
        out.putShort((short) (16_383 + 63 - zeros)).putLong((long) SAMPLE_RATE << zeros);
        tag(out, "SSND").putInt(dataBytes + 8).putLong(0);
      }
    }
    return out.flip();
  }

  public static void putWavHeader(ByteBuffer out, int channels, int rate, int dataBytes) {
    int frameBytes = Short.BYTES * channels;
    tag(out, "RIFF").putInt(dataBytes + WAV_HEADER_BYTES - 8);
    tag(out, "WAVEfmt ").putInt(16);
    out.putShort((short) 1).putShort((short) channels).putInt(rate);
    out.putInt(rate * frameBytes).putShort((short) frameBytes).putShort((short) 16);
    tag(out, "data").putInt(dataBytes);
  }

  private static ByteBuffer tag(ByteBuffer out, String text) {
    for (int i = 0; i < text.length(); i++) {
      out.put((byte) text.charAt(i));
    }
    return out;
  }
}
