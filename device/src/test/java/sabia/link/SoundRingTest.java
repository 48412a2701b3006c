package sabia.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class SoundRingTest {
  private final SoundRing ring = new SoundRing(ByteBuffer.allocate(SoundRing.BYTES));

  @Test
  void soundComesOutInOrderAcrossTheRingsEnd() {
    float[] left = new float[1001];
    float[] right = new float[1001];
    for (int start = 0; start < 30_000; start += 1000) {
      for (int i = 0; i < 1000; i++) {
        left[i + 1] = (start + i) / 32_767f;
        right[i + 1] = -2;
      }
      ring.render(left, right, 1, 1000);
      ByteBuffer taken = ring.take();
      assertThat(taken.remaining()).isEqualTo(4000);
      for (int i = 0; i < 1000; i++) {
        assertThat(taken.getShort()).isEqualTo((short) (start + i));
        assertThat(taken.getShort()).isEqualTo((short) -32_767);
      }
    }
  }

  @Test
  void silenceAndStaleSoundAreNotSent() {
    float[] samples = new float[SoundRing.MOST_FRAMES_BEHIND + 1];
    ring.render(samples, samples, 0, 64);
    assertThat(ring.take().remaining()).isZero();
    samples[0] = 0.5f;
    ring.render(samples, samples, 0, samples.length);
    assertThat(ring.take().remaining()).isZero();
  }
}
