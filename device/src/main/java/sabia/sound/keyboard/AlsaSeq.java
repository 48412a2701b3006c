package sabia.sound.keyboard;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;

/**
 * libasound's sequencer, by JNA's direct mapping. C's longs and sizes are mapped as ints: both
 * travel in one register on 32- and 64-bit Linux.
 */
final class AlsaSeq {
  static final int OPEN_INPUT = 2;
  static final int NONBLOCK = 1;

  static final int SYSTEM_CLIENT = 0;
  static final int ANNOUNCE_PORT = 1;

  static final int CAP_READ = 1;
  static final int CAP_WRITE = 1 << 1;
  static final int CAP_SUBS_READ = 1 << 5;
  static final int CAP_SUBS_WRITE = 1 << 6;
  static final int CAP_NO_EXPORT = 1 << 7;

  static final int TYPE_MIDI_GENERIC = 1 << 1;
  static final int TYPE_HARDWARE = 1 << 16;
  static final int TYPE_SOFTWARE = 1 << 17;
  static final int TYPE_SYNTHESIZER = 1 << 18;
  static final int TYPE_APPLICATION = 1 << 20;

  static {
    Native.register(AlsaSeq.class, NativeLibrary.getInstance("libasound.so.2"));
    // libasound would print on every retry: its messages go to a function that ignores them.
    snd_lib_error_set_handler(NativeLibrary.getProcess().getFunction("getpid"));
  }

  private AlsaSeq() {}

  private static native int snd_lib_error_set_handler(Pointer handler);

  static native String snd_strerror(int error);

  static native int snd_seq_open(PointerByReference seq, String name, int streams, int mode);

  static native int snd_seq_close(Pointer seq);

  static native int snd_seq_set_client_name(Pointer seq, String name);

  static native int snd_seq_set_client_pool_input(Pointer seq, int events);

  static native int snd_seq_create_simple_port(Pointer seq, String name, int caps, int type);

  static native int snd_seq_connect_from(Pointer seq, int ownPort, int client, int port);

  static native int snd_seq_poll_descriptors(Pointer seq, Pointer requests, int room, short events);

  static native int snd_seq_event_input(Pointer seq, Pointer event);

  static native int snd_seq_client_info_sizeof();

  static native void snd_seq_client_info_set_client(Pointer info, int client);

  static native int snd_seq_query_next_client(Pointer seq, Pointer info);

  static native int snd_seq_client_info_get_client(Pointer info);

  static native int snd_seq_client_info_get_card(Pointer info);

  static native String snd_seq_client_info_get_name(Pointer info);

  static native int snd_seq_port_info_sizeof();

  static native void snd_seq_port_info_set_client(Pointer info, int client);

  static native void snd_seq_port_info_set_port(Pointer info, int port);

  static native int snd_seq_query_next_port(Pointer seq, Pointer info);

  static native int snd_seq_port_info_get_port(Pointer info);

  static native int snd_seq_port_info_get_capability(Pointer info);

  static native int snd_seq_port_info_get_type(Pointer info);

  static native String snd_seq_port_info_get_name(Pointer info);

  static native int snd_midi_event_new(int bufferBytes, PointerByReference decoder);

  static native void snd_midi_event_no_status(Pointer decoder, int noRunningStatus);

  static native int snd_midi_event_decode(Pointer decoder, byte[] into, int room, Pointer event);

  static native void snd_midi_event_free(Pointer decoder);
}
