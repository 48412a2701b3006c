package sabia.synth;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import sabia.files.Folders;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.style.Style;
import sabia.voice.Voicebank;
import sabia.voice.catalog.StockVoices;

/**
 * Compares each derived sound, and the Italian sound that it replaces, with a Brazilian speaker's.
 * The argument is a folder of FalaBrasil's hts-br corpus: 16-bit WAV files beside HTK labels.
 */
public final class SpectrumComparison {
  private record Row(String label, Phoneme derived, Phoneme italian) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("a~", Phoneme.A_NASAL, Phoneme.A),
          new Row("e~", Phoneme.E_NASAL, Phoneme.E),
          new Row("i~", Phoneme.I_NASAL, Phoneme.I),
          new Row("o~", Phoneme.O_NASAL, Phoneme.O),
          new Row("u~", Phoneme.U_NASAL, Phoneme.U),
          new Row("w~", Phoneme.W_NASAL, Phoneme.W),
          new Row("j~", Phoneme.J_NASAL, Phoneme.J),
          new Row("r", Phoneme.R_TAP, Phoneme.R_TRILL),
          new Row("R", Phoneme.R_STRONG, Phoneme.R_TRILL),
          new Row("X", Phoneme.R_FINAL, Phoneme.R_TRILL),
          new Row("Z", Phoneme.ZH, Phoneme.Z));
  private static final int BANDS = 18;
  private static final double WINDOW_SECONDS = 0.025;

  private SpectrumComparison() {}

  public static void main(String[] arguments) throws Exception {
    Map<String, List<double[]>> spoken = spoken(Path.of(arguments[0]));
    for (String name : List.of("alto", "baritone")) {
      Voicebank voice =
          Voicebank.open(StockVoices.ensureBuilt(name, Folders.of(System.getenv()), step -> {}));
      for (Row row : ROWS) {
        double[] target = mean(spoken.get(row.label()));
        System.out.printf(
            "%-8s %-2s %4.1f dB from the speaker; the Italian %-2s %4.1f dB%n",
            name,
            row.derived(),
            distance(sung(voice, row.derived()), target),
            row.italian(),
            distance(sung(voice, row.italian()), target));
      }
    }
  }

  /** The bands in the middle of every labelled sound. */
  private static Map<String, List<double[]>> spoken(Path folder) throws Exception {
    Map<String, List<double[]>> spoken = new HashMap<>();
    try (DirectoryStream<Path> labels = Files.newDirectoryStream(folder, "*.lab")) {
      for (Path lab : labels) {
        Path wav = Path.of(lab.toString().replaceAll("lab$", "wav"));
        try (AudioInputStream in = AudioSystem.getAudioInputStream(wav.toFile())) {
          ShortBuffer pcm =
              ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
          float[] samples = new float[pcm.remaining()];
          for (int i = 0; i < samples.length; i++) {
            samples[i] = pcm.get(i);
          }
          for (String line : Files.readAllLines(lab)) {
            String[] field = line.split("\\s+");
            if (ROWS.stream().anyMatch(row -> row.label().equals(field[2]))) {
              double middle = (Long.parseLong(field[0]) + Long.parseLong(field[1])) / 2e7;
              spoken
                  .computeIfAbsent(field[2], unused -> new ArrayList<>())
                  .add(bands(samples, in.getFormat().getSampleRate(), middle));
            }
          }
        }
      }
    }
    return spoken;
  }

  /** A vowel held, or a consonant between two vowels, at the speaker's own pitch. */
  private static double[] sung(Voicebank voice, Phoneme sound) {
    List<double[]> takes = new ArrayList<>();
    for (Phoneme vowel : List.of(Phoneme.A, Phoneme.E, Phoneme.I, Phoneme.O, Phoneme.U)) {
      Syllable before = new Syllable(List.of(), sound.isVowel() ? sound : vowel, List.of());
      Syllable after = sound.isVowel() ? before : new Syllable(List.of(sound), vowel, List.of());
      SynthDriver driver = new SynthDriver(Style.NATURAL, voice);
      driver.synthesizer.begin(0, before, 1);
      driver.synthesizer.sing(0, 48, 100);
      driver.until(0.3).synthesizer.begin(0, after, 1);
      double lead =
          driver.synthesizer.framesToVowel(0, before, after, 1) / (double) Synthesizer.SAMPLE_RATE;
      double middle = sound.isVowel() ? 0.2 : 0.3 + (0.045 + lead) / 2;
      takes.add(bands(driver.until(0.6).heard(0, 0.6).samples(), Synthesizer.SAMPLE_RATE, middle));
    }
    return mean(takes);
  }

  /** Decibels in overlapping bands of equal mel width, from 150 Hz to 7 kHz. */
  private static double[] bands(float[] samples, double rate, double middle) {
    int from = (int) ((middle - WINDOW_SECONDS / 2) * rate);
    Signal window =
        new Signal(Arrays.copyOfRange(samples, from, from + (int) (WINDOW_SECONDS * rate)));
    double[] power = new double[BANDS];
    for (double hertz = 160; hertz < 7000; hertz += 40) {
      double place = (BANDS + 1) * Math.log((hertz + 700) / 850) / Math.log(7700 / 850.0) - 1;
      double here = Math.pow(10, window.decibelsAt(hertz * Synthesizer.SAMPLE_RATE / rate) / 10);
      for (int band = 0; band < BANDS; band++) {
        power[band] += here * Math.max(0, 1 - Math.abs(place - band));
      }
    }
    return Arrays.stream(power).map(p -> 10 * Math.log10(p)).toArray();
  }

  private static double[] mean(List<double[]> spectra) {
    double[] mean = new double[BANDS];
    Arrays.setAll(mean, band -> spectra.stream().mapToDouble(s -> s[band]).average().orElseThrow());
    return mean;
  }

  /** The RMS difference, apart from loudness. */
  private static double distance(double[] a, double[] b) {
    double[] gap = new double[BANDS];
    Arrays.setAll(gap, band -> a[band] - b[band]);
    double offset = Arrays.stream(gap).average().orElseThrow();
    return Math.sqrt(
        Arrays.stream(gap).map(g -> (g - offset) * (g - offset)).average().orElseThrow());
  }
}
