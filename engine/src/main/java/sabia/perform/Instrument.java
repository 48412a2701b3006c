package sabia.perform;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import sabia.perform.control.Action;
import sabia.perform.control.PlayingRules;
import sabia.perform.mix.Backing;
import sabia.perform.position.PerformerListener;
import sabia.perform.position.Position;
import sabia.perform.position.Repertoire;
import sabia.perform.timing.SoundDurations;
import sabia.perform.transport.Playback;
import sabia.perform.transport.Transport;
import sabia.perform.voices.VoiceLineup;
import sabia.song.Song;
import sabia.song.Step;
import sabia.synth.Ensemble;
import sabia.synth.Synthesizer;
import sabia.take.capture.TakeRecorder;
import sabia.take.capture.TakeRing;

/**
 * A performer, its synthesizer and its backing: MIDI in, samples out.
 *
 * <p>Any thread may hand things over: they take effect at the audio thread's next call, and the
 * latest of each kind wins. All else is for the audio thread, and never waits. Only {@link
 * #position} and {@link #playback} allocate.
 */
public final class Instrument implements InstrumentControl {
  private record Place(int setList, int program, int step) {}

  private record Start(int step, Playback.State state) {}

  private record Section(int firstStep, int endStep) {}

  private record Accompaniment(Song song, @Nullable Backing backing) {}

  private final Synthesizer synthesizer = new Synthesizer();
  private final TakeRecorder recorder = new TakeRecorder(synthesizer);
  private final BackingFollower backingFollower = new BackingFollower(recorder);
  private final Performer performer =
      new Performer(recorder, recorder::assign, SoundDurations.of(synthesizer), new Listener());
  private final AtomicReference<@Nullable PlayingRules> newRules = new AtomicReference<>();
  private final AtomicReference<@Nullable Repertoire> newRepertoire = new AtomicReference<>();
  private final AtomicReference<@Nullable VoiceLineup> newLineup = new AtomicReference<>();
  private final AtomicReference<@Nullable Place> newPlace = new AtomicReference<>();
  private final AtomicReference<@Nullable String> newVoice = new AtomicReference<>();
  private final AtomicReference<@Nullable Integer> newSlot = new AtomicReference<>();
  private final AtomicReference<@Nullable Accompaniment> newBacking = new AtomicReference<>();
  private final AtomicReference<@Nullable Section> newSection = new AtomicReference<>();
  private final AtomicReference<@Nullable Start> newStart = new AtomicReference<>();
  private volatile boolean hasMail;
  private volatile @Nullable TakeRing ring;
  private boolean clockChanged;

  private final class Listener implements PerformerListener {
    @Override
    public void word(int index, Step step) {
      recorder.word(index, step);
    }

    @Override
    public void clockChanged() {
      clockChanged = true;
    }

    @Override
    public void recordPressed() {
      TakeRing loaded = ring;
      if (recorder.isRecording()) {
        recorder.stop(/* overran= */ false);
      } else if (loaded != null) {
        recorder.start(loaded);
        backingFollower.noteOnTape(performer);
      }
    }
  }

  /** Starts at the first song. */
  public Instrument(PlayingRules rules, Repertoire repertoire, VoiceLineup lineup) {
    performer.rules(rules);
    performer.lineup(lineup);
    performer.repertoire(repertoire);
    settle();
  }

  /**
   * Plays a channel message, as {@link sabia.midi.Midi} packs it, from the next frame; or the bare
   * status byte of Start, Continue or Stop.
   */
  public void midi(int message) {
    collectMail();
    performer.midi(message);
    settle();
  }

  public void act(Action action) {
    collectMail();
    performer.act(action);
    settle();
  }

  /** Lifts every key and the pedal, and resets the controllers: the keyboard is gone. */
  public void releaseAll() {
    performer.releaseAll();
  }

  /** Overwrites a stretch of both buffers. Any split into blocks gives the same samples. */
  public void render(float[] left, float[] right, int offset, int frames) {
    collectMail();
    for (int done = 0; done < frames; ) {
      int stretch = Math.min(frames - done, performer.framesToNextEvent());
      synthesizer.render(left, right, offset + done, stretch);
      backingFollower.addTo(left, right, offset + done, stretch);
      recorder.sound(left, right, offset + done, stretch);
      performer.advance(stretch);
      if (clockChanged) {
        settle();
      }
      done += stretch;
    }
  }

  /** Whether the song's clock runs, and so a rest may end at any moment. */
  public boolean isRunning() {
    return performer.transport().state() != Playback.State.STOPPED;
  }

  /** Whether all has died away, reverb and backing included. */
  public boolean isSilent() {
    return synthesizer.isSilent() && backingFollower.isSilent();
  }

  public void setRules(PlayingRules rules) {
    send(newRules, rules);
  }

  @Override
  public void setRepertoire(Repertoire repertoire) {
    send(newRepertoire, repertoire);
  }

  public void setLineup(VoiceLineup lineup) {
    send(newLineup, lineup);
  }

  @Override
  public void goTo(int setList, int program, int step) {
    send(newPlace, new Place(setList, program, step));
  }

  @Override
  public void playFrom(int step, boolean autoSing) {
    send(
        newStart, new Start(step, autoSing ? Playback.State.AUTO_SING : Playback.State.PLAY_ALONG));
  }

  @Override
  public void loop(int firstStep, int endStep) {
    send(newSection, new Section(firstStep, endStep));
  }

  @Override
  public void chooseSlot(int slot) {
    send(newSlot, Objects.checkIndex(slot, Ensemble.VOICE_SLOTS));
  }

  @Override
  public void chooseVoice(String name) {
    send(newVoice, name);
  }

  /**
   * Gives a backing, or none, to the very song that {@link #position} shows. If the song's clock is
   * running, the backing comes in where that stands.
   */
  public void setBacking(Song song, @Nullable Backing backing) {
    send(newBacking, new Accompaniment(song, backing));
  }

  /** Until there is a ring, {@link Action#RECORD} does nothing. */
  public void setTape(TakeRing next) {
    ring = next;
  }

  @Override
  public Playback playback() {
    Transport transport = performer.transport();
    return new Playback(
        transport.state(),
        (double) transport.frame() / Synthesizer.SAMPLE_RATE,
        recorder.isRecording(),
        performer.cursor().sectionFirst(),
        performer.cursor().sectionEnd());
  }

  @Override
  public boolean pedalHoldsWords() {
    return performer.pedalHoldsWords();
  }

  @Override
  public Position position() {
    return performer.position();
  }

  public void showOn(InstrumentView view) {
    performer.showOn(view);
    view.playback(
        performer.transport().state(),
        performer.transport().frame(),
        recorder.isRecording(),
        performer.cursor().sectionFirst(),
        performer.cursor().sectionEnd(),
        performer.pedalHoldsWords());
  }

  private <T> void send(AtomicReference<@Nullable T> box, T letter) {
    box.set(letter);
    hasMail = true;
  }

  private void collectMail() {
    if (!hasMail) {
      return;
    }
    hasMail = false;
    // Taken in the reverse of their use, so that a place never arrives ahead of its repertoire.
    Accompaniment accompaniment = newBacking.getAndSet(null);
    Start start = newStart.getAndSet(null);
    Section section = newSection.getAndSet(null);
    String voice = newVoice.getAndSet(null);
    Integer slot = newSlot.getAndSet(null);
    Place place = newPlace.getAndSet(null);
    Repertoire repertoire = newRepertoire.getAndSet(null);
    VoiceLineup lineup = newLineup.getAndSet(null);
    PlayingRules rules = newRules.getAndSet(null);
    if (rules != null) {
      performer.rules(rules);
    }
    if (lineup != null) {
      performer.lineup(lineup);
    }
    if (repertoire != null) {
      Song old = performer.song();
      if (performer.revise(repertoire)) {
        backingFollower.revised(old, performer.song());
      }
    }
    if (place != null) {
      performer.goTo(place.setList(), place.program(), place.step());
    }
    if (slot != null) {
      performer.chooseSlot(slot);
    }
    if (voice != null) {
      performer.chooseVoice(voice);
    }
    if (section != null) {
      performer.loop(section.firstStep(), section.endStep());
    }
    if (start != null) {
      performer.playFrom(start.step(), start.state());
    }
    if (accompaniment != null) {
      backingFollower.use(accompaniment.song(), accompaniment.backing());
    }
    settle();
  }

  /** Brings the backing into line with the performer. */
  private void settle() {
    backingFollower.follow(performer, clockChanged);
    clockChanged = false;
  }
}
