package sabia.perform;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sabia.midi.Midi;
import sabia.perform.channels.ChannelListener;
import sabia.perform.channels.ChannelRouter;
import sabia.perform.control.Action;
import sabia.perform.control.MpeZones;
import sabia.perform.control.PlayingRules;
import sabia.perform.keys.KeyPhrasing;
import sabia.perform.position.CurrentSong;
import sabia.perform.position.LyricCursor;
import sabia.perform.position.PerformerListener;
import sabia.perform.position.PlayableLyric;
import sabia.perform.position.Position;
import sabia.perform.position.Repertoire;
import sabia.perform.timing.SoundDurations;
import sabia.perform.transport.AutoSinger;
import sabia.perform.transport.Playback.State;
import sabia.perform.transport.Transport;
import sabia.perform.voices.VoiceAssignment;
import sabia.perform.voices.VoiceLineup;
import sabia.song.Song;
import sabia.style.Style;
import sabia.synth.Ensemble;

/**
 * Conducts an ensemble by MIDI messages, actions and the passing of frames. One thread calls
 * everything, and only the constructor allocates.
 */
public final class Performer {
  private static final int SYSTEM = 0xF0;
  private static final int START = 0xFA;
  private static final int CONTINUE = 0xFB;
  private static final int STOP = 0xFC;

  private final Ensemble ensemble;
  private final VoiceAssignment assignment;
  private final ChannelRouter router;
  private final KeyPhrasing phrasing;
  private final CurrentSong currentSong = new CurrentSong();
  private final LyricCursor cursor;
  private final Transport transport;
  private final PerformerListener listener;
  private PlayingRules rules = PlayingRules.DEFAULT;
  private Style style = rules.style();

  /** Whether the place has moved only by keys since it was marked. */
  private boolean marked;

  private final class Playing implements ChannelListener {
    private int markedStep;
    private long markedSung;
    private int markedSlot;

    @Override
    public void press(int slot, int channel, int key, int velocity) {
      assignment.played(slot);
      Song song = song();
      int shift =
          rules.transpose() + 12 * assignment.octave() + (song == null ? 0 : song.transpose());
      if (transport.state() != State.AUTO_SING) {
        phrasing.press(slot, channel, key, shift, velocity, song != null);
      }
    }

    @Override
    public void chooseSong(int bank, int program) {
      if (currentSong.programChange(bank, program)) {
        openSong(true);
        listener.clockChanged();
      }
    }

    @Override
    public void act(Action action) {
      Performer.this.act(action);
    }

    @Override
    public void allSoundOff() {
      transport.breathe();
      phrasing.silence();
    }

    @Override
    public void markPlace() {
      router.chooseSongNow();
      marked = true;
      markedStep = cursor.step();
      markedSung = cursor.sung();
      markedSlot = assignment.slot();
    }

    @Override
    public void returnToMark() {
      if (transport.state() != State.AUTO_SING) {
        phrasing.silence();
      }
      assignment.takeBack(markedSlot);
      if (marked && !transport.leads()) {
        cursor.takeBack(markedStep, markedSung);
      }
    }
  }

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
    MpeZones zones = new MpeZones();
    this.phrasing = new KeyPhrasing(ensemble, cursor, zones);
    this.router = new ChannelRouter(ensemble, phrasing, zones, new Playing());
    this.transport =
        new Transport(
            phrasing, cursor, new AutoSinger(ensemble, durations, cursor, assignment), listener);
    ensemble.style(style);
  }

  public void rules(PlayingRules next) {
    rules = next;
    restyle();
    phrasing.rules(next);
    router.rules(next);
    cursor.wrapAtEnd(next.ending() == PlayingRules.Ending.WRAP);
  }

  /** Stays in the open song and at the same words, if the song is still there. */
  public void repertoire(Repertoire next) {
    revise(next);
  }

  /** Returns whether the open song is still there. */
  boolean revise(Repertoire next) {
    Song old = song();
    boolean kept = currentSong.revise(next);
    PlayableLyric lyric = currentSong.lyric();
    if (kept && lyric != null) {
      cursor.revise(lyric);
      transport.revise(lyric);
      restyle();
      if (old != null && !Objects.equals(old.voice(), lyric.song().voice())) {
        phrasing.end();
        assignment.cast(lyric.song());
      }
    } else {
      openSong(true);
    }
    return kept;
  }

  /** Takes a channel message, as {@link Midi} packs it, or the byte of Start, Continue or Stop. */
  public void midi(int message) {
    if (Midi.kind(message) == SYSTEM) {
      system(message);
    } else {
      router.midi(message);
    }
  }

  public void act(Action action) {
    router.chooseSongNow();
    marked = false;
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
    router.resetControllers();
  }

  /** Lifts every key and the pedal; the last note fades as it was being sung. */
  public void releaseKeys() {
    phrasing.end();
    router.releaseKeys();
  }

  /** How long the performer will do nothing unless it is told to; at least 1. */
  public int framesToNextEvent() {
    return (int)
        Math.min(
            Math.min(phrasing.framesToNextEvent(), transport.framesToNextEvent()),
            Math.min(router.framesToNextEvent(), Integer.MAX_VALUE));
  }

  /** Lets time pass. To hear each event on its frame, go no further than to the next one. */
  public void advance(int frames) {
    for (int left = frames; left > 0; ) {
      int stretch = Math.min(left, framesToNextEvent());
      left -= stretch;
      phrasing.advance(stretch);
      if (transport.state() == State.AUTO_SING) {
        phrasing.restExpression();
      }
      transport.advance(stretch, rules.transpose() + 12 * assignment.octave());
      router.advance(stretch);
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

  boolean pedalHoldsWords() {
    return phrasing.pedalHoldsWords();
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
    router.chooseSongNow();
    marked = false;
    boolean elsewhere = setList != currentSong.setList() || song != currentSong.song();
    if (currentSong.choose(setList, song)) {
      openSong(elsewhere);
      if (!transport.leads()) {
        cursor.leaveSectionFor(step);
        cursor.goTo(step);
      }
    }
  }

  void playFrom(int step, State state) {
    router.chooseSongNow();
    marked = false;
    cursor.leaveSectionFor(step);
    transport.playFrom(step, state);
  }

  void loop(int firstStep, int endStep) {
    router.chooseSongNow();
    marked = false;
    cursor.loopSection(firstStep, endStep);
    transport.sectionChanged();
  }

  LyricCursor cursor() {
    return cursor;
  }

  Position position() {
    return new Position(
        currentSong.setList(),
        currentSong.song(),
        song(),
        step(),
        sung(),
        cursor.isLooping(),
        assignment.slot(),
        assignment.voiceName());
  }

  void showOn(InstrumentView view) {
    view.position(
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
    router.chooseSongNow();
    switch (rules.midiStart() ? message : 0) {
      case START -> transport.restart();
      case CONTINUE -> transport.resume();
      case STOP -> transport.stop();
      default -> {}
    }
  }

  private void openSong(boolean chosen) {
    if (chosen) {
      marked = false;
      phrasing.end();
      cursor.open(currentSong.lyric());
      transport.open(currentSong.lyric());
      assignment.cast(song());
      restyle();
    }
  }

  @SuppressWarnings("ReferenceEquality") // Comparing two styles would walk their trees.
  private void restyle() {
    Song song = song();
    Style wanted = rules.styleNamed(song == null ? null : song.choices().style());
    if (wanted != style) {
      style = wanted;
      ensemble.style(wanted);
    }
  }

  private void endNote(boolean voiceChanged) {
    if (voiceChanged) {
      phrasing.end();
    }
  }
}
