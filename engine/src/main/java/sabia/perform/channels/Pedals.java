package sabia.perform.channels;

import sabia.midi.Midi;

/** Each channel's sustain pedal, and the instrument's own footswitch. */
final class Pedals {
  // Each is a set of channels. A pedal that has sent nothing is up, whatever its polarity.
  private int known;
  private int high;
  private boolean reversed;
  private boolean footswitch;

  void reversed(boolean value) {
    reversed = value;
  }

  void footswitch(int value) {
    footswitch = value >= Midi.SWITCH_ON;
  }

  /** Takes a pedal's position, on the channel that is being played or on another. */
  void move(int channel, int value, boolean played) {
    // It may have gone down before the player changed channel, and will never come up there.
    if (played && !meansDown(value) && !isKeyboardsDown(channel)) {
      known = 0;
    }
    known |= 1 << channel;
    high = value >= Midi.SWITCH_ON ? high | 1 << channel : high & ~(1 << channel);
  }

  /** Takes back the last position that a keyboard sent. One at rest leaves another's down. */
  void withdraw(int channel, int value) {
    if (meansDown(value)) {
      lift(channel);
    }
  }

  void lift(int channel) {
    known &= ~(1 << channel);
  }

  /** A set-up sends 0 for "up" whatever is plugged in, which a reversed pedal would take amiss. */
  void discountSetUp() {
    known = reversed ? 0 : known;
  }

  void liftKeyboards() {
    known = 0;
  }

  void liftAll() {
    known = 0;
    footswitch = false;
  }

  boolean isDown(int channel) {
    return footswitch || isKeyboardsDown(channel);
  }

  private boolean isKeyboardsDown(int channel) {
    return Midi.has(known, channel) && Midi.has(high, channel) != reversed;
  }

  private boolean meansDown(int value) {
    return (value >= Midi.SWITCH_ON) != reversed;
  }
}
