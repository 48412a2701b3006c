package sabia.perform.channels;

import java.util.Arrays;
import java.util.function.IntConsumer;
import sabia.midi.Midi;
import sabia.perform.control.KeyboardRules;
import sabia.perform.control.MpeZones;
import sabia.perform.keys.KeyPhrasing;
import sabia.perform.timing.FrameTimes;

/** Which keys sing: those that the settings name, less a layer's copies and an arranger's band. */
final class SingingKeys {
  private static final int LAYER_FRAMES = 30 * FrameTimes.PER_MILLI;

  private final KeyPhrasing phrasing;
  private final MpeZones zones;
  private final IntConsumer singer;
  private final AccompanimentFilter filter;
  private final long[] sungAt = new long[128];
  private KeyboardRules rules = KeyboardRules.DEFAULT;

  /** For each key, the channels on which it is down, sung or not. */
  private final int[] down = new int[128];

  /** The channels whose last key was not sung. */
  private int silent;

  /** The singer is given each note-on that sings. */
  SingingKeys(KeyPhrasing phrasing, MpeZones zones, ChannelListener listener, IntConsumer singer) {
    this.phrasing = phrasing;
    this.zones = zones;
    this.singer = singer;
    filter = new AccompanimentFilter(listener, this::sing);
    Arrays.fill(sungAt, FrameTimes.LONG_AGO);
  }

  void rules(KeyboardRules next) {
    if (next.channels() != rules.channels()) {
      silent = 0;
      filter.liftChannels(Midi.ALL_CHANNELS);
    }
    rules = next;
  }

  void press(long now, int message) {
    int channel = Midi.channel(message);
    int manager = zones.managerOf(channel);
    int key = Midi.data1(message);
    down[key] |= 1 << channel;
    if (Midi.isBuiltIn(message)) {
      filter.pressSurely(now, manager, message);
    } else if (!isNamed(channel) || isLayer(now, channel, key)) {
      silent |= 1 << channel;
    } else if (rules.hasKey(key)) {
      silent |= 1 << channel;
      if (!isAuto()) {
        filter.pressSurely(now, manager, message);
      } else if (mayBeBand(channel)) {
        filter.press(now, message, phrasing.anyKeyIsDown());
      } else {
        filter.pressBelow(now, manager, message, phrasing.anyKeyIsDown());
      }
      sungAt[key] = Midi.has(silent, channel) ? sungAt[key] : now;
    }
  }

  /** A key that is not down on its channel was struck on another, before a change of voice. */
  void lift(long now, int channel, int key) {
    filter.lift(now, channel, key, phrasing.anyKeyIsDown());
    if (Midi.has(down[key], channel)) {
      down[key] &= ~(1 << channel);
      phrasing.lift(channel, key);
    } else if (!Midi.has(silent, channel) && !zones.isMember(channel)) {
      int other = phrasing.channelOf(key);
      if (other >= 0 && !zones.isMember(other)) {
        down[key] &= ~(1 << other);
        phrasing.lift(other, key);
      }
    }
  }

  void liftChannels(int channels) {
    filter.liftChannels(channels);
    for (int key = 0; key < down.length; key++) {
      down[key] &= ~channels;
    }
    phrasing.liftChannels(channels);
  }

  /** Whether no key has yet shown which channel the player is on. */
  boolean isPlayerUnknown() {
    return filter.player() == AccompanimentFilter.NONE;
  }

  /** Whether the settings let a channel sing. Naming any channel of a zone names them all. */
  boolean isNamed(int channel) {
    return isAuto() || (rules.channels() & (zones.zoneOf(channel) | 1 << channel)) != 0;
  }

  boolean isBand(long now, int channel) {
    return mayBeBand(channel) && (isAuto() ? filter.isBand(now, channel) : !isNamed(channel));
  }

  /** Whether a channel's program changes are for songs, and not for a part's own sound. */
  boolean choosesSongs(long now, int channel, boolean drumKit) {
    if (!isAuto() || channel == filter.player()) {
      return isNamed(channel);
    }
    if (!mayBeBand(channel)) {
      return !Midi.has(silent, channel);
    }
    return isPlayerUnknown()
        && channel != AccompanimentFilter.DRUMS
        && !drumKit
        && !isBand(now, channel);
  }

  long deadline() {
    return filter.deadline();
  }

  void singWaiting(long now) {
    filter.singWaiting(now, phrasing.anyKeyIsDown());
  }

  private void sing(int message) {
    silent &= ~(1 << Midi.channel(message));
    singer.accept(message);
  }

  private boolean isAuto() {
    return rules.channels() == KeyboardRules.AUTO;
  }

  boolean mayBeBand(int channel) {
    return AccompanimentFilter.covers(channel) && zones.zoneOf(channel) == 0;
  }

  /** A layered sound sends each key again on another channel, at times in another octave. */
  private boolean isLayer(long now, int channel, int key) {
    int player = filter.player();
    if (isPlayerUnknown() || zones.managerOf(channel) == player || !phrasing.anyKeyIsDown()) {
      return false;
    }
    if (isAuto() && (mayBeBand(channel) || mayBeBand(player))) {
      // A band's parts often double each other in octaves.
      return mayBeBand(channel)
          && channel != AccompanimentFilter.DRUMS
          && now - sungAt[key] <= LAYER_FRAMES;
    }
    for (int octave = key % 12; octave < sungAt.length; octave += 12) {
      if (now - sungAt[octave] <= LAYER_FRAMES) {
        return true;
      }
    }
    return false;
  }
}
