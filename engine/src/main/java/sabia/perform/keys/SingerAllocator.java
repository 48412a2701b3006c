package sabia.perform.keys;

import static sabia.perform.keys.HeldKeys.NONE;
import static sabia.synth.Ensemble.SINGERS;

import java.util.Arrays;
import sabia.midi.Midi;
import sabia.perform.timing.FrameTimes;
import sabia.synth.Ensemble;

/** Which singer sings which key: chords, legato and the notes that the pedal holds. */
final class SingerAllocator {
  // Fingers that mean to move together are about this far apart.
  private static final int GRACE_FRAMES = 30 * FrameTimes.PER_MILLI;

  private final Ensemble ensemble;
  private final SingerExpression expression;
  private final HeldKeys keys = new HeldKeys();
  private final int[] pitches = new int[SINGERS];
  private final long[] struckAt = new long[SINGERS];

  /** The channel of the key that each singer sings, until that key is lifted. */
  private final int[] channels = new int[SINGERS];

  /** When a singer who has lost a key goes back to an older one, or else stops. */
  private final long[] settleAt = new long[SINGERS];

  /** The singer of the last key, unless that was one of a chord. */
  private int soloist = NONE;

  private int sounding;

  SingerAllocator(Ensemble ensemble, SingerExpression expression) {
    this.ensemble = ensemble;
    this.expression = expression;
    clear();
  }

  boolean areSounding() {
    return sounding > 0;
  }

  boolean anyKeyIsDown() {
    return keys.count() > 0;
  }

  /** Forgets every key and singer; the caller ends the sound. */
  void clear() {
    keys.clear();
    Arrays.fill(pitches, NONE);
    Arrays.fill(channels, NONE);
    Arrays.fill(settleAt, FrameTimes.NEVER);
    soloist = NONE;
    sounding = 0;
  }

  /** The singers go on, but no key that is down will be returned to, or hold them. */
  void forgetKeys() {
    keys.clear();
    Arrays.fill(channels, NONE);
  }

  /** Lets the notes that only the pedal holds give way to the chord that is about to be struck. */
  void makeWay(long until) {
    for (int singer = 0; singer < SINGERS; singer++) {
      if (isPedalled(singer)) {
        settleAt[singer] = until;
      }
    }
  }

  void press(
      long now, int channel, int key, int pitch, int velocity, boolean inChord, boolean mono) {
    int twice = keys.find(channel, key);
    int singer = twice != NONE ? keys.singer(twice) : mono ? 0 : singerFor(pitch, inChord);
    if (twice != NONE) {
      keys.remove(twice);
    }
    boolean taken = inChord && keys.newestOf(singer) != NONE;
    boolean covered = taken && (mono ? pitch <= pitches[singer] : pitch == pitches[singer]);
    keys.add(channel, key, pitch, velocity, singer, !covered);
    if (!covered) {
      soloist = inChord && singer != soloist ? NONE : singer;
      struckAt[singer] = now;
      follow(singer, channel);
      sing(singer, pitch, velocity);
    }
  }

  /** The channel of the oldest such key that is down, if one is. */
  int channelOf(int key) {
    int index = keys.find(NONE, key);
    return index == NONE ? NONE : keys.channel(index);
  }

  /** Moves the singers whose keys are down on these channels. */
  void express(int moved) {
    for (int singer = 0; singer < SINGERS; singer++) {
      if (channels[singer] != NONE && Midi.has(moved, channels[singer])) {
        expression.follow(singer, channels[singer]);
      }
    }
  }

  void lift(long now, int channel, int key, boolean pedal) {
    int index = keys.find(channel, key);
    if (index != NONE) {
      liftAt(now, index, pedal);
    }
  }

  void liftChannels(long now, int lifted, boolean pedal) {
    for (int index = keys.count() - 1; index >= 0; index--) {
      if (Midi.has(lifted, keys.channel(index))) {
        liftAt(now, index, pedal);
      }
    }
  }

  /** Drops the singers who have no key, while some other key is down. */
  void liftPedal() {
    for (int singer = 0; singer < SINGERS; singer++) {
      if (isPedalled(singer)) {
        settle(singer);
      }
    }
  }

  long nextDeadline() {
    long next = FrameTimes.NEVER;
    for (long deadline : settleAt) {
      next = Math.min(next, deadline);
    }
    return next;
  }

  void settleDue(long now) {
    for (int singer = 0; singer < SINGERS; singer++) {
      if (settleAt[singer] <= now) {
        settle(singer);
      }
    }
  }

  private void liftAt(long now, int index, boolean pedal) {
    int singer = keys.singer(index);
    boolean wasSung = keys.newestOf(singer) == index;
    channels[singer] = wasSung ? NONE : channels[singer];
    keys.remove(index);
    if (keys.newestOf(singer) != NONE) {
      // The older key may be on its way up too, and going back to it at once would be a hiccup.
      settleAt[singer] = wasSung ? now + GRACE_FRAMES : settleAt[singer];
    } else if (pedal) {
      settleAt[singer] = FrameTimes.NEVER;
    } else if (anyKeyIsDown()) {
      settle(singer);
    }
  }

  private void settle(int singer) {
    settleAt[singer] = FrameTimes.NEVER;
    int older = keys.newestOf(singer);
    if (older == NONE) {
      pitches[singer] = NONE;
      sounding--;
      ensemble.drop(singer);
      return;
    }
    follow(singer, keys.channel(older));
    if (keys.pitch(older) != pitches[singer]) {
      sing(singer, keys.pitch(older), keys.velocity(older));
    }
  }

  private void follow(int singer, int channel) {
    channels[singer] = channel;
    expression.follow(singer, channel);
  }

  private void sing(int singer, int pitch, int velocity) {
    sounding += pitches[singer] == NONE ? 1 : 0;
    pitches[singer] = pitch;
    settleAt[singer] = FrameTimes.NEVER;
    ensemble.sing(singer, pitch, velocity);
  }

  private int singerFor(int pitch, boolean inChord) {
    int leaving = NONE;
    int free = NONE;
    int oldest = 0;
    for (int singer = SINGERS - 1; singer >= 0; singer--) {
      if (pitches[singer] == pitch) {
        return singer;
      } else if (pitches[singer] == NONE) {
        free = singer;
      } else if (isLeaving(singer) && isNearer(singer, leaving, pitch)) {
        leaving = singer;
      }
      oldest = isSoonerStolen(singer, oldest) ? singer : oldest;
    }
    // Legato takes over a single note, but never what is left of a chord: that is a held bass.
    if (!inChord && soloist != NONE && keys.newestOf(soloist) != NONE) {
      return soloist;
    }
    return leaving != NONE ? leaving : free != NONE ? free : oldest;
  }

  private boolean isNearer(int singer, int rival, int pitch) {
    return rival == NONE || Math.abs(pitches[singer] - pitch) < Math.abs(pitches[rival] - pitch);
  }

  private boolean isSoonerStolen(int singer, int rival) {
    return isPedalled(singer) == isPedalled(rival)
        ? struckAt[singer] < struckAt[rival]
        : isPedalled(singer);
  }

  private boolean isLeaving(int singer) {
    return isPedalled(singer) && settleAt[singer] != FrameTimes.NEVER;
  }

  private boolean isPedalled(int singer) {
    return pitches[singer] != NONE && keys.newestOf(singer) == NONE;
  }
}
