package sabia.web.instrument;

import java.util.BitSet;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import sabia.midi.Midi;

/**
 * Works settings out from what is played: the keys that should sing, and the pedal's polarity. It
 * hears the keys that do not sing too. The keyboards' threads write here, and never wait.
 */
public final class KeyboardLearner implements IntConsumer {
  private static final int KEYS = 128;
  private static final int LOW = 1;
  private static final int HIGH = 2;
  private static final int NOW_HIGH = 4;

  /**
   * What has been played since the start, as the settings take it. Each is null until it is known.
   *
   * @param count how many different keys
   * @param pedalReversed right once the pedal has been pressed and let go
   */
  public record Learned(
      int count,
      @Nullable String channels,
      @Nullable String keys,
      @Nullable Boolean pedalReversed) {}

  /** For each channel, 1 for each key that was struck; and the sides that its pedal has been on. */
  private record Heard(AtomicIntegerArray keys, AtomicIntegerArray pedals) {
    Heard() {
      this(new AtomicIntegerArray(Midi.CHANNELS * KEYS), new AtomicIntegerArray(Midi.CHANNELS));
    }
  }

  private volatile Heard heard = new Heard();

  /** Forgets what was played. */
  public void start() {
    heard = new Heard();
  }

  @Override
  public void accept(int message) {
    Heard now = heard;
    int channel = Midi.channel(message);
    if (Midi.kind(message) == Midi.NOTE_ON) {
      now.keys().set(channel * KEYS + Midi.data1(message), 1);
    } else if (Midi.kind(message) == Midi.CONTROL_CHANGE && Midi.data1(message) == Midi.SUSTAIN) {
      int side = Midi.data2(message) >= Midi.SWITCH_ON ? HIGH | NOW_HIGH : LOW;
      now.pedals().set(channel, (now.pedals().get(channel) & ~NOW_HIGH) | side);
    }
  }

  public Learned learned() {
    Heard now = heard;
    BitSet keys = new BitSet();
    StringJoiner channels = new StringJoiner(", ");
    for (int channel = 0; channel < Midi.CHANNELS; channel++) {
      // An arranger's band may be playing along.
      if (channel == Midi.FIRST_BAND_CHANNEL && !keys.isEmpty()) {
        break;
      }
      BitSet own = keysOn(now, channel);
      if (!own.isEmpty()) {
        channels.add(Integer.toString(channel + 1));
        keys.or(own);
      }
    }
    return new Learned(
        keys.cardinality(),
        keys.isEmpty() ? null : channels.toString(),
        keys.cardinality() < 2 ? null : keys.nextSetBit(0) + "-" + (keys.length() - 1),
        pedalReversed(now));
  }

  private static BitSet keysOn(Heard now, int channel) {
    BitSet keys = new BitSet();
    for (int key = 0; key < KEYS; key++) {
      keys.set(key, now.keys().get(channel * KEYS + key) == 1);
    }
    return keys;
  }

  /** Where a pedal ends, after it has been on both sides, is where it rests. */
  private static @Nullable Boolean pedalReversed(Heard now) {
    for (int channel = 0; channel < Midi.CHANNELS; channel++) {
      int sides = now.pedals().get(channel);
      if ((sides & (LOW | HIGH)) == (LOW | HIGH)) {
        return (sides & NOW_HIGH) != 0;
      }
    }
    return null;
  }
}
