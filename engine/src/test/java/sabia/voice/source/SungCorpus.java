package sabia.voice.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import sabia.audiofile.MonoSound;

/**
 * Writes songs by a singer whose habits are known. She scoops into each note that is higher than
 * the last, sings i softer than a, ends each phrase on a long note with vibrato, and then breathes.
 */
public final class SungCorpus {
  public static final double SCOOP_SEMITONES = 1.2;
  public static final double SOFTER_DECIBELS = 6;
  public static final double VIBRATO_HERTZ = 5;
  public static final double VIBRATO_SEMITONES = 0.6;
  public static final double HISS_SECONDS = 0.1;

  private static final int RATE = 16_000;
  private static final int PHRASES = 5;
  private static final int NOTES = 8;

  private final Random random;
  private final float[] samples = new float[RATE * 24];
  private final StringBuilder labels = new StringBuilder();
  private final StringBuilder score = new StringBuilder("[#SETTING]\nTempo=120\n");
  private double now;
  private int entries;

  private SungCorpus(long seed) {
    random = new Random(seed);
  }

  /** Each song has 40 notes: songN.wav, songN.lab and songN.ust. */
  public static Path write(Path folder, int songs) throws IOException {
    Files.createDirectories(folder);
    for (int song = 0; song < songs; song++) {
      SungCorpus singer = new SungCorpus(song * 7919L);
      for (int phrase = 0; phrase < PHRASES; phrase++) {
        singer.singPhrase();
      }
      Files.write(
          folder.resolve("song" + song + ".wav"), new MonoSound(singer.samples, RATE).toWav());
      Files.writeString(folder.resolve("song" + song + ".lab"), singer.labels);
      Files.write(
          folder.resolve("song" + song + ".ust"), (singer.score + "[#TRACKEND]\n").getBytes(UTF_8));
    }
    return folder;
  }

  private void singPhrase() {
    write("R", 60, 0.5);
    hiss("pau", 0.5, 0.006);
    int last = 127;
    for (int note = 0; note < NOTES; note++) {
      int key = 52 + random.nextInt(12);
      boolean open = random.nextBoolean();
      double seconds = note == NOTES - 1 ? 1 : 0.4;
      write(open ? "さ" : "すぃ", key, seconds);
      hiss("s", HISS_SECONDS, 0.02);
      vowel(open, key, key > last, seconds - HISS_SECONDS);
      last = key;
    }
  }

  private void vowel(boolean open, int key, boolean scoops, double seconds) {
    double gain = 0.1 * Math.pow(10, open ? 0 : -SOFTER_DECIBELS / 20);
    double brightness = 0.9 + 0.3 * random.nextDouble();
    double[] levels = new double[12];
    for (int harmonic = 1; harmonic < levels.length; harmonic++) {
      levels[harmonic] = gain * Math.pow(harmonic, -(open ? 1.3 : 2.3) * brightness);
    }
    double phase = 0;
    for (int i = 0; i < seconds * RATE; i++) {
      double time = i / (double) RATE;
      double scoop = scoops ? SCOOP_SEMITONES * Math.max(0, Math.min(1, (0.16 - time) / 0.1)) : 0;
      double swing = seconds > 0.5 ? Math.sin(2 * Math.PI * VIBRATO_HERTZ * time) : 0;
      phase +=
          2
              * Math.PI
              * 440
              * Math.pow(2, (key - scoop + VIBRATO_SEMITONES * swing - 69) / 12)
              / RATE;
      for (int harmonic = 1; harmonic < levels.length; harmonic++) {
        samples[(int) (now * RATE) + i] += (float) (levels[harmonic] * Math.sin(harmonic * phase));
      }
    }
    label(open ? "a" : "i", seconds);
  }

  private void hiss(String symbol, double seconds, double level) {
    for (int i = 0; i < seconds * RATE; i++) {
      samples[(int) (now * RATE) + i] = (float) (level * random.nextGaussian());
    }
    label(symbol, seconds);
  }

  private void label(String symbol, double seconds) {
    labels.append(Math.round(now * 1e7)).append(' ').append(Math.round((now + seconds) * 1e7));
    labels.append(' ').append(symbol).append('\n');
    now += seconds;
  }

  private void write(String lyric, int key, double seconds) {
    score.append(
        "[#%04d]\nLength=%d\nLyric=%s\nNoteNum=%d\n"
            .formatted(entries++, Math.round(seconds * 960), lyric, key));
  }
}
