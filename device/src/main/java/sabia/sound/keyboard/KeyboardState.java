package sabia.sound.keyboard;

import java.util.Arrays;
import java.util.function.IntConsumer;
import sabia.midi.Midi;
import sabia.midi.ParameterNumber;

/** What one keyboard is holding, so that it can be let go without disturbing another's notes. */
final class KeyboardState {
  private static final int BEND_AT_REST = Midi.pack(Midi.PITCH_BEND, 0, 0x40);

  // Each is a set of channels, one bit for each.
  private final int[] keys = new int[128];
  private int zones;
  private int bends;
  private int pressures;

  /** Each channel's last pedal message, or 0. Only the performer knows which way is down. */
  private final int[] pedals = new int[Midi.CHANNELS];

  private final ParameterNumber[] parameters = new ParameterNumber[Midi.CHANNELS];

  KeyboardState() {
    Arrays.setAll(parameters, channel -> new ParameterNumber());
  }

  void follow(int message) {
    int channel = 1 << Midi.channel(message);
    int first = Midi.data1(message);
    switch (Midi.kind(message)) {
      case Midi.NOTE_OFF -> keys[first] &= ~channel;
      case Midi.NOTE_ON -> keys[first] |= channel;
      case Midi.CONTROL_CHANGE -> controlChange(message);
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
    for (int pedal : pedals) {
      if (pedal != 0) {
        messages.accept(pedal | Midi.WITHDRAWN);
      }
    }
    sendToEach(pressures, Midi.pack(Midi.CHANNEL_PRESSURE, 0, 0), messages);
    sendToEach(bends, BEND_AT_REST, messages);
    Arrays.fill(pedals, 0);
    pressures = 0;
    bends = 0;
  }

  /** Ends the MPE zones that it made, in which the next keyboard's channels would be one voice. */
  void endZones(IntConsumer messages) {
    sendToEach(zones, Midi.pack(Midi.CONTROL_CHANGE, ParameterNumber.COARSE, 0), messages);
    sendToEach(
        zones,
        Midi.pack(Midi.CONTROL_CHANGE, ParameterNumber.FINE, ParameterNumber.MPE_CONFIGURATION),
        messages);
    sendToEach(zones, Midi.pack(Midi.CONTROL_CHANGE, ParameterNumber.DATA_ENTRY, 0), messages);
    zones = 0;
  }

  private void controlChange(int message) {
    int channel = Midi.channel(message);
    int controller = Midi.data1(message);
    parameters[channel].follow(controller, Midi.data2(message));
    if (controller == Midi.SUSTAIN) {
      pedals[channel] = message;
    } else if (parameters[channel].configuresMpe(channel, controller)) {
      zones = with(zones, 1 << channel, Midi.data2(message) > 0);
    }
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
