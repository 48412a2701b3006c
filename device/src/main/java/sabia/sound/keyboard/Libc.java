package sabia.sound.keyboard;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/**
 * What Java's files cannot do: open without waiting or gaining a controlling terminal, read with a
 * time limit, and set a serial port's speed. The numbers are Linux's on x86, ARM and RISC-V.
 */
final class Libc {
  static final int O_RDONLY = 0;
  static final int O_RDWR = 2;
  static final int O_NOCTTY = 0x100;
  static final int O_NONBLOCK = 0x800;
  static final int O_CLOEXEC = 0x80000;
  static final short POLLIN = 1;
  static final int ENOENT = 2;
  static final int EINTR = 4;
  static final int EAGAIN = 11;
  static final int EACCES = 13;
  static final int EBUSY = 16;
  static final int ENODEV = 19;
  static final int EINVAL = 22;
  static final int ENOSPC = 28;

  static {
    Native.register(Libc.class, Platform.C_LIBRARY_NAME);
  }

  private Libc() {}

  static native int open(String path, int flags);

  static native int close(int descriptor);

  static native int poll(Pointer requests, int count, int timeoutMillis);

  static native int read(int descriptor, byte[] into, int count);

  static native int ioctl(int descriptor, int request, Pointer argument);

  static native String strerror(int error);
}
