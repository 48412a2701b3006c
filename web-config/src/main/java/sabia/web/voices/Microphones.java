package sabia.web.voices;

import java.util.List;
import sabia.web.instrument.InstrumentApi.Device;

/** The inputs of the instrument's sound cards. Any thread may call it. */
public interface Microphones {
  /** An open input, for one thread. */
  interface Input extends AutoCloseable {
    int rate();

    /**
     * Waits for the next stretch, as 16-bit little-endian stereo. It is empty once any sound has
     * been lost, as when the card is pulled out.
     */
    byte[] read();

    @Override
    void close();
  }

  /** The likeliest first. */
  List<Device> list();

  /** Throws a {@link sabia.SabiaException} unless this is a listed device's value, and it opens. */
  Input open(String device);
}
