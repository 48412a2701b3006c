package sabia.voice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.SabiaException;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.synth.Synthesizer;

class VoicebankTest {
  @TempDir Path folder;
  private byte[] bytes;
  private int copies;

  @BeforeEach
  void write() throws IOException {
    bytes = Files.readAllBytes(TinyBank.write(folder.resolve("tiny")));
  }

  /** If this fails, the format has changed: raise its version, and keep reading these bytes. */
  @Test
  void version1IsFixedToTheByte() throws Exception {
    assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)))
        .isEqualTo("6bb45c074710aa533ba4a1763f637b974d8bd89a83776075d7358a6227a3071f");
    assertThat(open(bytes).info()).isEqualTo(TinyBank.INFO);
  }

  @Test
  void aMissingSoundGetsTheNearestByItsFeatures() {
    Voicebank voice = TestVoices.synthetic();

    assertThat(voice.standInFor(Phoneme.A_NASAL)).isEqualTo(Phoneme.A_NASAL);
    assertThat(voice.standInFor(Phoneme.N)).isEqualTo(Phoneme.M);
    assertThat(voice.standInFor(Phoneme.SH)).isEqualTo(Phoneme.S);
    assertThat(voice.standInFor(Phoneme.SCHWA)).isEqualTo(Phoneme.A_RAISED);
    assertThat(voice.exit(Phoneme.T, Phoneme.O_NASAL)).isSameAs(voice.exit(Phoneme.T, Phoneme.O));
  }

  @Test
  void aBankCutAnywhereIsCalledShort() {
    for (int length : new int[] {0, 7, 23, 24, 200, bytes.length - 1}) {
      assertThatThrownBy(() -> open(Arrays.copyOf(bytes, length)))
          .isInstanceOf(SabiaException.class)
          .hasMessageContaining("cut short");
    }
  }

  @Test
  void damageAnotherFormatAndANewerVersionAreEachNamed() {
    bytes[bytes.length - 1] ^= 1;
    assertThatThrownBy(() -> open(bytes)).hasMessageContaining("checksum");
    bytes[8] = 3;
    assertThatThrownBy(() -> open(bytes)).hasMessageContaining("newer Sabiá");
    bytes[0] = 'R';
    assertThatThrownBy(() -> open(bytes)).hasMessageContaining("not in Sabiá's format");
    assertThatThrownBy(() -> Voicebank.open(folder.resolve("none"))).hasMessageContaining("none");
  }

  @Test
  void anyIndexWithATrueChecksumIsRefusedOrSingsSafely() throws IOException {
    Random random = new Random(7);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      ByteBuffer copy = ByteBuffer.wrap(bytes.clone()).order(ByteOrder.LITTLE_ENDIAN);
      copy.put(16 + random.nextInt(copy.getInt(20) - 16), (byte) random.nextInt());
      CRC32C checksum = new CRC32C();
      checksum.update(copy.array(), 16, bytes.length - 16);
      copy.putInt(12, (int) checksum.getValue());
      try {
        assertThat(peakOfSinging(open(copy.array()))).isBetween(0f, 1f);
      } catch (SabiaException refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(50, 350);
  }

  private static float peakOfSinging(Voicebank voice) {
    Synthesizer synthesizer = new Synthesizer();
    synthesizer.assign(0, voice);
    float[] left = new float[4000];
    float peak = 0;
    for (Phoneme onset : List.of(Phoneme.T, Phoneme.M)) {
      synthesizer.begin(0, new Syllable(List.of(onset), Phoneme.A, List.of()), 0);
      synthesizer.sing(0, 55, 100);
      synthesizer.render(left, new float[left.length], 0, left.length);
      for (float sample : left) {
        peak = Math.max(peak, Math.abs(sample));
      }
    }
    return peak;
  }

  private Voicebank open(byte[] content) throws IOException {
    return Voicebank.open(Files.write(folder.resolve("copy" + copies++), content));
  }
}
