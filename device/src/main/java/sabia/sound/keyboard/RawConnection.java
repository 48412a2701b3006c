package sabia.sound.keyboard;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import sabia.SabiaException;
import sabia.threads.RealTime;
import sabia.threads.RepeatingTask;
import sabia.threads.StarvationGuard;

/** Reads MIDI bytes from a device file or a FIFO, on a thread that sleeps until they come. */
final class RawConnection implements MidiPort.Connection {
  private final int descriptor;
  private final Keyboard keyboard;
  private final Thread thread = new Thread(this::run, "sabia-midi");
  private final StarvationGuard guard = new StarvationGuard();
  private volatile boolean closed;

  private RawConnection(int descriptor, Keyboard keyboard) {
    this.descriptor = descriptor;
    this.keyboard = keyboard;
  }

  /**
   * Nothing for a card's cable that has no device behind it: a MIDI 2.0 keyboard may list sixteen,
   * of which the inactive answer so.
   */
  static Optional<MidiPort.Connection> open(
      Path file, boolean fifo, boolean cable, int baud, Supplier<Keyboard> keyboards) {
    // Being a writer too keeps a FIFO from ending, so a key stays down from one writer to the next.
    int access = fifo ? Libc.O_RDWR : Libc.O_RDONLY;
    int descriptor = openFile(file, access | Libc.O_NONBLOCK | Libc.O_NOCTTY | Libc.O_CLOEXEC);
    if (descriptor < 0) {
      int error = Native.getLastError();
      if (cable && error == Libc.ENODEV) {
        return Optional.empty();
      }
      throw refusal(file, error);
    }
    if (!SerialLine.makeRaw(descriptor, baud)) {
      Libc.close(descriptor);
      throw new SabiaException(
          "The serial port %s refuses %d baud: set another midi baud.".formatted(file, baud));
    }
    RawConnection connection = new RawConnection(descriptor, keyboards.get());
    connection.thread.start();
    return Optional.of(connection);
  }

  /** Returns the descriptor, or -1. It may be the first native call of all. */
  static int openFile(Path file, int flags) {
    try {
      return Libc.open(file.toString(), flags);
    } catch (LinkageError e) {
      throw new SabiaException(
          "JNA's native code could not be loaded: make the cache folder writable and executable.",
          e);
    }
  }

  private static SabiaException refusal(Path file, int error) {
    String cure =
        switch (error) {
          case Libc.EACCES -> "join its group (audio, or dialout for a serial port)";
          case Libc.EBUSY -> "stop the program that has it";
          default -> "plug it in again, or name another";
        };
    return new SabiaException(
        "The MIDI port %s did not open (%s): %s.".formatted(file, Libc.strerror(error), cure));
  }

  private void run() {
    RealTime.enter(RealTime.MIDI);
    byte[] bytes = new byte[256];
    try (Memory request = new Memory(8)) {
      request.setInt(0, descriptor);
      request.setShort(4, Libc.POLLIN);
      boolean there = true;
      while (there && !closed) {
        there = readOnce(request, bytes);
      }
    } finally {
      keyboard.unplug();
      Libc.close(descriptor);
    }
  }

  /** False once the port has gone. */
  private boolean readOnce(Memory request, byte[] bytes) {
    long beforeNanos = System.nanoTime();
    int ready = Libc.poll(request, 1, Keyboard.WATCH_MILLIS);
    long arrivalNanos = System.nanoTime();
    if (ready == 0) {
      guard.waited(beforeNanos, arrivalNanos);
      // Not the time now: this thread may have been held up since, with bytes waiting.
      keyboard.quietUntil(beforeNanos + Keyboard.WATCH_MILLIS * 1_000_000L);
      return true;
    }
    int count = ready < 0 ? ready : Libc.read(descriptor, bytes, bytes.length);
    int error = count < 0 ? Native.getLastError() : 0;
    guard.waited(beforeNanos, arrivalNanos);
    if (count < 0) {
      return error == Libc.EAGAIN || error == Libc.EINTR;
    }
    keyboard.receive(bytes, count, arrivalNanos);
    return count > 0;
  }

  @Override
  public boolean isAlive() {
    return thread.isAlive();
  }

  @Override
  public void close() {
    closed = true;
    RepeatingTask.join(thread);
  }
}
