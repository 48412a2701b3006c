package sabia.sound.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.MonoSignal;
import sabia.Shell;
import sabia.audiofile.SoundFileWriter;

class WavPlayerTest {
  @Test
  void aFileIsPlayedToItsEndAndInTuneOnACardOfAnotherRate(@TempDir Path folder) throws Exception {
    Shell.needsAlsa();
    Path song = folder.resolve("song.wav");
    try (SoundFileWriter writer = SoundFileWriter.create(song)) {
      float[] left = new float[9600];
      float[] right = new float[9600];
      new TestTone(440).render(left, right, 0, left.length);
      writer.write(left, right, 0, left.length);
    }
    Path card = folder.resolve("card.wav");
    String device = "file:FILE=" + card + ",FORMAT=wav";
    try (Output output = new AlsaOutput(AlsaPcm.open(device, 44_100, Buffering.DEFAULT))) {
      WavPlayer.play(song, output);
    }
    MonoSignal heard = MonoSignal.read(card);
    assertThat(heard.seconds()).isCloseTo(0.2 + 2 * 128 / 44_100.0, within(0.003));
    assertThat(heard.between(0.1, 0.2).hertz()).isCloseTo(440, within(0.2));
  }
}
