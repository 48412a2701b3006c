package sabia.perform.channels;

import java.util.function.IntConsumer;
import sabia.midi.Midi;
import sabia.perform.timing.FrameTimes;

/**
 * Tells a player on channels 9 to 16 from an arranger's band, which uses the same ones. A player
 * has one channel at a time, and a band plays together: with itself, or with the player.
 *
 * <p>A first note cannot show which it is. Usually it sings at once, and is taken back if company
 * follows. Where a band is the likelier, it must first be held for longer than a drum is.
 */
final class AccompanimentFilter {
  static final int NONE = -1;
  static final int DRUMS = 9;

  /** General MIDI's kick, snare, toms and cymbals are all below it. */
  private static final int MIDDLE_C = 60;

  private static final int HOLD_FRAMES = 150 * FrameTimes.PER_MILLI;

  /** A bar's rest does not end a band. */
  private static final int REST_FRAMES = 3000 * FrameTimes.PER_MILLI;

  /** A band's parts come in together; the player may wait out its introduction. */
  private static final int BAND_ENTRY_FRAMES = 500 * FrameTimes.PER_MILLI;

  private static final int INTRODUCTION_FRAMES = 20_000 * FrameTimes.PER_MILLI;

  private final ChannelListener listener;
  private final IntConsumer singer;
  private final int[] waiting = new int[10];
  private int waitingCount;
  private long waitingUntil = FrameTimes.NEVER;

  /** The channel that last sang. */
  private int player = NONE;

  /** Whether the channel on trial came in with a key that was held for longer than a drum. */
  private boolean hasHeld;

  private long markedAt = FrameTimes.LONG_AGO;
  private long struckAt = FrameTimes.LONG_AGO;
  private long bandAt = FrameTimes.LONG_AGO;
  private long drumAt = FrameTimes.LONG_AGO;

  /** The singer is given each note-on that is the player's. */
  AccompanimentFilter(ChannelListener listener, IntConsumer singer) {
    this.listener = listener;
    this.singer = singer;
  }

  static boolean covers(int channel) {
    return channel >= Midi.FIRST_BAND_CHANNEL;
  }

  int player() {
    return player;
  }

  /** Whether a channel is, for now, taken to be a band's. */
  boolean isBand(long now, int channel) {
    long heardAt = channel == DRUMS ? bandAt : Math.max(bandAt, drumAt);
    return covers(channel) && channel != player && now - heardAt < REST_FRAMES;
  }

  /** Takes a note-on that is surely the player's, with the channel that speaks for it. */
  void pressSurely(long now, int channel, int message) {
    markedAt = FrameTimes.LONG_AGO;
    dropWaiting();
    sing(now, channel, message);
  }

  /** Takes a note-on of channels 1 to 8, or of a zone. */
  void pressBelow(long now, int channel, int message, boolean keysDown) {
    boolean over = keysDown || now - bandAt < REST_FRAMES;
    if (waitingCount > 0 || (over && now - markedAt < INTRODUCTION_FRAMES)) {
      hearBand(now, over ? INTRODUCTION_FRAMES : 0);
    }
    pressSurely(now, channel, message);
  }

  /** Takes a note-on of channels 9 to 16. */
  void press(long now, int message, boolean keysDown) {
    int channel = Midi.channel(message);
    boolean joined = waitingCount > 0 && !isWaiting(channel);
    if (channel == player) {
      if (joined) {
        hearBand(now, 0);
      }
      sing(now, channel, message);
    } else if (joined
        || isBand(now, channel)
        || (keysDown && (channel == DRUMS || now - markedAt < BAND_ENTRY_FRAMES))) {
      hearBand(now, BAND_ENTRY_FRAMES);
    } else if (waitingCount == 0 && !keysDown && !isDoubtful(channel, Midi.data1(message))) {
      singOnTrial(now, message);
    } else if (waitingCount < waiting.length) {
      waitingUntil = Math.min(waitingUntil, now + HOLD_FRAMES);
      waiting[waitingCount++] = message;
    }
  }

  void lift(long now, int channel, int key, boolean keysDown) {
    for (int i = 0; i < waitingCount; i++) {
      if (Midi.channel(waiting[i]) == channel && Midi.data1(waiting[i]) == key) {
        dropWaiting();
        drumAt = channel == DRUMS ? now : drumAt;
        bandAt = keysDown ? now : bandAt;
      }
    }
    boolean beat = channel == DRUMS && !hasHeld && key < MIDDLE_C && now - struckAt < HOLD_FRAMES;
    if (channel == player && beat && now - markedAt < BAND_ENTRY_FRAMES) {
      hearBand(now, BAND_ENTRY_FRAMES);
    } else if (isBand(now, channel) && now - bandAt < REST_FRAMES) {
      bandAt = now;
    }
  }

  /** Forgets the keys that are waiting, if they are on one of these channels. */
  void liftChannels(int channels) {
    if (waitingCount > 0 && Midi.has(channels, Midi.channel(waiting[0]))) {
      dropWaiting();
    }
  }

  long deadline() {
    return waitingUntil;
  }

  /** Sings the keys that have been held until the deadline, if the last channel's have come up. */
  void singWaiting(long now, boolean keysDown) {
    if (keysDown) {
      hearBand(now, 0);
      return;
    }
    singOnTrial(now, waiting[0]);
    for (int i = 1; i < waitingCount; i++) {
      singer.accept(waiting[i]);
    }
    dropWaiting();
  }

  private boolean isDoubtful(int channel, int key) {
    boolean drums =
        channel == DRUMS && (key < MIDDLE_C || player != NONE || drumAt != FrameTimes.LONG_AGO);
    return drums || bandAt != FrameTimes.LONG_AGO;
  }

  private boolean isWaiting(int channel) {
    return Midi.channel(waiting[0]) == channel;
  }

  private void singOnTrial(long now, int message) {
    listener.markPlace();
    markedAt = now;
    hasHeld = waitingCount > 0;
    sing(now, Midi.channel(message), message);
  }

  private void sing(long now, int channel, int message) {
    player = channel;
    struckAt = now;
    singer.accept(message);
  }

  /** A channel that began to sing within so many frames was a part of the band. */
  private void hearBand(long now, int withinFrames) {
    bandAt = now;
    dropWaiting();
    if (now - markedAt < withinFrames) {
      markedAt = FrameTimes.LONG_AGO;
      player = NONE;
      listener.returnToMark();
    }
  }

  private void dropWaiting() {
    waitingCount = 0;
    waitingUntil = FrameTimes.NEVER;
  }
}
