package sabia.sound.keyboard;

import java.nio.file.Path;
import java.util.Locale;
import sabia.sound.audio.Card;

/**
 * A port of the ALSA sequencer.
 *
 * @param card the index of the card that it belongs to, or negative
 * @param capabilities as {@link AlsaSeq} has them, and so is the type
 */
record SequencerPort(
    int client,
    int port,
    String clientName,
    String portName,
    int card,
    int capabilities,
    int type) {
  private static final int READABLE = AlsaSeq.CAP_READ | AlsaSeq.CAP_SUBS_READ;
  private static final int PROGRAM = AlsaSeq.TYPE_SOFTWARE | AlsaSeq.TYPE_APPLICATION;

  static int address(int client, int port) {
    return client << 8 | port;
  }

  int address() {
    return address(client, port);
  }

  String name() {
    return portName.contains(clientName) ? portName : clientName + " " + portName;
  }

  /**
   * Whether to connect to it unasked. A program's port may be meant for another synthesizer, so the
   * words must name it. A card with raw ports is read through those, which admit one reader.
   */
  boolean isKeyboard(String words, Path root) {
    boolean program = (type & AlsaSeq.TYPE_HARDWARE) == 0 && (type & PROGRAM) != 0;
    return client != AlsaSeq.SYSTEM_CLIENT
        && (capabilities & (READABLE | AlsaSeq.CAP_NO_EXPORT)) == READABLE
        && name().toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT))
        && !(program && words.isEmpty())
        && !Cable.isControlSurface(portName, clientName)
        && (card < 0 || new Card(card, "", "", "").deviceFiles(root, "midiC%dD*").isEmpty());
  }
}
