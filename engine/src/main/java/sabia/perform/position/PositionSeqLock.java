package sabia.perform.position;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import sabia.song.Song;

/**
 * Shows the audio thread's position to the others. It is a sequence lock: the one writer never
 * waits, and a reader tries again if the version was odd or has moved.
 */
public final class PositionSeqLock {
  private final AtomicInteger version = new AtomicInteger();
  private volatile int setList;
  private volatile int program;
  private volatile @Nullable Song song;
  private volatile int step;
  private volatile long sung;
  private volatile boolean looping;
  private volatile int slot;
  private volatile String voice = "";

  public void post(
      int setList,
      int program,
      @Nullable Song song,
      int step,
      long sung,
      boolean looping,
      int slot,
      String voice) {
    version.incrementAndGet();
    this.setList = setList;
    this.program = program;
    this.song = song;
    this.step = step;
    this.sung = sung;
    this.looping = looping;
    this.slot = slot;
    this.voice = voice;
    version.incrementAndGet();
  }

  public Position read() {
    while (true) {
      int before = version.get();
      Position position = new Position(setList, program, song, step, sung, looping, slot, voice);
      if (before % 2 == 0 && version.get() == before) {
        return position;
      }
      Thread.onSpinWait();
    }
  }
}
