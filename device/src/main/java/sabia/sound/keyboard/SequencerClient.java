package sabia.sound.keyboard;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sabia.SabiaException;

/** An opening of the ALSA sequencer. */
record SequencerClient(Pointer handle) implements AutoCloseable {
  static final Path DEVICE = Path.of("/dev/snd/seq");

  /** Nothing if this kernel has no sequencer. */
  static Optional<SequencerClient> open() {
    if (!Files.exists(DEVICE)) {
      return Optional.empty();
    }
    PointerByReference handle = new PointerByReference();
    int result;
    try {
      result = AlsaSeq.snd_seq_open(handle, "default", AlsaSeq.OPEN_INPUT, AlsaSeq.NONBLOCK);
    } catch (LinkageError e) {
      throw new SabiaException(
          "The ALSA sequencer needs libasound: install libasound2, or set midi.sequencer to false.",
          e);
    }
    if (result == -Libc.ENODEV) {
      return Optional.empty();
    }
    check(result);
    return Optional.of(new SequencerClient(handle.getValue()));
  }

  /** Returns a call's result, unless that is an error. */
  static int check(int result) {
    if (result < 0) {
      String cure = result == -Libc.EACCES ? "join the group audio" : "set midi.sequencer to false";
      throw new SabiaException(
          "The ALSA sequencer did not open (%s): %s."
              .formatted(AlsaSeq.snd_strerror(result), cure));
    }
    return result;
  }

  /** Every port that is there now. This only asks the kernel, so another thread may be reading. */
  List<SequencerPort> ports() {
    List<SequencerPort> ports = new ArrayList<>();
    try (Memory client = new Memory(AlsaSeq.snd_seq_client_info_sizeof());
        Memory port = new Memory(AlsaSeq.snd_seq_port_info_sizeof())) {
      client.clear();
      port.clear();
      AlsaSeq.snd_seq_client_info_set_client(client, -1);
      while (AlsaSeq.snd_seq_query_next_client(handle, client) >= 0) {
        int number = AlsaSeq.snd_seq_client_info_get_client(client);
        AlsaSeq.snd_seq_port_info_set_client(port, number);
        AlsaSeq.snd_seq_port_info_set_port(port, -1);
        while (AlsaSeq.snd_seq_query_next_port(handle, port) >= 0) {
          ports.add(
              new SequencerPort(
                  number,
                  AlsaSeq.snd_seq_port_info_get_port(port),
                  AlsaSeq.snd_seq_client_info_get_name(client).strip(),
                  AlsaSeq.snd_seq_port_info_get_name(port).strip(),
                  AlsaSeq.snd_seq_client_info_get_card(client),
                  AlsaSeq.snd_seq_port_info_get_capability(port),
                  AlsaSeq.snd_seq_port_info_get_type(port)));
        }
      }
    }
    return ports;
  }

  @Override
  public void close() {
    AlsaSeq.snd_seq_close(handle);
  }
}
