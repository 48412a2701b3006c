package sabia.audiofile;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import java.lang.ref.Reference;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;

/** A sound file in memory, decoded by libsndfile: WAV, AIFF, FLAC, Ogg, MP3 and more. */
final class Sndfile implements AutoCloseable {
  private static final int READ_MODE = 0x10;
  private static final int SEEK_SET = 0;
  private static final int SEEK_CUR = 1;

  /** The library's own names. Its {@code sf_count_t} has 64 bits on every system. */
  interface Calls extends Library {
    @Nullable Pointer sf_open_virtual(VirtualIo io, int mode, Info info, Pointer user);

    long sf_readf_float(Pointer file, float[] samples, long frames);

    int sf_close(Pointer file);
  }

  /** {@code SF_INFO}. */
  @Structure.FieldOrder({"frames", "rate", "channels", "format", "sections", "seekable"})
  public static final class Info extends Structure {
    public long frames;
    public int rate;
    public int channels;
    public int format;
    public int sections;
    public int seekable;
  }

  /** {@code SF_VIRTUAL_IO}. Reading needs no {@code write}. */
  @Structure.FieldOrder({"length", "seek", "read", "write", "tell"})
  public static final class VirtualIo extends Structure {
    public @Nullable Query length;
    public @Nullable Seek seek;
    public @Nullable Transfer read;
    public @Nullable Transfer write;
    public @Nullable Query tell;
  }

  /** Gives a number of bytes. */
  public interface Query extends Callback {
    long invoke(Pointer user);
  }

  /** As {@code lseek}. */
  public interface Seek extends Callback {
    long invoke(long offset, int whence, Pointer user);
  }

  /** As {@code read}. */
  public interface Transfer extends Callback {
    long invoke(Pointer bytes, long count, Pointer user);
  }

  private static @Nullable Calls loaded;

  final Info info = new Info();
  private final Calls calls = load();
  private final VirtualIo io = new VirtualIo();
  private final byte[] content;
  private final Pointer file;
  private long position;

  Sndfile(String name, byte[] content) {
    this.content = content;
    io.length = user -> content.length;
    io.tell = user -> position;
    io.seek = (offset, whence, user) -> seek(offset, whence);
    io.read = (bytes, count, user) -> copyTo(bytes, count);
    Pointer opened = calls.sf_open_virtual(io, READ_MODE, info, Pointer.NULL);
    if (opened == null) {
      throw new SabiaException(
          name + " is not a WAV, FLAC, Ogg, AIFF or MP3 file that can be read.");
    }
    file = opened;
  }

  /** Fills the array with whole frames, channel by channel, and returns how many there were. */
  int read(float[] interleaved) {
    return (int) calls.sf_readf_float(file, interleaved, interleaved.length / info.channels);
  }

  @Override
  public void close() {
    try {
      calls.sf_close(file);
    } finally {
      // The library calls back until now, and JNA frees callbacks that are collected.
      Reference.reachabilityFence(io);
    }
  }

  private long seek(long offset, int whence) {
    long from = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? position : content.length;
    position = Math.max(0, from + offset);
    return position;
  }

  private long copyTo(Pointer bytes, long wanted) {
    int count = (int) Math.max(0, Math.min(wanted, content.length - position));
    if (count > 0) {
      bytes.write(0, content, (int) position, count);
      position += count;
    }
    return count;
  }

  private static synchronized Calls load() {
    if (loaded == null) {
      try {
        loaded = Native.load("libsndfile.so.1", Calls.class);
      } catch (UnsatisfiedLinkError e) {
        throw new SabiaException(
            "Reading recordings needs the package libsndfile1; install it.", e);
      }
    }
    return loaded;
  }
}
