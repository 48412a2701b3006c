package sabia.sound.server;

import java.util.concurrent.atomic.AtomicInteger;
import sabia.link.SharedMemory;
import sabia.link.SharedMemory.Word;
import sabia.synth.Synthesizer;

/**
 * Keeps collections out of the music. The Serial collector runs only when its eden is full, so
 * whatever allocates asks here first, and eden is emptied on purpose while nothing sounds. One
 * thread calls all but {@link #hasRoom}, {@link #hasSpareRoom} and {@link #collections}.
 */
final class GarbageBudget {
  /** As {@code config/sound.options} sets it, less a little for the threads' own buffers. */
  static final long EDEN_BYTES = 14L << 20;

  /** For what cannot ask: a button, a keyboard that is pulled out, a line of the log. */
  private static final long RESERVE_BYTES = 1L << 20;

  /** Past this, what can wait does, and the next pause is used for a collection. */
  private static final long SPARE_BYTES = 4L << 20;

  /** The silence that is enough for a collection when a command is waiting for one. */
  private static final int REST_FRAMES = Synthesizer.SAMPLE_RATE;

  private final LiveMixer mixer;
  private final SharedMemory memory;
  private final AtomicInteger collections = new AtomicInteger();
  private boolean started;
  private long emptyBytes;
  private long knownBytes;
  private long allocatedBytes;
  private int knownSound;
  private volatile boolean spare = true;
  private volatile boolean room = true;

  GarbageBudget(LiveMixer mixer, SharedMemory memory) {
    this.mixer = mixer;
    this.memory = memory;
  }

  /** Until now there is room for anything. */
  void start() {
    collect();
    started = true;
  }

  /** Whether work that could wait had better be done now. */
  boolean hasSpareRoom() {
    return spare;
  }

  /** Whether work that should not wait, and takes little, can be done. */
  boolean hasRoom() {
    return room;
  }

  /** How many there have been on purpose. Each may cost the card a period of silence. */
  int collections() {
    return collections.get();
  }

  /** Whether so much may be allocated now; if not, ask again later. */
  boolean makeRoom(int bytes) {
    if (!started || edenBytes() + bytes + RESERVE_BYTES <= EDEN_BYTES) {
      return true;
    }
    boolean resting = mixer.silentFrames() >= REST_FRAMES;
    if (resting) {
      collect();
    }
    return resting;
  }

  void tend() {
    if (started && edenBytes() > SPARE_BYTES && mixer.isPaused()) {
      collect();
    }
    spare = !started || edenBytes() <= SPARE_BYTES || mixer.silentFrames() >= REST_FRAMES;
    room = spare || edenBytes() + RESERVE_BYTES < EDEN_BYTES;
    memory.set(Word.HAS_SPARE_ROOM, spare ? 1 : 0);
    memory.set(Word.ALLOCATED_KILOBYTES, (int) (allocatedBytes >> 10));
  }

  /** Only a collection makes the heap's use fall, so this also counts those that came unasked. */
  private long edenBytes() {
    long used = usedBytes();
    int sound = mixer.soundingBlocks();
    if (used < knownBytes) {
      emptyBytes = used;
      if (sound != knownSound || mixer.silentFrames() == 0) {
        memory.set(Word.COLLECTIONS_SOUNDING, memory.get(Word.COLLECTIONS_SOUNDING) + 1);
      }
    } else {
      allocatedBytes += used - knownBytes;
    }
    knownBytes = used;
    knownSound = sound;
    return used - emptyBytes;
  }

  private void collect() {
    collections.incrementAndGet();
    System.gc();
    emptyBytes = usedBytes();
    knownBytes = emptyBytes;
  }

  private static long usedBytes() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
