package sabia.sound.live;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import sabia.midi.Midi;
import sabia.sound.audio.AudioSource;
import sabia.sound.audio.NoOutput;
import sabia.sound.audio.Output;
import sabia.sound.audio.OutputFeed;
import sabia.threads.RealTime;
import sabia.threads.RepeatingTask;
import sabia.threads.StarvationGuard;

/** The audio thread. It runs with or without a card, and never opens or closes one itself. */
public final class AudioLoop implements AutoCloseable {
  public static final String THREAD = "sabia-audio";

  private static final int ALL_SOUND_OFF = 120;

  private final EventInlets inlets;
  private final IntConsumer midi;
  private final Runnable afterPeriod;
  private final EventScheduler scheduler;
  private final OutputFeed idle = new OutputFeed(new NoOutput());
  private final Thread thread = new Thread(this::run, THREAD);
  private final CompletableFuture<Boolean> realTime = new CompletableFuture<>();
  private final StarvationGuard guard = new StarvationGuard();

  private volatile OutputFeed wanted = idle;
  private volatile OutputFeed seen = idle;
  private volatile boolean closed;
  private @Nullable OutputFeed playing;
  private long playingUnderruns;
  private boolean mustSilence;

  private final AtomicLong periods = new AtomicLong();
  private final AtomicLong underruns = new AtomicLong();
  private final AtomicLong renderNanos = new AtomicLong();
  private final AtomicLong mostNeededNanos = new AtomicLong();
  private volatile long worstRenderNanos;
  private final AtomicReference<@Nullable RuntimeException> fault = new AtomicReference<>();

  /**
   * The instrument comes as its two halves: what takes MIDI messages, and what sounds.
   *
   * @param afterPeriod is run on the audio thread, once the card has each period
   */
  public AudioLoop(EventInlets inlets, IntConsumer midi, AudioSource sound, Runnable afterPeriod) {
    this.afterPeriod = afterPeriod;
    this.inlets = inlets;
    this.midi = midi;
    scheduler = new EventScheduler(inlets, midi, sound);
  }

  /** Returns whether the thread was given real-time priority. */
  public boolean start() {
    thread.start();
    return realTime.join();
  }

  /** Rises for as long as the audio thread lives, even with no card. */
  public long periods() {
    return periods.get();
  }

  public long underruns() {
    return underruns.get();
  }

  public PlayCounters counters() {
    return new PlayCounters(
        periods.get(), underruns.get(), inlets.overflows(), renderNanos.get(), worstRenderNanos);
  }

  /** Plays to this output, or to none. Returns once the one before is free to be closed. */
  void playTo(@Nullable Output output) {
    OutputFeed feed = output == null ? idle : new OutputFeed(output);
    wanted = feed;
    while (!feed.equals(seen) && thread.isAlive()) {
      LockSupport.parkNanos(1_000_000);
    }
  }

  /** The longest time from room for a period to its being written, since the last call. */
  long takeMostNeededNanos() {
    return mostNeededNanos.getAndSet(0);
  }

  /** What the instrument last threw, once. */
  @Nullable RuntimeException takeFault() {
    return fault.getAndSet(null);
  }

  private void run() {
    realTime.complete(RealTime.enter(RealTime.AUDIO));
    while (!closed) {
      try {
        playPeriod();
      } catch (RuntimeException e) {
        // A bug in one syllable must not end the show, nor drone on.
        fault.set(e);
        mustSilence = true;
        StarvationGuard.rest();
      }
    }
  }

  private void playPeriod() {
    OutputFeed feed = follow();
    Output output = feed.output();
    long sleptNanos = System.nanoTime();
    long endNanos = output.awaitRoom();
    long wokeNanos = System.nanoTime();
    if (mustSilence) {
      mustSilence = false;
      for (int channel = 0; channel < 16; channel++) {
        midi.accept(Midi.pack(Midi.CONTROL_CHANGE | channel, ALL_SOUND_OFF, 0));
      }
    }
    scheduler.cover(endNanos - output.shape().nanos(output.shape().periodFrames()), endNanos);
    feed.writePeriod(scheduler);

    long spentNanos = System.nanoTime() - wokeNanos;
    renderNanos.addAndGet(spentNanos);
    if (spentNanos > worstRenderNanos) {
      worstRenderNanos = spentNanos;
    }
    long neededNanos = wokeNanos + spentNanos - endNanos;
    if (neededNanos > mostNeededNanos.get()) {
      mostNeededNanos.set(neededNanos);
    }
    long total = output.underruns();
    underruns.addAndGet(total - playingUnderruns);
    playingUnderruns = total;
    afterPeriod.run();
    periods.incrementAndGet();
    guard.waited(sleptNanos, wokeNanos);
  }

  private OutputFeed follow() {
    OutputFeed asked = wanted;
    OutputFeed feed = asked.output().isLost() ? idle : asked;
    if (!feed.equals(playing)) {
      playing = feed;
      playingUnderruns = 0;
      feed.output().start();
    }
    seen = asked;
    return feed;
  }

  @Override
  public void close() {
    closed = true;
    RepeatingTask.join(thread);
  }
}
