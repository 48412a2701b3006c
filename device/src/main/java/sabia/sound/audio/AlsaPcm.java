package sabia.sound.audio;

import com.sun.jna.Memory;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.NativeLongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.nio.ByteBuffer;
import sabia.SabiaException;

/** Opens an ALSA device, and agrees on the nearest format, channels, rate and buffer it has. */
final class AlsaPcm implements Pcm {
  private static final int DENIED = -13;
  private static final int BUSY = -16;

  private final String device;
  private final Pointer pcm;
  private final SampleFormat format;
  private final int channels;
  private final Output.Shape shape;
  private final Memory samples;
  private final ByteBuffer sampleBytes;
  private final Memory delayFrames = new Memory(Long.BYTES);

  static AlsaPcm open(String device, int rate, Buffering buffering) {
    Pointer pcm;
    try {
      PointerByReference handle = new PointerByReference();
      check(device, Asound.snd_pcm_open(handle, device, Asound.STREAM_PLAYBACK, Asound.NONBLOCK));
      pcm = handle.getValue();
    } catch (LinkageError e) {
      throw new SabiaException(
          "ALSA's library could not be loaded: install the package libasound2.", e);
    }
    try (Memory params = new Memory(Asound.snd_pcm_hw_params_sizeof())) {
      params.clear();
      return new AlsaPcm(device, pcm, params, rate, buffering);
    } catch (SabiaException e) {
      Asound.snd_pcm_close(pcm);
      throw e;
    }
  }

  private AlsaPcm(String device, Pointer pcm, Pointer params, int wantedRate, Buffering buffering) {
    this.device = device;
    this.pcm = pcm;
    check(device, Asound.snd_pcm_hw_params_any(pcm, params));
    // ALSA's own rate converter is linear by default, and dulls the consonants.
    check(device, Asound.snd_pcm_hw_params_set_rate_resample(pcm, params, 0));
    check(device, Asound.snd_pcm_hw_params_set_access(pcm, params, Asound.ACCESS_RW_INTERLEAVED));
    // The rate comes before the format, because some cards offer their best format at few rates.
    IntByReference rate = new IntByReference(wantedRate);
    check(device, Asound.snd_pcm_hw_params_set_rate_near(pcm, params, rate, null));
    IntByReference channelCount = new IntByReference(2);
    check(device, Asound.snd_pcm_hw_params_set_channels_near(pcm, params, channelCount));
    channels = channelCount.getValue();
    format = chooseFormat(params);

    long wantedPeriod = (long) buffering.periodFrames() * Math.max(1, rate.getValue() / 44_100);
    NativeLongByReference frames = new NativeLongByReference(new NativeLong(wantedPeriod));
    check(device, Asound.snd_pcm_hw_params_set_period_size_near(pcm, params, frames, null));
    int periodFrames = frames.getValue().intValue();
    frames.setValue(new NativeLong((long) periodFrames * buffering.periods()));
    check(device, Asound.snd_pcm_hw_params_set_buffer_size_near(pcm, params, frames));
    check(device, Asound.snd_pcm_hw_params(pcm, params));

    shape = new Output.Shape(rate.getValue(), periodFrames, frames.getValue().intValue());
    samples = new Memory((long) shape.bufferFrames() * channels * format.bytes);
    sampleBytes = samples.getByteBuffer(0, samples.size());
  }

  private SampleFormat chooseFormat(Pointer params) {
    for (SampleFormat candidate : SampleFormat.values()) {
      if (Asound.snd_pcm_hw_params_set_format(pcm, params, candidate.alsaCode) >= 0) {
        return candidate;
      }
    }
    throw new SabiaException(
        "The sound device %s takes no 16-, 24- or 32-bit samples: name it through ALSA's plug layer."
            .formatted(device),
        new FormatRefusal());
  }

  private static void check(String device, int result) {
    if (result >= 0) {
      return;
    }
    String cure =
        switch (result) {
          case BUSY -> "stop the program that has it, such as PipeWire or PulseAudio";
          case DENIED -> "add your user to the audio group";
          default -> "plug a sound card in, or name another";
        };
    throw new SabiaException(
        "The sound device %s did not open (%s): %s."
            .formatted(device, Asound.snd_strerror(result), cure));
  }

  @Override
  public String device() {
    return device;
  }

  @Override
  public int delay() {
    int result = Asound.snd_pcm_delay(pcm, delayFrames);
    // A C long's low half, on a little-endian machine.
    return result < 0 ? result : delayFrames.getInt(0);
  }

  @Override
  public Output.Shape shape() {
    return shape;
  }

  @Override
  public int prepare() {
    return Asound.snd_pcm_prepare(pcm);
  }

  @Override
  public int available() {
    return Asound.snd_pcm_avail(pcm);
  }

  @Override
  public int await(int timeoutMillis) {
    return Asound.snd_pcm_wait(pcm, timeoutMillis);
  }

  @Override
  public int write(float[] left, float[] right, int frames) {
    format.encode(left, right, frames, channels, sampleBytes);
    return Asound.snd_pcm_writei(pcm, samples, frames);
  }

  @Override
  public void close() {
    Asound.snd_pcm_close(pcm);
    samples.close();
    delayFrames.close();
  }
}
