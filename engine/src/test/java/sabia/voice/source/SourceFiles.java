package sabia.voice.source;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** Makes the files that voices are imported from. */
public final class SourceFiles {
  static final LabelFinder NO_LABELLER =
      (recordings, log) -> {
        throw new AssertionError("nothing here should need labelling");
      };

  private SourceFiles() {}

  /** 0.1 s of hiss, then 0.4 s of a buzz at the pitch. */
  static float[] syllable(double hertz, int rate) {
    float[] samples = new float[rate / 2];
    Random random = new Random(1);
    for (int i = 0; i < samples.length; i++) {
      for (int harmonic = 1; i >= rate / 10 && harmonic * hertz < 3500; harmonic++) {
        samples[i] +=
            (float) (0.2 / harmonic * Math.sin(2 * Math.PI * harmonic * hertz * i / rate));
      }
      samples[i] += i < rate / 10 ? (float) (0.03 * random.nextGaussian()) : 0;
    }
    return samples;
  }

  public static byte[] wav(double hertz) {
    return wav(hertz, new AudioFormat(22_050, 16, 1, true, false));
  }

  static byte[] wav(double hertz, AudioFormat format) {
    float[] samples = syllable(hertz, (int) format.getSampleRate());
    byte[] pcm = new byte[2 * samples.length];
    for (int i = 0; i < pcm.length; i++) {
      pcm[i] = (byte) ((int) (samples[i / 2] * 32_767) >> (8 * (i % 2)));
    }
    AudioFormat plain = new AudioFormat(format.getSampleRate(), 16, 1, true, false);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (AudioInputStream in =
        new AudioInputStream(new ByteArrayInputStream(pcm), plain, samples.length)) {
      AudioSystem.write(
          AudioSystem.getAudioInputStream(format, in), AudioFileFormat.Type.WAVE, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  public static Path folder(Path root, Map<String, byte[]> files) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.createDirectories(root.resolve(file.getKey()).getParent());
      Files.write(root.resolve(file.getKey()), file.getValue());
    }
    return root;
  }

  static Path zip(Path path, Charset names, Map<String, byte[]> files) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path), names)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return path;
  }
}
