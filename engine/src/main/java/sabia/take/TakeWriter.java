package sabia.take;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sabia.audiofile.SoundFileWriter;
import sabia.files.AtomicFile;
import sabia.song.Step;
import sabia.synth.Ensemble;
import sabia.synth.Synthesizer;
import sabia.take.capture.TakeRing;

/**
 * Puts what a ring brings in the takes' folder. A take that cannot go on is kept as far as it went.
 */
public final class TakeWriter implements TakeRing.Reader, AutoCloseable {
  private static final long MAX_FRAMES = 3600L * Synthesizer.SAMPLE_RATE;

  /** A forgotten recording must not leave the songs and settings with no room. */
  private static final long SPARE_BYTES = 100L << 20;

  private final TakeFolder takes;
  private final Supplier<String> openSong;
  private final Consumer<String> log;
  private final Consumer<String> cutShort;
  private Take.Builder calls = new Take.Builder();
  private @Nullable SoundFileWriter wav;
  private int number;
  private boolean hasWords;
  private String song = "";
  private volatile @Nullable String fault;

  /**
   * Writes nothing until a take starts.
   *
   * @param openSong gives the title of the song that is open
   * @param log is told of each take that is saved
   * @param cutShort is told why a take was ended early; the instrument may still be recording
   */
  public TakeWriter(
      TakeFolder takes,
      Supplier<String> openSong,
      Consumer<String> log,
      Consumer<String> cutShort) {
    this.takes = takes;
    this.openSong = openSong;
    this.log = log;
    this.cutShort = cutShort;
  }

  /** What cut the latest take short. Any thread may ask. */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  @Override
  public Ensemble start() {
    close();
    fault = null;
    try {
      number = takes.claim();
      hasWords = false;
      song = openSong.get();
      takes.label(number, song);
      wav = SoundFileWriter.create(takes.wav(number));
    } catch (IOException e) {
      takes.finish();
      fail(unwritable());
    }
    return calls.singers();
  }

  @Override
  public void sound(float[] left, float[] right, int offset, int frames) {
    SoundFileWriter writer = wav;
    if (writer == null) {
      return;
    }
    try {
      long second = writer.frames() / Synthesizer.SAMPLE_RATE;
      writer.write(left, right, offset, frames);
      calls.pass(frames);
      if (writer.frames() >= MAX_FRAMES || calls.isFull()) {
        giveUp("The take has reached its limit, and has ended; start another.");
      } else if (writer.frames() / Synthesizer.SAMPLE_RATE > second
          && takes.folder().toFile().getUsableSpace() < SPARE_BYTES) {
        giveUp("The take has ended, as the disk is nearly full; remove some takes.");
      }
    } catch (IOException e) {
      giveUp(unwritable());
    }
  }

  @Override
  public void voice(int slot, String name) {
    calls.voice(slot, name);
  }

  @Override
  public void word(int index, Step step) {
    calls.word(index, step);
    // The player may start the take first, and then choose the song.
    if (wav != null && !hasWords && !openSong.get().equals(song)) {
      try {
        takes.label(number, openSong.get());
      } catch (IOException e) {
        giveUp(unwritable());
      }
    }
    hasWords = true;
  }

  @Override
  public void backing(int frame, int semitones, float level) {
    calls.backing(frame, semitones, level);
  }

  @Override
  public void stop(boolean overran) {
    if (overran && wav != null) {
      giveUp("The take has ended, as the disk could not keep up; use a faster card.");
    }
    close();
  }

  /** Saves the take that is being written, if there is one. */
  @Override
  public void close() {
    SoundFileWriter writer = wav;
    Take.Builder finished = calls;
    wav = null;
    calls = new Take.Builder();
    if (writer == null) {
      return;
    }
    try {
      try (writer) {
        AtomicFile.write(takes.midi(number), finished.build().midi());
      }
      try (FileChannel written = FileChannel.open(takes.wav(number), StandardOpenOption.WRITE)) {
        written.force(true);
      }
      log.accept("Saved " + takes.wav(number) + " and its MIDI file.");
    } catch (IOException e) {
      fail(unwritable());
    } finally {
      takes.finish();
    }
  }

  private void giveUp(String reason) {
    fail(reason);
    close();
  }

  /** Once for a take: its first trouble is the cause of the rest. */
  private void fail(String reason) {
    if (fault == null) {
      fault = reason;
      cutShort.accept(reason);
    }
  }

  private String unwritable() {
    return "The take could not be saved in %s; check its permissions and free space."
        .formatted(takes.folder());
  }
}
