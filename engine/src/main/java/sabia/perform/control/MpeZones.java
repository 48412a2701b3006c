package sabia.perform.control;

import java.util.Arrays;
import sabia.midi.Midi;
import sabia.midi.ParameterNumber;
import sabia.synth.Control;

/**
 * MIDI Polyphonic Expression: which channels are members of a zone, and how each moves its notes.
 * The lower zone is managed from channel 1 and counts its members up; the upper, from 16, down.
 */
public final class MpeZones {
  /** What a configuration message makes of the manager channel's bend range. */
  public static final int MANAGER_BEND_SEMITONES = 2;

  private static final int MEMBER_BEND_SEMITONES = 48;
  private static final int MAX_BEND_SEMITONES = 96;
  private static final int LOWER = 0;
  private static final int UPPER = Midi.CHANNELS - 1;

  /** Full pressure adds 3.5 dB. None leaves the level alone: some controllers never send any. */
  private static final float PRESSURE_GAIN = 0.5f;

  private final float[] bendSemitones = new float[Midi.CHANNELS];
  private final float[] bends = new float[Midi.CHANNELS];
  private final float[] pressures = new float[Midi.CHANNELS];
  private final float[] timbres = new float[Midi.CHANNELS];
  private int lowerMembers;
  private int upperMembers;

  /** Gives a manager so many members, at the other zone's cost. Returns the channels it affects. */
  public int configure(int manager, int count) {
    int lowerBefore = zone(LOWER);
    int upperBefore = zone(UPPER);
    int members = Math.min(count, Midi.CHANNELS - 1);
    int room = members == 0 ? Midi.CHANNELS : Math.max(0, Midi.CHANNELS - 2 - members);
    lowerMembers = manager == LOWER ? members : Math.min(lowerMembers, room);
    upperMembers = manager == UPPER ? members : Math.min(upperMembers, room);
    bendSemitones[manager] = MEMBER_BEND_SEMITONES;
    return (lowerBefore ^ zone(LOWER)) | (upperBefore ^ zone(UPPER));
  }

  /** The channel that speaks for another: its zone's manager, or else itself. */
  public int managerOf(int channel) {
    return channel <= lowerMembers ? LOWER : channel >= UPPER - upperMembers ? UPPER : channel;
  }

  public boolean isMember(int channel) {
    return managerOf(channel) != channel;
  }

  /** A bit for each channel of the zone that this channel is in; 0 if it is in none. */
  public int zoneOf(int channel) {
    int manager = managerOf(channel);
    return manager == LOWER || manager == UPPER ? zone(manager) : 0;
  }

  public void bend(int member, float share) {
    bends[member] = share;
  }

  /** One member's bend range is that of all. */
  public void enterBendRange(int member, int controller, int value) {
    int manager = managerOf(member);
    bendSemitones[manager] =
        Math.min(
            MAX_BEND_SEMITONES,
            ParameterNumber.bendRange(bendSemitones[manager], controller, value));
  }

  public void pressure(int member, int value) {
    pressures[member] = value / 127f;
  }

  public void timbre(int member, int value) {
    timbres[member] = Midi.centred(value);
  }

  public void rest(int channel) {
    bends[channel] = 0;
    pressures[channel] = 0;
    timbres[channel] = 0;
  }

  /** Puts every member at rest; the zones stay, as a controller tells them only once. */
  public void restAll() {
    Arrays.fill(bends, 0);
    Arrays.fill(pressures, 0);
    Arrays.fill(timbres, 0);
  }

  /** What a note on a channel has for itself. Outside a zone, everything stays at rest. */
  public float valueOf(int channel, Control control) {
    return switch (control) {
      case BEND -> bends[channel] * bendSemitones[managerOf(channel)];
      case LEVEL -> 1 + PRESSURE_GAIN * pressures[channel];
      // A finger at ease already presses about half way, and makes its own vibrato by bending.
      case VIBRATO -> Math.max(0, 2 * pressures[channel] - 1);
      case TRACT -> timbres[channel];
      default -> 0;
    };
  }

  private int zone(int manager) {
    int members = manager == LOWER ? lowerMembers : upperMembers;
    int channels = members == 0 ? 0 : (2 << members) - 1;
    return manager == LOWER ? channels : channels << (UPPER - members);
  }
}
