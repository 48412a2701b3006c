package sabia.sound.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.sound.audio.Buffering;
import sabia.sound.audio.Output;
import sabia.sound.audio.OutputCandidate;

/**
 * Keeps the audio loop on the best output that opens, with a buffer that the machine can keep up
 * with. Whoever calls {@link #tend} opens and closes cards.
 */
public final class OutputKeeper implements AutoCloseable {
  /** How often to be tended. */
  public static final long ROUND_MILLIS = 250;

  /** The period doubles when this many rounds, within ten seconds of rounds, saw an underrun. */
  private static final int BAD_ROUNDS = 3;

  private static final long WINDOW_ROUNDS = 10_000 / ROUND_MILLIS;
  private static final int RETRY_ROUNDS = 4;
  private static final int LARGEST_PERIOD_FRAMES = 1024;

  /** It halves again after two minutes in which half would have done, and twice that each time. */
  static final long CALM_ROUNDS = 120_000 / ROUND_MILLIS;

  private record Wish(Supplier<List<OutputCandidate>> candidates, Buffering buffering) {}

  private record Open(String candidate, String name, Output output) {}

  private final AudioLoop loop;
  private final BooleanSupplier paused;
  private final Consumer<String> log;
  private final Set<String> said = new HashSet<>();
  private final Deque<Long> badRounds = new ArrayDeque<>();
  private volatile @Nullable Open open;
  private final AtomicReference<@Nullable Wish> wish = new AtomicReference<>();
  private volatile Optional<String> current = Optional.empty();
  private volatile List<String> faults = List.of();
  private Supplier<List<OutputCandidate>> candidates;
  private Buffering chosen;
  private Buffering buffering;
  private boolean refused;
  private long round;
  private long excusedRound;
  private long releaseRound;
  private long roundsBetweenReleases = 1;
  private long knownUnderruns;
  private long calmRounds;
  private long calmRoundsNeeded = CALM_ROUNDS;

  /** {@code paused} tells whether the gap of opening a card again would go unheard. */
  public OutputKeeper(
      AudioLoop loop,
      Supplier<List<OutputCandidate>> candidates,
      Buffering buffering,
      BooleanSupplier paused,
      Consumer<String> log) {
    this.paused = paused;
    this.loop = loop;
    this.candidates = candidates;
    this.chosen = buffering;
    this.buffering = buffering;
    this.log = log;
  }

  /** The name of the output that is playing, if any. Any thread may ask. */
  public Optional<String> current() {
    return current;
  }

  /** From the writing of a period to its being heard; 0 with no output. Any thread may ask. */
  public long delayNanos() {
    Open now = open;
    return now == null ? 0 : now.output().shape().nanos(now.output().delayFrames());
  }

  /** Why nothing is playing, if that is so. Any thread may ask. */
  public List<String> faults() {
    return faults;
  }

  /** For any thread. The next round closes the output, and opens the best of these. */
  public void use(Supplier<List<OutputCandidate>> others, Buffering size) {
    wish.set(new Wish(others, size));
  }

  /** Whether a better output than the one that is playing refused to open. */
  public boolean wantsBetter() {
    return refused && round % RETRY_ROUNDS == 0;
  }

  /** The underruns of this round and the next do not make the period grow. */
  public void excuseUnderruns() {
    excusedRound = round + 2;
  }

  /**
   * Unless it {@code seeks} a better output, or has none, it allocates nothing while all is well.
   */
  public void tend(boolean seeks) {
    round++;
    Wish wished = wish.getAndSet(null);
    if (wished != null) {
      replace(null);
      candidates = wished.candidates();
      chosen = wished.buffering();
      buffering = chosen;
    }
    RuntimeException fault = loop.takeFault();
    if (fault != null) {
      sayOnce("A bug in Sabiá cut a note short: please report " + fault + ".");
    }
    Open now = open;
    if (now != null && now.output().isLost()) {
      log.accept("The output " + now.name() + " has gone.");
      replace(null);
      buffering = chosen;
    } else if (now != null && underrunsPersist(now.output())) {
      stepUp(now.output());
    } else if (now != null && buffering.periodFrames() > chosen.periodFrames()) {
      stepDownIfCalm(now.output().shape());
    }
    if (seeks || open == null) {
      List<String> refusals = new ArrayList<>();
      seekBetter(refusals);
      refused = !refusals.isEmpty();
      List<String> standing = open == null ? refusals : List.of();
      faults = standing.equals(faults) ? faults : standing;
    }
  }

  private boolean underrunsPersist(Output output) {
    long underruns = output.underruns();
    if (underruns > knownUnderruns) {
      knownUnderruns = underruns;
      if (round > excusedRound) {
        badRounds.addLast(round);
      }
    }
    while (!badRounds.isEmpty() && round - badRounds.getFirst() >= WINDOW_ROUNDS) {
      badRounds.removeFirst();
    }
    return badRounds.size() >= BAD_ROUNDS;
  }

  private void stepUp(Output output) {
    Output.Shape shape = output.shape();
    // The card may already have given more than was asked for.
    int given = (int) (shape.periodFrames() * 48_000L / Math.max(48_000, shape.rate()));
    int periodFrames = 2 * Math.max(buffering.periodFrames(), given);
    if (!buffering.grows() || !output.canGrow() || periodFrames > LARGEST_PERIOD_FRAMES) {
      badRounds.clear();
      sayOnce("The sound keeps breaking up: stop other programs, or set a larger audio period.");
      return;
    }
    log.accept("The sound keeps breaking up, so the period grows to " + periodFrames + " frames.");
    buffering = new Buffering(periodFrames, buffering.periods(), true);
    replace(null);
  }

  private void stepDownIfCalm(Output.Shape shape) {
    long halfSlackNanos = shape.nanos(shape.bufferFrames() - shape.periodFrames()) / 2;
    boolean calm = loop.takeMostNeededNanos() < halfSlackNanos && badRounds.isEmpty();
    calmRounds = calm ? calmRounds + 1 : 0;
    if (calmRounds >= calmRoundsNeeded && paused.getAsBoolean()) {
      int periodFrames = Math.max(chosen.periodFrames(), buffering.periodFrames() / 2);
      log.accept("The sound is steady, so the period shrinks to " + periodFrames + " frames.");
      buffering = new Buffering(periodFrames, buffering.periods(), true);
      calmRoundsNeeded *= 2;
      replace(null);
    }
  }

  private void seekBetter(List<String> refusals) {
    for (OutputCandidate candidate : candidates.get()) {
      Open now = open;
      if (now != null && now.candidate().equals(candidate.name())) {
        return;
      }
      if (now != null && candidate.heldHere().getAsBoolean() && !release()) {
        continue;
      }
      try {
        Output output = candidate.open(buffering);
        String name = output.device().orElse(candidate.name());
        replace(new Open(candidate.name(), name, output));
        log.accept("Playing to " + name + ": " + describe(output.shape()) + ".");
        said.removeIf(sentence -> sentence.contains(candidate.name()));
        return;
      } catch (SabiaException e) {
        refusals.add(String.valueOf(e.getMessage()));
        sayOnce(String.valueOf(e.getMessage()));
      }
    }
  }

  /**
   * Closes an output that keeps a better one busy, as ALSA's default does its card. Another program
   * may be sharing it, so this waits for a pause, and twice as long each time.
   */
  private boolean release() {
    if (round < releaseRound || !paused.getAsBoolean()) {
      return false;
    }
    roundsBetweenReleases *= 2;
    releaseRound = round + roundsBetweenReleases;
    replace(null);
    return true;
  }

  private void replace(@Nullable Open next) {
    Open old = open;
    loop.playTo(next == null ? null : next.output());
    open = next;
    current = next == null ? Optional.empty() : Optional.of(next.name());
    knownUnderruns = 0;
    calmRounds = 0;
    badRounds.clear();
    if (old != null) {
      old.output().close();
    }
  }

  private void sayOnce(String sentence) {
    if (said.add(sentence)) {
      log.accept(sentence);
    }
  }

  private static String describe(Output.Shape shape) {
    return String.format(
        Locale.ROOT,
        "%d Hz, periods of %d frames, a buffer of %.1f ms",
        shape.rate(),
        shape.periodFrames(),
        shape.nanos(shape.bufferFrames()) / 1e6);
  }

  @Override
  public void close() {
    replace(null);
  }
}
