package sabia.sound.keyboard;

import com.sun.jna.Memory;
import java.nio.file.Path;

/**
 * A card's control device, which alone can name a MIDI device's cables and say which of them is to
 * be opened. Where it does not open, there are no names, and an opening takes the next free cable.
 */
final class CardControl implements AutoCloseable {
  // From Linux's sound/asound.h.
  private static final int RAWMIDI_INFO = 0xC10C5541;
  private static final int RAWMIDI_PREFER_SUBDEVICE = 0x40045542;
  private static final int STREAM_INPUT = 1;

  // The layout of struct snd_rawmidi_info.
  private static final int INFO_SIZE = 268;
  private static final int DEVICE = 0;
  private static final int SUBDEVICE = 4;
  private static final int STREAM = 8;
  private static final int SUBNAME = 164;

  private final int descriptor;

  CardControl(Path root, int card) {
    descriptor =
        RawConnection.openFile(
            root.resolve("dev/snd/controlC" + card),
            Libc.O_RDONLY | Libc.O_NONBLOCK | Libc.O_CLOEXEC);
  }

  Cable cable(int device, int number) {
    try (Memory info = new Memory(INFO_SIZE)) {
      info.clear();
      info.setInt(DEVICE, device);
      info.setInt(SUBDEVICE, number - 1);
      info.setInt(STREAM, STREAM_INPUT);
      boolean known = Libc.ioctl(descriptor, RAWMIDI_INFO, info) == 0;
      return new Cable(number, known ? info.getString(SUBNAME, "UTF-8") : "");
    }
  }

  /** Holds for what this thread opens, until this is closed. */
  void prefer(Cable cable) {
    try (Memory subdevice = new Memory(Integer.BYTES)) {
      subdevice.setInt(0, cable.number() - 1);
      Libc.ioctl(descriptor, RAWMIDI_PREFER_SUBDEVICE, subdevice);
    }
  }

  @Override
  public void close() {
    if (descriptor >= 0) {
      Libc.close(descriptor);
    }
  }
}
