package sabia.sound.server;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import sabia.midi.Midi;
import sabia.perform.Instrument;
import sabia.perform.control.Action;
import sabia.sound.audio.AudioSource;
import sabia.sound.live.EventInlet;
import sabia.synth.Synthesizer;

/**
 * What the audio thread plays: the instrument, and whatever is patched in after it. That thread
 * calls {@link #accept} and {@link #render}; any thread may call the rest.
 */
public final class LiveMixer implements IntConsumer, AudioSource {
  /** Longer than a rest within a song. */
  private static final int PAUSE_FRAMES = 5 * Synthesizer.SAMPLE_RATE;

  private final Instrument instrument;
  private final AnnouncementMixer announcements = new AnnouncementMixer();
  private final AtomicInteger keys = new AtomicInteger();
  private final AtomicInteger silentFrames = new AtomicInteger();
  private final AtomicInteger soundingBlocks = new AtomicInteger();
  private final AudioSource tap;
  private volatile @Nullable TimedCard probe;

  /** The tap is shown each stretch of the finished sound, even with no card. */
  public LiveMixer(Instrument instrument, AudioSource tap) {
    this.instrument = instrument;
    this.tap = tap;
  }

  void probe(TimedCard next) {
    probe = next;
  }

  /** For how long nothing has sounded, up to some seconds. */
  int silentFrames() {
    return silentFrames.get();
  }

  /** Rises whenever anything sounds. */
  int soundingBlocks() {
    return soundingBlocks.get();
  }

  /** A count of the keys struck, and of the panics. */
  public int keys() {
    return keys.get();
  }

  /** Speaks, unless or until {@link #keys} has moved on from {@code keysThen}. */
  public void say(float[] samples, float volume, int keysThen) {
    announcements.say(samples, volume, keysThen);
  }

  /** Whether nothing has sounded for some seconds, so that a gap would go unheard. */
  boolean isPaused() {
    return silentFrames.get() == PAUSE_FRAMES;
  }

  @Override
  public void accept(int event) {
    Action action = EventInlet.actionOf(event);
    if (action == null) {
      instrument.midi(event);
    } else {
      instrument.act(action);
    }
    int kind = Midi.kind(event);
    if (kind == Midi.NOTE_ON
        || action == Action.PANIC
        || (kind == Midi.CONTROL_CHANGE && Midi.data1(event) == Midi.ALL_SOUND_OFF)) {
      keys.incrementAndGet();
    }
    TimedCard watcher = probe;
    if (watcher != null) {
      watcher.played();
    }
  }

  @Override
  public void render(float[] left, float[] right, int offset, int frames) {
    instrument.render(left, right, offset, frames);
    announcements.addTo(left, right, offset, frames, keys.get());
    boolean silent = instrument.isSilent() && !instrument.isRunning() && announcements.isSilent();
    silentFrames.lazySet(silent ? Math.min(PAUSE_FRAMES, silentFrames.get() + frames) : 0);
    soundingBlocks.lazySet(soundingBlocks.get() + (silent ? 0 : 1));
    tap.render(left, right, offset, frames);
    TimedCard watcher = probe;
    if (watcher != null) {
      watcher.rendered(frames);
    }
  }
}
