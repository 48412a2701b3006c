package sabia.sound.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.backing.BackingStream;
import sabia.backing.ClickTrack;
import sabia.link.SoundCommand;
import sabia.link.StatusWriter;
import sabia.perform.Instrument;
import sabia.song.Song;
import sabia.threads.RepeatingTask;

/** The backing that the host has named. It is read ahead here, so it plays on without the host. */
final class HeldBacking implements AutoCloseable {
  private static final int ROUND_MILLIS = 25;

  private final Instrument instrument;
  private final StatusWriter status;
  private final Consumer<String> log;
  private @Nullable RepeatingTask winding;
  private volatile @Nullable String fault;

  /** The one before the last lends its memory to the next, as the last may still be fading out. */
  private @Nullable BackingStream last;

  private @Nullable BackingStream beforeLast;
  private boolean inUse;

  HeldBacking(Instrument instrument, StatusWriter status, Consumer<String> log) {
    this.instrument = instrument;
    this.status = status;
    this.log = log;
  }

  void start() {
    winding = RepeatingTask.start("sabia-backing", ROUND_MILLIS, this::wind);
  }

  @Nullable String fault() {
    return fault;
  }

  synchronized void use(Song song, SoundCommand.UseBacking use) {
    Path file = use.file();
    long[] beats = use.beatFrames();
    fault = null;
    if (!inUse || last == null || !last.file().equals(file)) {
      release();
      if (file != null) {
        open(file);
      }
    }
    instrument.setBacking(song, inUse ? last : beats == null ? null : new ClickTrack(beats));
  }

  private void open(Path file) {
    try {
      BackingStream next = BackingStream.open(file, beforeLast);
      beforeLast = last;
      last = next;
      inUse = true;
      wind();
    } catch (IOException e) {
      fail("The backing " + file + " could not be read; check the disk.");
    }
  }

  private synchronized void wind() {
    try {
      if (inUse && last != null) {
        last.windTo(status.clockFrame());
      }
    } catch (SabiaException e) {
      release();
      fail(String.valueOf(e.getMessage()));
    }
  }

  private void fail(String sentence) {
    fault = sentence;
    log.accept(sentence);
  }

  private synchronized void release() {
    inUse = false;
    if (last != null) {
      last.close();
    }
  }

  @Override
  public void close() {
    if (winding != null) {
      winding.close();
    }
    release();
  }
}
