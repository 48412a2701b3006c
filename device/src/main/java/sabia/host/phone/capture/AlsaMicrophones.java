package sabia.host.phone.capture;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.sound.audio.Card;
import sabia.web.instrument.InstrumentApi.Device;
import sabia.web.voices.Microphones;

/**
 * Captures through libasound, on the caller's thread, with a buffer too long for a pause to matter.
 */
public final class AlsaMicrophones implements Microphones {
  private static final String DEFAULT = "default";
  private static final int STREAM_CAPTURE = 1;
  private static final int NONBLOCK = 1;
  private static final int FORMAT_S16_LE = 2;
  private static final int ACCESS_RW_INTERLEAVED = 3;
  private static final int CHANNELS = 2;
  private static final int FRAME_BYTES = 4;
  private static final int INTERRUPTED = -4;
  private static final int BUFFER_MICROS = 500_000;
  private static final int READ_FRAMES = 2400;

  /** ALSA's converter dulls consonants, so it is left for a card that has none of these rates. */
  private static final int[] RATES = {48_000, 44_100, 32_000, 16_000};

  /** The library's own names. */
  interface CaptureCalls extends Library {
    int snd_lib_error_set_handler(Pointer handler);

    String snd_strerror(int error);

    int snd_pcm_open(PointerByReference pcm, String name, int stream, int mode);

    int snd_pcm_nonblock(Pointer pcm, int nonblock);

    int snd_pcm_set_params(
        Pointer pcm, int format, int access, int channels, int rate, int resample, int micros);

    int snd_pcm_start(Pointer pcm);

    NativeLong snd_pcm_readi(Pointer pcm, byte[] samples, NativeLong frames);

    int snd_pcm_close(Pointer pcm);
  }

  private record AlsaInput(CaptureCalls alsa, Pointer pcm, int rate) implements Input {
    @Override
    public byte[] read() {
      byte[] samples = new byte[READ_FRAMES * FRAME_BYTES];
      int frames = INTERRUPTED;
      while (frames == INTERRUPTED) {
        frames = alsa.snd_pcm_readi(pcm, samples, new NativeLong(READ_FRAMES)).intValue();
      }
      return Arrays.copyOf(samples, Math.max(0, frames) * FRAME_BYTES);
    }

    @Override
    public void close() {
      alsa.snd_pcm_close(pcm);
    }
  }

  private final Path root;
  private @Nullable CaptureCalls loaded;

  /** Takes the folder that holds {@code proc} and {@code dev}. */
  public AlsaMicrophones(Path root) {
    this.root = root;
  }

  /** On a desktop, the sound server holds the cards, and only the default device opens. */
  @Override
  public List<Device> list() {
    List<Device> devices = new ArrayList<>();
    List<Card> cards = new ArrayList<>(Card.list(root));
    cards.sort(Comparator.comparing(card -> !card.driver().startsWith("USB")));
    for (Card card : cards) {
      for (Path file : card.deviceFiles(root, "pcmC%dD*c").stream().limit(1).toList()) {
        String number = String.valueOf(file.getFileName()).replaceAll(".*D|c", "");
        devices.add(new Device("plughw:CARD=" + card.id() + ",DEV=" + number, card.name()));
      }
    }
    if (!devices.isEmpty() || hasDefault()) {
      devices.add(new Device(DEFAULT, DEFAULT));
    }
    return devices;
  }

  /** An ALSA name can write files and run programs, so only a listed one is opened. */
  @Override
  public Input open(String device) {
    if (list().stream().noneMatch(listed -> listed.value().equals(device))) {
      throw new SabiaException(
          "The instrument has no such microphone; plug it in, or choose another.");
    }
    CaptureCalls alsa = calls();
    Pointer pcm = handle(device);
    try {
      check(alsa.snd_pcm_nonblock(pcm, 0));
      int rate =
          Arrays.stream(RATES).filter(each -> configure(pcm, each, 0) >= 0).findFirst().orElse(0);
      if (rate == 0) {
        rate = RATES[0];
        check(configure(pcm, rate, 1));
      }
      // As it is set up, a read would start it only by asking for a whole buffer.
      check(alsa.snd_pcm_start(pcm));
      return new AlsaInput(alsa, pcm, rate);
    } catch (SabiaException e) {
      alsa.snd_pcm_close(pcm);
      throw e;
    }
  }

  private int configure(Pointer pcm, int rate, int resample) {
    return calls()
        .snd_pcm_set_params(
            pcm, FORMAT_S16_LE, ACCESS_RW_INTERLEAVED, CHANNELS, rate, resample, BUFFER_MICROS);
  }

  private boolean hasDefault() {
    try {
      return calls().snd_pcm_close(handle(DEFAULT)) >= 0;
    } catch (SabiaException none) {
      return false;
    }
  }

  /** A busy device fails at once, rather than hold the request. */
  private Pointer handle(String device) {
    PointerByReference pcm = new PointerByReference();
    check(calls().snd_pcm_open(pcm, device, STREAM_CAPTURE, NONBLOCK));
    return pcm.getValue();
  }

  private void check(int result) {
    if (result < 0) {
      throw new SabiaException(
          "The microphone did not open ("
              + calls().snd_strerror(result)
              + "); stop any program that has it, or choose another.");
    }
  }

  private synchronized CaptureCalls calls() {
    if (loaded == null) {
      try {
        loaded = Native.load("libasound.so.2", CaptureCalls.class);
      } catch (UnsatisfiedLinkError e) {
        throw new SabiaException(
            "ALSA's library could not be loaded: install the package libasound2.", e);
      }
      // It would print each rate that it refuses. This C function ignores its arguments.
      loaded.snd_lib_error_set_handler(NativeLibrary.getProcess().getFunction("getpid"));
    }
    return loaded;
  }
}
