package sabia.perform.channels;

import sabia.midi.Midi;
import sabia.midi.ParameterNumber;
import sabia.perform.control.Action;
import sabia.perform.control.ActionTriggers;
import sabia.perform.control.Binding;
import sabia.perform.control.Controllers;
import sabia.perform.control.MpeZones;
import sabia.perform.control.PlayingRules;
import sabia.perform.keys.KeyPhrasing;
import sabia.perform.timing.FrameTimes;
import sabia.synth.Ensemble;

/**
 * Takes every channel message to where it belongs. Each channel has its own controllers and pedal,
 * and the singers hear those of the <i>played</i> channel: the one that last sang.
 */
public final class ChannelRouter {
  private static final int BANK_COARSE = 0;
  private static final int BANK_FINE = 32;
  private static final int SWEEP_FRAMES = 100 * FrameTimes.PER_MILLI;

  private final ChannelListener listener;
  private final KeyPhrasing phrasing;
  private final MpeZones zones;
  private final SingingKeys keys;
  private final ProgramChanges programs;
  private final Pedals pedals = new Pedals();
  private final ActionTriggers triggers = new ActionTriggers();
  private final Controllers[] controllers = new Controllers[Midi.CHANNELS];
  private final ParameterNumber[] parameters = new ParameterNumber[Midi.CHANNELS];
  private PlayingRules rules = PlayingRules.DEFAULT;
  private long now;
  private int played;
  private boolean pedalDown;

  /** The channels whose controllers have moved while the player's was unknown. */
  private int heard;

  /** The channels that have sent All Notes Off in close succession. */
  private int swept;

  private long sweptAt = FrameTimes.LONG_AGO;

  public ChannelRouter(
      Ensemble ensemble, KeyPhrasing phrasing, MpeZones zones, ChannelListener listener) {
    this.listener = listener;
    this.phrasing = phrasing;
    this.zones = zones;
    keys = new SingingKeys(phrasing, zones, listener, this::sing);
    programs = new ProgramChanges(listener);
    for (int channel = 0; channel < Midi.CHANNELS; channel++) {
      controllers[channel] = new Controllers(ensemble, channel == played);
      parameters[channel] = new ParameterNumber();
    }
  }

  public void rules(PlayingRules next) {
    rules = next;
    keys.rules(next.keyboard());
    pedals.reversed(next.keyboard().pedalReversed());
    // A pedal that is given to an action could never be lifted.
    if (next.actionOf(Binding.Origin.CONTROLLER, Midi.SUSTAIN) != null) {
      pedals.liftAll();
    }
    for (Controllers channel : controllers) {
      channel.rules(next);
    }
    if (!keys.isNamed(played)) {
      play(zones.managerOf(Integer.numberOfTrailingZeros(next.keyboard().channels())));
    }
    sendPedal();
  }

  public void midi(int message) {
    int channel = Midi.channel(message);
    int data1 = Midi.data1(message);
    switch (Midi.kind(message)) {
      case Midi.NOTE_ON -> noteOn(channel, data1, message);
      case Midi.NOTE_OFF -> keys.lift(now, channel, data1);
      case Midi.CONTROL_CHANGE -> controlChange(channel, data1, message);
      case Midi.PROGRAM_CHANGE -> programChange(channel, data1);
      case Midi.KEY_PRESSURE -> pressure(channel, Midi.data2(message));
      case Midi.CHANNEL_PRESSURE -> pressure(channel, data1);
      case Midi.PITCH_BEND -> bend(channel, Midi.bend(message));
      default -> {}
    }
    sendPedal();
  }

  /** Opens a song that has been chosen and is still waiting: something else is about to happen. */
  public void chooseSongNow() {
    programs.choose();
  }

  public void releaseKeys() {
    keys.liftChannels(Midi.ALL_CHANNELS);
    pedals.liftAll();
    sendPedal();
  }

  public void resetControllers() {
    zones.restAll();
    for (Controllers channel : controllers) {
      channel.reset();
    }
  }

  public long framesToNextEvent() {
    return Math.min(keys.deadline(), programs.deadline()) - now;
  }

  /** Lets time pass, no further than to the next event. */
  public void advance(long frames) {
    now += frames;
    if (now >= programs.deadline()) {
      programs.choose();
    }
    if (now >= keys.deadline()) {
      keys.singWaiting(now);
    }
  }

  private void noteOn(int channel, int key, int message) {
    Action action = rules.actionOf(Binding.Origin.KEY, key);
    if (action == null) {
      keys.press(now, message);
    } else if (mayAct(channel, message) && triggers.key(now, action)) {
      listener.act(action);
    }
  }

  /** Pads on a channel of their own may be bound to actions, but a band's notes must not act. */
  private boolean mayAct(int channel, int message) {
    return Midi.isBuiltIn(message) || !keys.isBand(now, channel);
  }

  private void sing(int message) {
    int channel = Midi.channel(message);
    int velocity = Midi.data2(message);
    programs.choose();
    play(zones.managerOf(channel));
    sendPedal();
    listener.press(
        played,
        channel,
        Midi.data1(message),
        Midi.isBuiltIn(message) ? velocity : rules.keyboard().velocityCurve().apply(velocity));
  }

  private void programChange(int channel, int program) {
    boolean mayChoose =
        rules.programChange()
            && !zones.isMember(channel)
            && keys.choosesSongs(now, channel, programs.isDrumKit(channel));
    if (programs.change(now, channel, program, mayChoose)) {
      pedals.discountSetUp();
    }
  }

  private void pressure(int channel, int value) {
    if (zones.isMember(channel)) {
      zones.pressure(channel, value);
      phrasing.express(1 << channel);
    } else {
      controllersOf(channel).pressure(value);
    }
  }

  private void bend(int channel, float share) {
    if (zones.isMember(channel)) {
      zones.bend(channel, share);
      phrasing.express(1 << channel);
    } else {
      controllersOf(channel).bend(share);
    }
  }

  private void controlChange(int channel, int number, int message) {
    int value = Midi.data2(message);
    parameters[channel].follow(number, value);
    Action action = rules.actionOf(Binding.Origin.CONTROLLER, number);
    if (parameters[channel].configuresMpe(channel, number)) {
      configureZone(channel, value);
    } else if (number >= Midi.ALL_SOUND_OFF) {
      modeMessage(channel, number);
    } else if (zones.isMember(channel) && !Midi.isBuiltIn(message)) {
      memberChange(channel, number, value);
    } else if (number == Midi.SUSTAIN) {
      pedal(channel, message);
    } else if (action != null) {
      trigger(action, channel, message, value);
    } else if (number == BANK_COARSE || number == BANK_FINE) {
      programs.selectBank(channel, number == BANK_COARSE, value);
    } else if (parameters[channel].setsBendRange(number)) {
      controllersOf(channel).enterBendRange(number, value);
    } else {
      controllersOf(channel).change(number, value);
    }
  }

  private void trigger(Action action, int channel, int message, int value) {
    if (mayAct(channel, message) && triggers.controller(now, action, Midi.data1(message), value)) {
      listener.act(action);
    }
  }

  private void pedal(int channel, int message) {
    int value = Midi.data2(message);
    boolean builtIn = Midi.isBuiltIn(message);
    Action action = rules.actionOf(Binding.Origin.CONTROLLER, Midi.SUSTAIN);
    if (Midi.isWithdrawn(message)) {
      pedals.withdraw(channel, value);
    } else if (action != null) {
      boolean reversed = rules.keyboard().pedalReversed() && !builtIn;
      trigger(action, channel, message, reversed ? 127 - value : value);
    } else if (builtIn) {
      pedals.footswitch(value);
    } else {
      pedals.move(channel, value, channel == played);
    }
  }

  /** A member has its note's timbre and bend range. All else is for its manager to send. */
  private void memberChange(int channel, int number, int value) {
    if (number == Midi.BRIGHTNESS) {
      zones.timbre(channel, value);
    } else if (parameters[channel].setsBendRange(number)) {
      zones.enterBendRange(channel, number, value);
    }
    phrasing.express(zones.zoneOf(channel));
  }

  /** What a manager sends is for its whole zone. */
  private void modeMessage(int channel, int number) {
    int channels = 1 << channel | (zones.isMember(channel) ? 0 : zones.zoneOf(channel));
    if (number == Midi.RESET_CONTROLLERS) {
      programs.controllersReset(now, channel);
      pedals.lift(channel);
      controllers[channel].rest();
      for (int each = channels; each != 0; each &= each - 1) {
        zones.rest(Integer.numberOfTrailingZeros(each));
      }
      phrasing.express(channels);
    } else if (number != Midi.LOCAL_CONTROL) {
      if (number == Midi.ALL_SOUND_OFF && channel == played) {
        listener.allSoundOff();
      }
      // The mode messages that follow All Notes Off imply it.
      keys.liftChannels(channels);
      sweep(channel);
    }
  }

  /** All Notes Off on all sixteen channels is a sender's way to end everything, pedals too. */
  private void sweep(int channel) {
    swept = (now - sweptAt <= SWEEP_FRAMES ? swept : 0) | 1 << channel;
    sweptAt = now;
    if (swept == Midi.ALL_CHANNELS) {
      swept = 0;
      pedals.liftKeyboards();
    }
  }

  /** A channel that enters or leaves a zone loses its keys and its controllers. */
  private void configureZone(int manager, int members) {
    int changed = zones.configure(manager, members);
    keys.liftChannels(changed);
    for (int each = changed; each != 0; each &= each - 1) {
      int channel = Integer.numberOfTrailingZeros(each);
      pedals.lift(channel);
      zones.rest(channel);
      controllers[channel].reset();
      controllers[channel].bendRange(rules.bendSemitones());
    }
    if (members > 0) {
      controllers[manager].bendRange(MpeZones.MANAGER_BEND_SEMITONES);
    }
    play(zones.managerOf(played));
  }

  /** Until a key has sung, the player is on the only channel heard, or the lowest but a band's. */
  private Controllers controllersOf(int channel) {
    if (keys.isPlayerUnknown() && keys.isNamed(channel)) {
      heard |= 1 << channel;
      int lowest = Integer.numberOfTrailingZeros(heard);
      boolean band =
          keys.isBand(now, lowest) || (Integer.bitCount(heard) > 1 && keys.mayBeBand(lowest));
      play(band && keys.isNamed(0) ? 0 : zones.managerOf(lowest));
    }
    return controllers[channel];
  }

  private void play(int channel) {
    if (channel != played) {
      controllers[channel].takeOverFrom(controllers[played]);
      played = channel;
    }
  }

  private void sendPedal() {
    if (pedals.isDown(played) != pedalDown) {
      pedalDown = !pedalDown;
      phrasing.pedal(pedalDown);
    }
  }
}
