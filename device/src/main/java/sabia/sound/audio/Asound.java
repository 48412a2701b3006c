package sabia.sound.audio;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.NativeLongByReference;
import com.sun.jna.ptr.PointerByReference;
import org.jspecify.annotations.Nullable;

/**
 * libasound, by JNA's direct mapping. Frame counts are C longs, but are mapped as ints: both travel
 * in one register on 32- and 64-bit Linux, and a NativeLong would allocate.
 */
final class Asound {
  static final int STREAM_PLAYBACK = 0;
  static final int NONBLOCK = 1;
  static final int ACCESS_RW_INTERLEAVED = 3;

  static {
    Native.register(Asound.class, NativeLibrary.getInstance("libasound.so.2"));
    // libasound would print on every retry, and from the audio thread. A Java callback would
    // allocate there, so its messages go to a C function that ignores its arguments.
    snd_lib_error_set_handler(NativeLibrary.getProcess().getFunction("getpid"));
  }

  private Asound() {}

  private static native int snd_lib_error_set_handler(Pointer handler);

  static native String snd_strerror(int error);

  static native int snd_pcm_open(PointerByReference pcm, String name, int stream, int mode);

  static native int snd_pcm_close(Pointer pcm);

  static native int snd_pcm_prepare(Pointer pcm);

  static native int snd_pcm_avail(Pointer pcm);

  static native int snd_pcm_delay(Pointer pcm, Pointer frames);

  static native int snd_pcm_wait(Pointer pcm, int timeoutMillis);

  static native int snd_pcm_writei(Pointer pcm, Pointer samples, int frames);

  static native int snd_pcm_hw_params_sizeof();

  static native int snd_pcm_hw_params_any(Pointer pcm, Pointer params);

  static native int snd_pcm_hw_params_set_rate_resample(Pointer pcm, Pointer params, int allowed);

  static native int snd_pcm_hw_params_set_access(Pointer pcm, Pointer params, int access);

  static native int snd_pcm_hw_params_set_format(Pointer pcm, Pointer params, int format);

  static native int snd_pcm_hw_params_set_channels_near(
      Pointer pcm, Pointer params, IntByReference channels);

  static native int snd_pcm_hw_params_set_rate_near(
      Pointer pcm, Pointer params, IntByReference rate, @Nullable Pointer direction);

  static native int snd_pcm_hw_params_set_period_size_near(
      Pointer pcm, Pointer params, NativeLongByReference frames, @Nullable Pointer direction);

  static native int snd_pcm_hw_params_set_buffer_size_near(
      Pointer pcm, Pointer params, NativeLongByReference frames);

  static native int snd_pcm_hw_params(Pointer pcm, Pointer params);
}
