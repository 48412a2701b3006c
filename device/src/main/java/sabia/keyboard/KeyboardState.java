package sabia.keyboard;

import java.util.function.IntConsumer;
import sabia.midi.Midi;

/** What one keyboard is holding, so that it can be let go without disturbing another's notes. */
final class KeyboardState {
  private static final int SUSTAIN = 64;
  private static final int BEND_AT_REST = Midi.pack(Midi.PITCH_BEND, 0, 0x40);

  // Each is a set of channels, one bit for each.
  private final int[] keys = new int[128];
  private int pedals;
  private int bends;
  private int pressures;

  void follow(int message) {
    int channel = 1 << Midi.channel(message);
    int first = Midi.data1(message);
    int second = Midi.data2(message);
    switch (Midi.kind(message)) {
      case Midi.NOTE_OFF -> keys[first] &= ~channel;
      case Midi.NOTE_ON -> keys[first] |= channel;
      case Midi.CONTROL_CHANGE ->
          pedals = first == SUSTAIN ? with(pedals, channel, second > 0) : pedals;
      case Midi.CHANNEL_PRESSURE -> pressures = with(pressures, channel, first > 0);
      case Midi.PITCH_BEND -> bends = with(bends, channel, (message & ~0x0F) != BEND_AT_REST);
      default -> {}
    }
  }

  /** Sends what the keyboard would have, had the player taken hands and feet off it. */
  void letGo(IntConsumer messages) {
    for (int key = 0; key < keys.length; key++) {
      sendToEach(keys[key], Midi.pack(Midi.NOTE_OFF, key, 0), messages);
      keys[key] = 0;
    }
    sendToEach(pedals, Midi.pack(Midi.CONTROL_CHANGE, SUSTAIN, 0), messages);
    sendToEach(pressures, Midi.pack(Midi.CHANNEL_PRESSURE, 0, 0), messages);
    sendToEach(bends, BEND_AT_REST, messages);
    pedals = 0;
    pressures = 0;
    bends = 0;
  }

  private static int with(int channels, int channel, boolean held) {
    return held ? channels | channel : channels & ~channel;
  }

  private static void sendToEach(int channels, int message, IntConsumer messages) {
    for (int rest = channels; rest != 0; rest &= rest - 1) {
      messages.accept(message | Integer.numberOfTrailingZeros(rest));
    }
  }
}
