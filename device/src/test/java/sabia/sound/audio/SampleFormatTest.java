package sabia.sound.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleFormatTest {
  @ParameterizedTest(name = "{0} in {1} channels, from {2} and {3}")
  @CsvSource({
    "S16,        2, 0.25, -0.25, 002000e0",
    "S16,        1, 0.5,  0,     0020",
    "S16,        4, 0.25, -0.25, 002000e000000000",
    "S16,        2, 7,    -7,    ff7f0180",
    "S16,        2, NaN,  0,     00000000",
    "S24_PACKED, 2, 0.25, -0.25, 0000200000e0",
    "S24_IN_32,  2, 0.25, -0.25, 000020000000e0ff",
    "S32,        2, 1,    -0.25, ffffff7f000000e0",
    "FLOAT,      2, 0.25, -7,    0000803e000080bf"
  })
  void aFrameIsLaidOutAsTheCardWantsAndClipsRatherThanWraps(
      SampleFormat format, int channels, float left, float right, String expected) {
    ByteBuffer bytes = ByteBuffer.allocate(format.bytes * channels);
    format.encode(new float[] {left}, new float[] {right}, 1, channels, bytes);
    assertThat(HexFormat.of().formatHex(bytes.array())).isEqualTo(expected);
  }
}
