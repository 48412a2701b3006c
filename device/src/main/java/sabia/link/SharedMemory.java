package sabia.link;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import sabia.SabiaException;
import sabia.ring.RecordRing;
import sabia.ring.SequenceLock;
import sabia.take.capture.TakeRing;

/**
 * One process's view of the memory that both map. The launcher holds its file open, with no name,
 * so it outlives either process and nothing is ever left of it. Each part has one writer.
 */
public final class SharedMemory {
  /** Single numbers. */
  public enum Word {
    /** From the host: not 0 once {@code ready} has been said. The launcher reads its first byte. */
    READY,
    HOST_PID,
    /** Rises for as long as the host runs. */
    HOST_BEATS,
    /** The port that the page was given, which the next host takes again. */
    PAGE_PORT,

    /** From the sound process, as are all the rest. */
    SOUND_PID,
    /** Rises with each period. */
    SOUND_BEATS,
    /** How many sound processes there have been, the present one included. */
    LIFE,
    /** The last life in which a key could sound. */
    PLAYING_LIFE,
    /** The digest of the songs that it has. */
    SONGS,
    /** Not 0 while it is glad to take songs that it does not need at once. */
    HAS_SPARE_ROOM,
    /** A count of the keys struck, and of the panics. */
    KEYS,
    UNDERRUNS,
    OVERFLOWS,
    /** From the writing of a period to its being heard. */
    DELAY_MICROS,
    /** The collections that nobody asked for, while anything sounded. */
    COLLECTIONS_SOUNDING,
    /** What it has allocated since it began to play. */
    ALLOCATED_KILOBYTES
  }

  /** In {@link #heard}, in place of a MIDI message: the pairing button was pressed. */
  public static final int PAIR = -1;

  private static final int PAGE_BYTES = 4096;
  private static final int SMALL_RING_BYTES = RecordRing.HEADER_BYTES + (1 << 14);
  private static final int COMMAND_BYTES = RecordRing.HEADER_BYTES + (1 << 19);
  private static final int REPORT_BYTES = 1 << 17;
  private static final int BYTES =
      2 * PAGE_BYTES
          + REPORT_BYTES
          + COMMAND_BYTES
          + 2 * SMALL_RING_BYTES
          + SoundRing.BYTES
          + TakeRing.BYTES;

  /** To the sound process: {@link SoundCommand}s, in chunks. */
  public final RecordRing commands;

  /** To the sound process: the page's keys and actions, an int each. They pass any command. */
  public final RecordRing events;

  /** To the host: the keyboards' messages, an int each. */
  public final RecordRing heard;

  /** Written each period, by {@link StatusWriter}. */
  public final SequenceLock status;

  /** A {@link SoundReport}. */
  public final SequenceLock report;

  public final SoundRing sound;
  public final TakeRing takes;
  private final ByteBuffer words;

  private SharedMemory(ByteBuffer all) {
    words = cut(all, PAGE_BYTES);
    status = new SequenceLock(cut(all, PAGE_BYTES));
    report = new SequenceLock(cut(all, REPORT_BYTES));
    commands = new RecordRing(cut(all, COMMAND_BYTES));
    events = new RecordRing(cut(all, SMALL_RING_BYTES));
    heard = new RecordRing(cut(all, SMALL_RING_BYTES));
    sound = new SoundRing(cut(all, SoundRing.BYTES));
    takes = new TakeRing(cut(all, TakeRing.BYTES));
  }

  /** The memory that the launcher has handed to this process. */
  public static SharedMemory inherited() {
    String file = System.getProperty("sabia.memory");
    if (file == null) {
      throw new SabiaException("The instrument is two processes: start it with 'sabia play'.");
    }
    return map(Path.of(file));
  }

  /** The file is empty at first. */
  public static SharedMemory map(Path file) {
    return new SharedMemory(mapped(file, BYTES));
  }

  /** The start of a file, which grows to that size, and is all in RAM. */
  public static ByteBuffer mapped(Path file, int bytes) {
    try (FileChannel channel = FileChannel.open(file, READ, WRITE)) {
      MappedByteBuffer all = channel.map(FileChannel.MapMode.READ_WRITE, 0, bytes);
      return all.load();
    } catch (IOException e) {
      throw new SabiaException("Sabiá's two processes cannot share memory; free some.", e);
    }
  }

  public int get(Word word) {
    int value = words.getInt(Integer.BYTES * word.ordinal());
    VarHandle.acquireFence();
    return value;
  }

  public void set(Word word, int value) {
    VarHandle.releaseFence();
    words.putInt(Integer.BYTES * word.ordinal(), value);
  }

  /** Puts an int in a ring of them, unless that is full. */
  public static boolean offer(RecordRing ring, int value) {
    ByteBuffer out = ring.claim(Integer.BYTES);
    if (out != null) {
      out.putInt(value);
      ring.commit();
    }
    return out != null;
  }

  /** Hands over the ints that are in a ring of them. */
  public static void drain(RecordRing ring, IntConsumer reader) {
    for (ByteBuffer in = ring.peek(); in != null; in = ring.peek()) {
      boolean whole = in.remaining() == Integer.BYTES;
      int value = whole ? in.getInt() : 0;
      ring.release();
      if (whole) {
        reader.accept(value);
      }
    }
  }

  private static ByteBuffer cut(ByteBuffer all, int bytes) {
    ByteBuffer part = all.slice(all.position(), bytes).order(ByteOrder.nativeOrder());
    all.position(all.position() + bytes);
    return part;
  }
}
