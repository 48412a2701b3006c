package sabia.host.phone;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import sabia.style.StyleFile;

/** Small files of the kinds that users upload. */
final class SampleUploads {
  private static final int RATE = 22_050;

  private SampleUploads() {}

  /** A rising scale from middle C, with a second's note for each syllable. */
  static byte[] midi(String... syllables) throws Exception {
    Sequence sequence = new Sequence(Sequence.PPQ, 100);
    Track track = sequence.createTrack();
    for (int i = 0; i < syllables.length; i++) {
      byte[] text = syllables[i].getBytes(UTF_8);
      long tick = 200L * (i + 1);
      track.add(new MidiEvent(new MetaMessage(5, text, text.length), tick));
      track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, 60 + 2 * i, 100), tick));
      track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, 60 + 2 * i, 0), tick + 200));
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    MidiSystem.write(sequence, 1, file);
    return file.toByteArray();
  }

  /** A buzz of six harmonics. */
  static byte[] wav(double hertz, double seconds) throws IOException {
    int frames = (int) (seconds * RATE);
    ByteBuffer samples = ByteBuffer.allocate(2 * frames);
    for (int i = 0; i < frames; i++) {
      double sum = 0;
      for (int harmonic = 1; harmonic <= 6; harmonic++) {
        sum += Math.sin(2 * Math.PI * harmonic * hertz * i / RATE) / harmonic;
      }
      samples.putShort((short) (8000 * sum));
    }
    AudioFormat format = new AudioFormat(RATE, 16, 1, true, true);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (var in = new AudioInputStream(new ByteArrayInputStream(samples.array()), format, frames)) {
      AudioSystem.write(in, AudioFileFormat.Type.WAVE, file);
    }
    return file.toByteArray();
  }

  /** A zipped UTAU bank of two syllables. */
  static byte[] bank(double hertz) throws IOException {
    String oto = "a.wav=ma,20,150,0,80,30\na.wav=mo,20,150,0,80,30\n";
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      for (var entry : Map.of("oto.ini", oto.getBytes(UTF_8), "a.wav", wav(hertz, 1)).entrySet()) {
        zip.putNextEntry(new ZipEntry("bank/" + entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file.toByteArray();
  }

  /** The loudest sample of a 16-bit WAV file from a moment on, where full scale is 1. */
  static double peak(byte[] wav, double fromSeconds) throws Exception {
    try (var in = AudioSystem.getAudioInputStream(new ByteArrayInputStream(wav))) {
      AudioFormat format = in.getFormat();
      byte[] bytes = in.readAllBytes();
      int from = (int) (fromSeconds * format.getFrameRate()) * format.getFrameSize();
      int peak = 0;
      for (int i = from; i < bytes.length; i += 2) {
        peak = Math.max(peak, Math.abs((bytes[i + 1] << 8) | (bytes[i] & 0xFF)));
      }
      return peak / 32_768.0;
    }
  }

  /** Gives a home folder a learned style. */
  static void style(Path home, String name) throws IOException {
    Path folder = Files.createDirectories(home.resolve("styles"));
    Files.writeString(folder.resolve(name + ".style"), StyleFile.text(StyleFile.bundled()));
  }
}
