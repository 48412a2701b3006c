package sabia.voice.label;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import sabia.audiofile.MonoSound;
import sabia.files.Folders;
import sabia.render.SongRender;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.read.SongReader;
import sabia.voice.catalog.VoiceCatalog;

/** The synthetic stock voice stands in for a person. It is not one of the aligner's guides. */
public final class TestSinger {
  /** The real cache, so that the stock voices are built only once. */
  public static final Folders FOLDERS = Folders.of(System.getenv());

  private static final int RATE = 48_000;

  private TestSinger() {}

  public static Folders foldersAt(Path home) {
    return new Folders(home, FOLDERS.cache());
  }

  public static Song song(String words) {
    return new SongReader(FOLDERS).read("words.txt", words.getBytes(UTF_8), "pt-BR");
  }

  /** Sings with half a second of silence first. A beat of the melody is half a second. */
  public static MonoSound sing(String words, String melody) {
    String lyric = "---\nlanguage: pt-BR\ntempo: 120\nmelody: r " + melody + "\n---\n" + words;
    try {
      Path wav = Files.createTempFile("sung", ".wav");
      try {
        new SongRender(
                FOLDERS,
                new SongFile("words.txt", lyric.getBytes(UTF_8)),
                name -> new VoiceCatalog(FOLDERS).open("formant", step -> {}),
                warning -> {})
            .dry(true)
            .write(wav, false, file -> {});
        return MonoSound.read("sung.wav", Files.readAllBytes(wav));
      } finally {
        Files.delete(wav);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** On one note. */
  public static MonoSound chant(String words) {
    return sing(words, "D3 ".repeat(song(words).steps().size()));
  }

  public static MonoSound silence(double seconds) {
    return new MonoSound(new float[(int) (seconds * RATE)], RATE);
  }

  public static MonoSound start(MonoSound sound, double seconds) {
    return new MonoSound(
        Arrays.copyOf(sound.samples(), (int) (seconds * sound.rate())), sound.rate());
  }

  public static MonoSound joined(MonoSound... sounds) {
    float[] all = new float[0];
    for (MonoSound sound : sounds) {
      int length = sound.samples().length;
      all = Arrays.copyOf(all, all.length + length);
      System.arraycopy(sound.samples(), 0, all, all.length - length, length);
    }
    return new MonoSound(all, sounds[0].rate());
  }

  /** Over an organ's chord, about as loud as the voice. */
  public static MonoSound withBand(MonoSound voice) {
    float[] mix = voice.samples().clone();
    double squares = 0;
    for (float sample : mix) {
      squares += sample * sample;
    }
    double level = 0.5 * Math.sqrt(squares / mix.length);
    for (int i = 0; i < mix.length; i++) {
      for (double hertz : new double[] {98, 247, 311, 415, 622, 831}) {
        mix[i] += (float) (level * Math.sin(2 * Math.PI * hertz * i / voice.rate()));
      }
    }
    return new MonoSound(mix, voice.rate());
  }
}
