package sabia.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import sabia.audiofile.SoundFileWriter;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.synth.Synthesizer;
import sabia.voice.Voicebank;

/** The recordings that a run needs, sung for it by a stock voice. */
final class BenchSounds {
  private static final List<String> VOWELS = List.of("a", "e", "i", "o", "u");
  private static final List<String> ONSETS = List.of("", "k", "s", "t", "n", "m", "b");

  private BenchSounds() {}

  static Path backing(Voicebank voice, Path folder) throws IOException {
    return sing(voice, "", "u", 20, folder.resolve("backing.wav"));
  }

  /** A zipped UTAU bank, of 35 syllables. */
  static Path bankToImport(Voicebank voice, Path folder) throws IOException {
    Path zip = folder.resolve("bank.zip");
    StringBuilder timings = new StringBuilder();
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String onset : ONSETS) {
        for (String vowel : VOWELS) {
          String name = onset + vowel + ".wav";
          out.putNextEntry(new ZipEntry(name));
          Files.copy(sing(voice, onset, vowel, 1, folder.resolve("syllable.wav")), out);
          timings.append(name).append("=,0,200,100,").append(onset.isEmpty() ? 10 : 80);
          timings.append(",10\n");
        }
      }
      out.putNextEntry(new ZipEntry("oto.ini"));
      out.write(timings.toString().getBytes(UTF_8));
    }
    return zip;
  }

  private static Path sing(Voicebank voice, String onset, String vowel, int seconds, Path wav)
      throws IOException {
    Synthesizer synthesizer = new Synthesizer();
    synthesizer.assign(0, voice);
    List<Phoneme> consonants = Phoneme.of(onset).stream().filter(one -> !onset.isEmpty()).toList();
    synthesizer.begin(
        0, new Syllable(consonants, Phoneme.of(vowel).orElseThrow(), List.of()), 0, 0);
    synthesizer.sing(0, 57, 100);
    float[] left = new float[Synthesizer.SAMPLE_RATE];
    float[] right = new float[left.length];
    try (SoundFileWriter writer = SoundFileWriter.create(wav)) {
      for (int second = 0; second < seconds; second++) {
        synthesizer.render(left, right, 0, left.length);
        writer.write(left, right, 0, left.length);
      }
    }
    return wav;
  }
}
