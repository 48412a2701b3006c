package sabia.backing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.audiofile.SoundFileStream;
import sabia.audiofile.StereoStream;
import sabia.files.Folders;
import sabia.midi.Score;
import sabia.song.SongChoices;
import sabia.song.SongFile;
import sabia.song.read.Arrangement;
import sabia.song.read.SongReader;

/** How to make a backing. Its name in the cache is known with no parsing and no sound. */
public final class BackingRecipe {
  private final String name;

  /** By the tempo in percent. */
  private final IntFunction<StereoStream> sound;

  private final int tempoPercent;

  private BackingRecipe(String kind, byte[] content, IntFunction<StereoStream> sound) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update((BackingCacheFormat.EDITION + " " + kind + "\n").getBytes(UTF_8));
      this.name = HexFormat.of().formatHex(digest.digest(content), 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
    this.sound = sound;
    this.tempoPercent = SongChoices.WRITTEN_TEMPO;
  }

  private BackingRecipe(BackingRecipe written, int tempoPercent) {
    this.name = written.name;
    this.sound = written.sound;
    this.tempoPercent = tempoPercent;
  }

  /** The user's {@code soundfont.sf2} in the home folder, else Debian's. */
  public static Optional<Path> soundfont(Folders folders) {
    return Optional.of(folders.home().resolve("soundfont.sf2"))
        .filter(Files::exists)
        .or(() -> debianSoundfont(folders));
  }

  public static Optional<Path> debianSoundfont(Folders folders) {
    return folders.debianFile("usr/share/sounds/sf2/TimGM6mb.sf2");
  }

  /** A sound file of any kind that libsndfile reads. */
  public static BackingRecipe ofRecording(Path file) {
    return new BackingRecipe(
        "recording " + stamp(file),
        new byte[0],
        tempo -> TempoChanger.of(new SoundFileStream(file), tempo));
  }

  /** General MIDI notes, in the key of a voice that is transposed by some semitones. */
  public static BackingRecipe ofScore(Score score, int semitones, @Nullable Path soundfont) {
    ByteBuffer bytes = ByteBuffer.allocate(score.events().size() * (Double.BYTES + Integer.BYTES));
    score.events().forEach(event -> bytes.putDouble(event.seconds()).putInt(event.message()));
    return played("score", bytes.array(), () -> score, semitones, soundfont);
  }

  /** All that a song's lead does not sing. It may turn out to be nothing: no frames. */
  public static BackingRecipe ofSong(SongFile file, int semitones, @Nullable Path soundfont) {
    return played(
        "song", file.content(), () -> SongReader.accompaniment(file), semitones, soundfont);
  }

  /** The same backing at a share of its written tempo, in the same key. */
  public BackingRecipe atTempo(int percent) {
    return new BackingRecipe(this, percent);
  }

  /** The same for the same sound. */
  public String name() {
    return tempoPercent == SongChoices.WRITTEN_TEMPO ? name : name + "-" + tempoPercent;
  }

  StereoStream open() {
    return sound.apply(tempoPercent);
  }

  private static BackingRecipe played(
      String kind, byte[] content, Supplier<Score> notes, int semitones, @Nullable Path soundfont) {
    // The instruments change key by the shortest way, and keep their octave.
    int shift = Math.floorMod(semitones + 6, 12) - 6;
    return new BackingRecipe(
        kind + " " + shift + " " + (soundfont == null ? "" : stamp(soundfont)),
        content,
        tempo -> {
          Score score = Arrangement.atTempo(notes.get(), tempo);
          if (score.events().isEmpty()) {
            return (left, right) -> 0;
          } else if (soundfont == null) {
            throw new SabiaException(
                "The backing needs a soundfont; install the package timgm6mb-soundfont.");
          }
          return new GeneralMidiRenderer(score, shift, soundfont);
        });
  }

  private static String stamp(Path file) {
    return file.toAbsolutePath()
        + " "
        + file.toFile().length()
        + " "
        + file.toFile().lastModified();
  }
}
