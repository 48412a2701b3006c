package sabia.sound.keyboard;

import com.sun.jna.Memory;

/** Sets a serial port up for MIDI, through Linux's {@code termios2}, which takes any speed. */
final class SerialLine {
  private static final int TCGETS2 = 0x802C542A;
  private static final int TCSETS2 = 0x402C542B;

  // The layout of struct termios2.
  private static final int SIZE = 44;
  private static final int INPUT_FLAGS = 0;
  private static final int CONTROL_FLAGS = 8;
  private static final int VMIN = 17 + 6;
  private static final int INPUT_SPEED = 36;
  private static final int OUTPUT_SPEED = 40;

  private static final int IGNBRK = 0x1;
  private static final int IGNPAR = 0x4;
  private static final int INPCK = 0x10;
  private static final int CS8 = 0x30;
  private static final int CREAD = 0x80;
  private static final int CLOCAL = 0x800;
  private static final int BOTHER = 0x1000;

  private SerialLine() {}

  /**
   * Leaves anything but a terminal alone. By default a terminal would hold bytes back until a new
   * line, turn key 13 into key 10, and swallow keys 17 and 19.
   *
   * @return false if the port refused
   */
  static boolean makeRaw(int descriptor, int baud) {
    try (Memory termios = new Memory(SIZE)) {
      if (Libc.ioctl(descriptor, TCGETS2, termios) < 0) {
        return true;
      }
      termios.clear();
      // Plugging a cable in makes breaks and framing errors, which are not data.
      termios.setInt(INPUT_FLAGS, IGNBRK | IGNPAR | INPCK);
      termios.setInt(CONTROL_FLAGS, CS8 | CREAD | CLOCAL | BOTHER);
      termios.setByte(VMIN, (byte) 1);
      termios.setInt(INPUT_SPEED, baud);
      termios.setInt(OUTPUT_SPEED, baud);
      return Libc.ioctl(descriptor, TCSETS2, termios) == 0;
    }
  }
}
