package sabia.perform;

import org.jspecify.annotations.Nullable;
import sabia.midi.Midi;
import sabia.perform.control.Action;
import sabia.perform.control.ActionTriggers;
import sabia.perform.control.Binding;
import sabia.perform.control.Controllers;
import sabia.perform.control.PlayingRules;
import sabia.perform.keys.KeyPhrasing;
import sabia.perform.position.CurrentSong;
import sabia.perform.position.LyricCursor;
import sabia.perform.position.PerformerListener;
import sabia.perform.position.PlayableLyric;
import sabia.perform.position.PositionSeqLock;
import sabia.perform.position.Repertoire;
import sabia.perform.timing.SoundDurations;
import sabia.perform.transport.AutoSinger;
import sabia.perform.transport.Playback.State;
import sabia.perform.transport.Transport;
import sabia.perform.voices.VoiceAssignment;
import sabia.perform.voices.VoiceLineup;
import sabia.song.Song;
import sabia.synth.Ensemble;

/**
 * Conducts an ensemble by MIDI messages, actions and the passing of frames. One thread calls
 * everything, and only the constructor allocates.
 */
public final class Performer {
  private static final int BANK_COARSE = 0;
  private static final int BANK_FINE = 32;
  private static final int SUSTAIN = 64;
  private static final int ALL_SOUND_OFF = 120;
  private static final int RESET_CONTROLLERS = 121;
  private static final int ALL_NOTES_OFF = 123;
  private static final int SWITCH_ON = 64;
  private static final int SYSTEM = 0xF0;
  private static final int START = 0xFA;
  private static final int CONTINUE = 0xFB;
  private static final int STOP = 0xFC;

  private final Ensemble ensemble;
  private final VoiceAssignment assignment;
  private final Controllers controllers;
  private final KeyPhrasing phrasing;
  private final CurrentSong currentSong = new CurrentSong();
  private final LyricCursor cursor;
  private final Transport transport;
  private final PerformerListener listener;
  private final ActionTriggers triggers = new ActionTriggers();
  private PlayingRules rules = PlayingRules.DEFAULT;
  private long now;

  public Performer(Ensemble ensemble) {
    this(ensemble, (slot, voice) -> {});
  }

  Performer(Ensemble ensemble, VoiceAssignment.Target target) {
    this(ensemble, target, SoundDurations.INSTANT, PerformerListener.NONE);
  }

  Performer(
      Ensemble ensemble,
      VoiceAssignment.Target target,
      SoundDurations durations,
      PerformerListener listener) {
    this.listener = listener;
    this.cursor = new LyricCursor(listener);
    this.ensemble = ensemble;
    this.assignment = new VoiceAssignment(target);
    this.controllers = new Controllers(ensemble);
    this.phrasing = new KeyPhrasing(ensemble, cursor);
    this.transport =
        new Transport(
            phrasing, cursor, new AutoSinger(ensemble, durations, cursor, assignment), listener);
    ensemble.style(rules.style());
  }

  public void rules(PlayingRules next) {
    if (next.style() != rules.style()) {
      ensemble.style(next.style());
    }
    // A pedal that is given to an action could never be lifted.
    if (next.actionOf(Binding.Origin.CONTROLLER, SUSTAIN) != null) {
      phrasing.pedal(false);
    }
    rules = next;
    phrasing.rules(next);
    controllers.rules(next);
    cursor.wrapAtEnd(next.ending() == PlayingRules.Ending.WRAP);
  }

  /** Stays in the open song and at the same words, if the song is still there. */
  public void repertoire(Repertoire next) {
    revise(next);
  }

  /** Returns whether the open song is still there. */
  boolean revise(Repertoire next) {
    boolean kept = currentSong.revise(next);
    PlayableLyric lyric = currentSong.lyric();
    if (kept && lyric != null) {
      cursor.revise(lyric);
      transport.revise(lyric);
    } else {
      openSong(true);
    }
    return kept;
  }

  /** Takes a channel message, as {@link Midi} packs it, or the byte of Start, Continue or Stop. */
  public void midi(int message) {
    int channel = Midi.channel(message);
    int data1 = Midi.data1(message);
    int data2 = Midi.data2(message);
    switch (Midi.kind(message)) {
      case Midi.NOTE_ON -> noteOn(channel, data1, data2);
      case Midi.NOTE_OFF -> phrasing.lift(channel, data1);
      case Midi.CONTROL_CHANGE -> controlChange(channel, data1, data2);
      case Midi.PROGRAM_CHANGE ->
          openSong(rules.programChange() && currentSong.programChange(data1));
      case Midi.KEY_PRESSURE -> controllers.pressure(data2);
      case Midi.CHANNEL_PRESSURE -> controllers.pressure(data1);
      case Midi.PITCH_BEND -> controllers.bend(data2 << 7 | data1);
      case SYSTEM -> system(message);
      default -> {}
    }
  }

  public void act(Action action) {
    switch (action) {
      case PREVIOUS_SONG -> openSong(currentSong.turn(-1));
      case NEXT_SONG -> openSong(currentSong.turn(1));
      case PREVIOUS_VOICE -> endNote(assignment.turn(-1));
      case NEXT_VOICE -> endNote(assignment.turn(1));
      case RESTART -> restart();
      case PANIC -> {
        transport.stop();
        phrasing.silence();
        releaseAll();
      }
      case PLAY_ALONG -> transport.toggle(State.PLAY_ALONG);
      case AUTO_SING -> transport.toggle(State.AUTO_SING);
      case RECORD -> listener.recordPressed();
      default -> {
        if (!transport.leads()) {
          move(action);
        }
      }
    }
  }

  /** Lifts every key and the pedal, and resets the controllers: the keyboard is gone. */
  public void releaseAll() {
    releaseKeys();
    controllers.reset();
  }

  /** Lifts every key and the pedal; the last note fades as it was being sung. */
  public void releaseKeys() {
    phrasing.end();
    phrasing.pedal(false);
  }

  /** How long the performer will do nothing unless it is told to; at least 1. */
  public int framesToNextEvent() {
    return (int)
        Math.min(
            Math.min(phrasing.framesToNextEvent(), transport.framesToNextEvent()),
            Integer.MAX_VALUE);
  }

  /** Lets time pass. To hear each event on its frame, go no further than to the next one. */
  public void advance(int frames) {
    for (int left = frames; left > 0; ) {
      int stretch = Math.min(left, framesToNextEvent());
      now += stretch;
      left -= stretch;
      phrasing.advance(stretch);
      transport.advance(stretch, rules.transpose() + 12 * assignment.octave());
    }
  }

  /** The step that the next key sings; the number of steps once a song has stopped. */
  public int step() {
    return cursor.step();
  }

  /** How many steps have been sung, in all songs. */
  public long sung() {
    return cursor.sung();
  }

  void lineup(VoiceLineup next) {
    assignment.lineup(next);
  }

  void chooseSlot(int slot) {
    assignment.select(slot);
  }

  void chooseVoice(String name) {
    endNote(assignment.choose(name));
  }

  void goTo(int setList, int song, int step) {
    boolean elsewhere = setList != currentSong.setList() || song != currentSong.song();
    if (currentSong.choose(setList, song)) {
      openSong(elsewhere);
      if (!transport.leads()) {
        cursor.goTo(step);
      }
    }
  }

  void showOn(PositionSeqLock board) {
    board.post(
        currentSong.setList(),
        currentSong.song(),
        song(),
        step(),
        sung(),
        cursor.isLooping(),
        assignment.slot(),
        assignment.voiceName());
  }

  Transport transport() {
    return transport;
  }

  PlayingRules rules() {
    return rules;
  }

  @Nullable Song song() {
    PlayableLyric lyric = currentSong.lyric();
    return lyric == null ? null : lyric.song();
  }

  private void move(Action action) {
    switch (action) {
      case PREVIOUS_LINE -> cursor.previousLine();
      case NEXT_LINE -> cursor.nextLine();
      case PREVIOUS_SYLLABLE -> cursor.previousSyllable();
      case NEXT_SYLLABLE -> cursor.nextSyllable();
      case LOOP_LINE -> cursor.toggleLoop(phrasing.isSounding());
      default -> {}
    }
  }

  private void restart() {
    if (transport.state() == State.STOPPED) {
      cursor.open(currentSong.lyric());
      transport.open(currentSong.lyric());
    } else {
      transport.restart();
    }
  }

  private void system(int message) {
    switch (rules.midiStart() ? message : 0) {
      case START -> transport.restart();
      case CONTINUE -> transport.resume();
      case STOP -> transport.stop();
      default -> {}
    }
  }

  private void noteOn(int channel, int key, int velocity) {
    Action action = rules.actionOf(Binding.Origin.KEY, key);
    if (action == null) {
      assignment.played(channel);
      Song song = song();
      int shift =
          rules.transpose() + 12 * assignment.octave() + (song == null ? 0 : song.transpose());
      if (transport.state() != State.AUTO_SING) {
        phrasing.press(channel, key, shift, velocity, song != null);
      }
    } else if (triggers.key(now, action)) {
      act(action);
    }
  }

  private void controlChange(int channel, int number, int value) {
    Action action = rules.actionOf(Binding.Origin.CONTROLLER, number);
    if (action != null) {
      if (triggers.controller(now, action, number, value)) {
        act(action);
      }
      return;
    }
    switch (number) {
      case BANK_COARSE, BANK_FINE -> currentSong.selectBank(number == BANK_COARSE, value);
      case SUSTAIN -> phrasing.pedal(value >= SWITCH_ON);
      case ALL_SOUND_OFF -> {
        transport.breathe();
        phrasing.silence();
      }
      case RESET_CONTROLLERS -> {
        phrasing.pedal(false);
        controllers.rest();
      }
      default -> {
        // The mode messages that follow All Notes Off imply it.
        if (number >= ALL_NOTES_OFF) {
          phrasing.liftChannel(channel);
        } else {
          controllers.change(number, value);
        }
      }
    }
  }

  private void openSong(boolean chosen) {
    if (chosen) {
      phrasing.end();
      cursor.open(currentSong.lyric());
      transport.open(currentSong.lyric());
      Song song = song();
      assignment.cast(song);
    }
  }

  private void endNote(boolean voiceChanged) {
    if (voiceChanged) {
      phrasing.end();
    }
  }
}
