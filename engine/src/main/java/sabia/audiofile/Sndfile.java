package sabia.audiofile;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import java.io.Closeable;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;

/** The one decoder of sound files, libsndfile: WAV, AIFF, AU, FLAC, Ogg, Opus, MP3 and more. */
final class Sndfile implements Closeable {
  private static final int READ_MODE = 0x10;
  private static final int SEEK_SET = 0;
  private static final int SEEK_CUR = 1;
  private static final float LOUDEST_SAMPLE = 64;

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

  /** Where the file's bytes come from, as {@link FileChannel#read(ByteBuffer, long)} gives them. */
  private interface Bytes {
    int read(ByteBuffer into, long position) throws IOException;
  }

  private static @Nullable Calls loaded;

  final Info info = new Info();
  private final Calls calls = load();
  private final VirtualIo io = new VirtualIo();
  private final Bytes content;
  private final long size;
  private final Pointer file;
  private long position;
  private boolean closed;

  /** An exception cannot pass through the library, so it waits here. */
  private @Nullable IOException fault;

  Sndfile(String name, byte[] content) throws IOException {
    this(
        name,
        content.length,
        (into, at) -> {
          int count = (int) Math.min(into.remaining(), content.length - at);
          into.put(content, (int) at, count);
          return count;
        });
  }

  /** The channel stays the caller's to close. */
  Sndfile(String name, FileChannel channel) throws IOException {
    this(name, channel.size(), channel::read);
  }

  private Sndfile(String name, long size, Bytes content) throws IOException {
    this.content = content;
    this.size = size;
    io.length = user -> size;
    io.tell = user -> position;
    io.seek = (offset, whence, user) -> seek(offset, whence);
    io.read = (bytes, count, user) -> copyTo(bytes, count);
    Pointer opened = calls.sf_open_virtual(io, READ_MODE, info, Pointer.NULL);
    if (opened == null) {
      throwFault();
      throw new SabiaException(
          isMp4()
              ? name + " is an M4A or MP4 file, which cannot be read; export it as WAV or MP3."
              : name + " is not a WAV, FLAC, Ogg, AIFF or MP3 file that can be read.");
    }
    file = opened;
  }

  /**
   * Puts up to so many frames in the array, channel by channel, and returns how many there were.
   * Floats may pass full scale, as programs do write them; those that are no sound become 0.
   */
  int read(float[] interleaved, int frames) throws IOException {
    int wanted = Math.min(frames, interleaved.length / info.channels);
    int count = closed ? 0 : (int) calls.sf_readf_float(file, interleaved, wanted);
    throwFault();
    for (int i = 0; i < count * info.channels; i++) {
      interleaved[i] = Math.abs(interleaved[i]) <= LOUDEST_SAMPLE ? interleaved[i] : 0;
    }
    return count;
  }

  @Override
  public void close() {
    try {
      if (!closed) {
        closed = true;
        calls.sf_close(file);
      }
    } finally {
      // The library calls back until now, and JNA frees callbacks that are collected.
      Reference.reachabilityFence(io);
    }
  }

  private void throwFault() throws IOException {
    if (fault != null) {
      throw fault;
    }
  }

  private boolean isMp4() throws IOException {
    ByteBuffer kind = ByteBuffer.allocate(4);
    return size >= 8
        && content.read(kind, 4) == 4
        && StandardCharsets.ISO_8859_1.decode(kind.flip()).toString().equals("ftyp");
  }

  private long seek(long offset, int whence) {
    long from = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? position : size;
    position = Math.max(0, from + offset);
    return position;
  }

  private long copyTo(Pointer bytes, long wanted) {
    int count = (int) Math.max(0, Math.min(Math.min(wanted, Integer.MAX_VALUE), size - position));
    if (count == 0) {
      return 0;
    }
    ByteBuffer into = bytes.getByteBuffer(0, count);
    try {
      for (int got = 1; got > 0 && into.hasRemaining(); ) {
        got = content.read(into, position + into.position());
      }
    } catch (IOException e) {
      fault = e;
    }
    position += into.position();
    return into.position();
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
