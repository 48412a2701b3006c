package sabia.sound.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sabia.link.RecordEncoder;
import sabia.link.SharedMemory;
import sabia.link.SharedMemory.Word;
import sabia.link.SoundCommand.UseDevices;
import sabia.link.SoundReport;
import sabia.sound.audio.Buffering;
import sabia.sound.audio.OutputCandidate;
import sabia.sound.audio.OutputCandidates;
import sabia.sound.audio.WavOutput;
import sabia.sound.gpio.Panel;
import sabia.sound.gpio.Wiring;
import sabia.sound.keyboard.PortChoice;
import sabia.sound.keyboard.PortKeeper;
import sabia.sound.live.AudioLoop;
import sabia.sound.live.EventInlets;
import sabia.sound.live.OutputKeeper;
import sabia.sound.live.PlayCounters;
import sabia.sound.service.Watchdog;
import sabia.threads.RealTime;
import sabia.threads.RepeatingTask;

/** The card, the keyboards and the buttons, with their threads; and the report of them. */
final class SoundDevices implements AutoCloseable {
  private static final int MOST_LISTED = 32;
  private static final String NO_PRIORITY =
      "Real-time priority is not permitted, so other programs may break up the sound: give your"
          + " user an rtprio limit of 95, or run Sabiá as its service.";

  private final AudioLoop loop;
  private final EventInlets inlets;
  private final LiveMixer mixer;
  private final GarbageBudget budget;
  private final SharedMemory memory;
  private final Consumer<String> log;
  private final OutputKeeper outputs;
  private final PortKeeper ports;
  private final List<RepeatingTask> tasks = new ArrayList<>();
  private final DeviceWatch cardWatch = new DeviceWatch(null);
  private volatile DeviceWatch portWatch = new DeviceWatch(null);
  private volatile boolean faultyVoices;
  private @Nullable Panel panel;
  private @Nullable Watchdog watchdog;
  private @Nullable UseDevices wanted;
  private boolean prepared;
  private int knownCollections;

  /** What the last report was made of, so that an unchanged one costs nothing. */
  private final @Nullable Object[] reported = new Object[6];

  SoundDevices(
      AudioLoop loop,
      EventInlets inlets,
      LiveMixer mixer,
      GarbageBudget budget,
      SharedMemory memory,
      Consumer<String> log) {
    this.loop = loop;
    this.inlets = inlets;
    this.mixer = mixer;
    this.budget = budget;
    this.memory = memory;
    this.log = log;
    outputs = new OutputKeeper(loop, List::of, Buffering.DEFAULT, mixer::isPaused, log);
    ports = new PortKeeper(PortChoice.DEFAULT, inlets, log);
    ports.listen(this::tellHost);
  }

  /** Cards and ports follow within a round. */
  void use(UseDevices next) {
    UseDevices old = wanted;
    wanted = next;
    if (old == null || !next.ports().equals(old.ports())) {
      portWatch = new DeviceWatch(next.ports().file());
      ports.use(next.ports());
    }
    if (prepared && old != null) {
      // Opening a file again would empty it.
      boolean resized =
          !next.buffering().equals(old.buffering())
              && OutputCandidates.wavFile(old.output()).isEmpty();
      if (resized || !next.output().equals(old.output())) {
        outputs.use(candidates(next, false), next.buffering());
      }
    }
  }

  void voicesAreFaulty(boolean faulty) {
    faultyVoices = faulty;
  }

  /**
   * Throws if the output is a file that cannot be made. If it plays {@code again}, that goes on.
   */
  void prepare(boolean again) {
    UseDevices devices = Objects.requireNonNull(wanted, "no devices were named");
    outputs.use(candidates(devices, again), devices.buffering());
    prepared = true;
  }

  /** Returns once whatever is plugged in is playing; what is not is waited for. */
  void start(Wiring wiring, boolean ownsProcess) {
    if (!loop.start() && RealTime.LINUX) {
      log.accept(NO_PRIORITY);
    }
    tasks.add(RepeatingTask.start("sabia-cards", OutputKeeper.ROUND_MILLIS, this::tendOutputs));
    tasks.add(RepeatingTask.start("sabia-ports", PortKeeper.ROUND_MILLIS, this::tendPorts));
    Runnable pair = () -> tellHost(SharedMemory.PAIR);
    panel =
        Panel.start(
            wiring, new PanelInlet(inlets.openBuiltIn(), pair, this::isWhole, this::isFaulty), log);
    if (ownsProcess) {
      RealTime.hurryPauses();
      watchdog = Watchdog.start(System.getenv(), loop::periods);
    }
  }

  /** Brings what the host sees up to date. */
  void report(@Nullable String backingFault) {
    memory.set(Word.UNDERRUNS, (int) loop.underruns());
    memory.set(Word.OVERFLOWS, (int) inlets.overflows());
    memory.set(Word.DELAY_MICROS, (int) (outputs.delayNanos() / 1000));
    boolean changed = differs(0, outputs.current());
    changed |= differs(1, outputs.faults());
    changed |= differs(2, ports.current());
    changed |= differs(3, ports.faults());
    changed |= differs(4, backingFault);
    changed |= differs(5, wanted);
    if (changed) {
      List<String> faults = new ArrayList<>(outputs.faults());
      faults.addAll(ports.faults());
      Optional.ofNullable(backingFault).ifPresent(faults::add);
      SoundReport report =
          new SoundReport(
              outputs.current().orElse(null), few(ports.current()), few(faults), wanted);
      byte[] bytes = RecordEncoder.encode(SoundReport.class, report);
      memory.report.begin().put(bytes);
      memory.report.end();
    }
  }

  @SuppressWarnings("ReferenceEquality") // Each is replaced when it changes.
  private boolean differs(int part, @Nullable Object now) {
    Object before = reported[part];
    reported[part] = now;
    return now != before;
  }

  private static List<String> few(List<String> all) {
    return all.subList(0, Math.min(MOST_LISTED, all.size()));
  }

  /** From the keyboards' threads and the panel's. If the host is not reading, it is lost. */
  private void tellHost(int event) {
    synchronized (memory.heard) {
      SharedMemory.offer(memory.heard, event);
    }
  }

  /** With no card, nothing is heard of a collection either. */
  private void tendOutputs() {
    if (knownCollections != budget.collections()) {
      knownCollections = budget.collections();
      outputs.excuseUnderruns();
    }
    boolean news = cardWatch.hasNews();
    outputs.tend(news ? budget.hasRoom() : outputs.wantsBetter() && budget.hasSpareRoom());
  }

  private void tendPorts() {
    boolean news = portWatch.hasNews() || ports.hasNews();
    if (news ? budget.hasRoom() : ports.wantsRetry() && budget.hasSpareRoom()) {
      ports.tend();
    }
  }

  private boolean isWhole() {
    return outputs.current().isPresent() && !ports.current().isEmpty();
  }

  private boolean isFaulty() {
    return faultyVoices || !ports.faults().isEmpty();
  }

  private Supplier<List<OutputCandidate>> candidates(UseDevices devices, boolean again) {
    String name = devices.output();
    Optional<Path> wav = OutputCandidates.wavFile(name);
    List<OutputCandidate> only;
    if (wav.isPresent()) {
      only = List.of(WavOutput.candidate(wav.get(), devices.buffering(), again));
    } else if (name.startsWith(TimedCard.NAME)) {
      TimedCard card = TimedCard.of(name, devices.buffering());
      mixer.probe(card);
      only = List.of(new OutputCandidate("the benchmark", buffering -> card));
    } else {
      return () -> OutputCandidates.find(name);
    }
    return () -> only;
  }

  /** Producers go first, since they may be waiting for the audio thread. */
  @Override
  public void close() {
    if (panel != null) {
      panel.close();
    }
    if (watchdog != null) {
      watchdog.close();
    }
    tasks.forEach(RepeatingTask::close);
    ports.close();
    outputs.close();
    loop.close();
    PlayCounters counters = loop.counters();
    log.accept(
        String.format(
            Locale.ROOT,
            "Stopped: %d underruns, %d overflows; a period took %.0f µs on average, %.0f at worst.",
            counters.underruns(),
            counters.overflows(),
            counters.meanRenderNanos() / 1e3,
            counters.worstRenderNanos() / 1e3));
  }
}
