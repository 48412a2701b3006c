package sabia.perform.channels;

import java.util.Arrays;
import sabia.midi.Midi;
import sabia.perform.timing.FrameTimes;

/**
 * Tells a choice of song from a keyboard that sets its own sounds up. A set-up goes through several
 * channels, or resets the controllers, and nothing marks its first message: so a program change
 * waits a moment for what follows it, or for a key.
 */
final class ProgramChanges {
  /** Four times what a cable takes to carry a long set-up of one channel. */
  private static final int WAIT_FRAMES = 100 * FrameTimes.PER_MILLI;

  /** Two may be a layered sound's, unless one is a band's. */
  private static final int CHANNELS_OF_A_SET_UP = 3;

  private static final int NONE = -1;
  private static final int GM2_DRUM_BANK = 120;
  private static final int FIRST_XG_DRUM_BANK = 126;

  private final ChannelListener listener;
  private final int[] coarseBanks = new int[Midi.CHANNELS];
  private final int[] fineBanks = new int[Midi.CHANNELS];
  private final long[] resetAt = new long[Midi.CHANNELS];
  private int banksSelected;

  /** The channels of the program changes that have followed each other closely. */
  private int run;

  private long lastAt = FrameTimes.LONG_AGO;
  private int waitingChannel = NONE;
  private int waitingBank;
  private int waitingProgram;

  ProgramChanges(ChannelListener listener) {
    this.listener = listener;
    Arrays.fill(resetAt, FrameTimes.LONG_AGO);
  }

  void selectBank(int channel, boolean coarse, int value) {
    (coarse ? coarseBanks : fineBanks)[channel] = value;
    banksSelected |= 1 << channel;
  }

  boolean isDrumKit(int channel) {
    return coarseBanks[channel] == GM2_DRUM_BANK || coarseBanks[channel] >= FIRST_XG_DRUM_BANK;
  }

  /** Takes every program change, even of a channel that may not choose. True in a set-up. */
  boolean change(long now, int channel, int program, boolean mayChoose) {
    run = (now - lastAt <= WAIT_FRAMES ? run : 0) | 1 << channel;
    lastAt = now;
    int channels = Integer.bitCount(run);
    boolean setUp =
        channels >= CHANNELS_OF_A_SET_UP || (channels > 1 && run >> Midi.FIRST_BAND_CHANNEL != 0);
    if (setUp) {
      waitingChannel = NONE;
    } else if (mayChoose
        && now - resetAt[channel] > WAIT_FRAMES
        && (waitingChannel == NONE || waitingChannel == channel)) {
      waitingChannel = channel;
      waitingProgram = program;
      // Keyboards differ in which half of the bank number they count with.
      int bank = fineBanks[channel] > 0 ? fineBanks[channel] : coarseBanks[channel];
      waitingBank = Midi.has(banksSelected, channel) ? bank : NONE;
    }
    banksSelected &= ~(1 << channel);
    return setUp;
  }

  void controllersReset(long now, int channel) {
    resetAt[channel] = now;
    waitingChannel = waitingChannel == channel ? NONE : waitingChannel;
  }

  long deadline() {
    return waitingChannel == NONE ? FrameTimes.NEVER : lastAt + WAIT_FRAMES;
  }

  /** Makes the choice that is waiting, if one is. */
  void choose() {
    if (waitingChannel != NONE) {
      waitingChannel = NONE;
      listener.chooseSong(waitingBank, waitingProgram);
    }
  }
}
