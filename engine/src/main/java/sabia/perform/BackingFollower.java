package sabia.perform;

import org.jspecify.annotations.Nullable;
import sabia.perform.mix.Backing;
import sabia.perform.mix.BackingMixer;
import sabia.perform.transport.Playback;
import sabia.perform.transport.Transport;
import sabia.song.Song;
import sabia.take.capture.TakeRecorder;

/** Keeps the open song's backing, if it has been handed over, in step with the song's clock. */
public final class BackingFollower {
  /** A backing for play-along alone. Its count-in lies before frame 0, where it can be read. */
  public interface Click extends Backing {
    long countInFrames();
  }

  private final BackingMixer mixer = new BackingMixer();
  private final TakeRecorder recorder;
  private @Nullable Song song;
  private @Nullable Backing backing;
  private @Nullable Backing playing;
  private float level = 1;
  private boolean running;

  BackingFollower(TakeRecorder recorder) {
    this.recorder = recorder;
  }

  void use(Song owner, @Nullable Backing next) {
    song = owner;
    backing = next;
  }

  /**
   * An edit makes a new song, which has the old one's backing until it is given another; unless
   * that would be out of time.
   */
  void revised(@Nullable Song old, @Nullable Song edited) {
    if (old != null && edited != null && isFor(old)) {
      song = edited;
      backing = old.choices().tempoPercent() == edited.choices().tempoPercent() ? backing : null;
    }
  }

  /**
   * Starts or stops the backing as the performer now stands.
   *
   * @param afresh whether the clock may have jumped
   */
  @SuppressWarnings("ReferenceEquality")
  void follow(Performer performer, boolean afresh) {
    Song open = performer.song();
    Backing own = isFor(open) ? backing : null;
    Transport transport = performer.transport();
    transport.backingFrames(own == null ? 0 : own.frames());
    Playback.State state = transport.state();
    boolean starts =
        (afresh || !running) && state != Playback.State.STOPPED && transport.frame() == 0;
    running = state != Playback.State.STOPPED;
    boolean unasked = own instanceof Click && state != Playback.State.PLAY_ALONG;
    Backing wanted = running && !unasked ? own : null;
    float wantedLevel = (float) performer.rules().backingLevel();
    if (starts
        && transport.wasStartedByButton()
        && wanted instanceof Click click
        && wantedLevel > 0) {
      transport.advance(-click.countInFrames(), 0);
    } else if (wanted != null && !(wanted instanceof Click) && transport.frame() < 0) {
      // A backing that arrives during a count-in has no sound before its start.
      transport.advance(-transport.frame(), 0);
    }
    if (wanted == playing && wantedLevel == level && !afresh) {
      return;
    }
    level = wantedLevel;
    mixer.level(level);
    if (wanted == null) {
      mixer.stop();
    } else {
      mixer.play(wanted, transport.frame());
    }
    playing = wanted;
    noteOnTape(performer);
  }

  void noteOnTape(Performer performer) {
    Song open = performer.song();
    recorder.backing(
        playing == null || playing instanceof Click ? -1 : (int) performer.transport().frame(),
        performer.rules().transpose() + (open == null ? 0 : open.transpose()),
        level);
  }

  void addTo(float[] left, float[] right, int offset, int frames) {
    mixer.addTo(left, right, offset, frames);
  }

  boolean isSilent() {
    return mixer.isSilent();
  }

  @SuppressWarnings("ReferenceEquality") // Comparing two songs would walk, and allocate.
  private boolean isFor(@Nullable Song other) {
    return other != null && song == other;
  }
}
